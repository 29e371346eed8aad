// Where `tsc` has stopped checking a container, or checks one that will not exist.
import ts from 'typescript';
import { transparent } from '../../read/evaluate/expressions';
import { symbolAt, target } from '../../read/infer/symbols';
import { findAll, locationOf } from '../../read/project/program';
import { formatLocation } from '../../shared/diagnostic';
import type { Diagnostic, Location } from '../../shared/diagnostic';

const cures = {
  '~provides': 'Remove it, or write ModuleOf<[what it provides], [what it needs]>',
  '~id': "Remove it, or give the token's name too: Token<T, 'Name'>",
};

/** The member by which a type would tell `tsc` of keys, if the type is too wide to tell of any. */
function blindMember(checker: ts.TypeChecker, type: ts.Type, depth = 0): keyof typeof cures | undefined {
  if (depth > 3 || type.flags & ts.TypeFlags.TypeParameter || type.getProperty('~written')) return undefined;
  // Each on its own, since a ModuleOf among them would make the member of the whole union unknown.
  if (type.isUnion()) return type.types.map((part) => blindMember(checker, part, depth + 1)).find(Boolean);
  const member = (name: string): ts.Type[] => {
    const symbol = type.getProperty(name);
    return symbol ? [checker.getTypeOfSymbol(symbol)] : [];
  };
  const parts = [
    ...member('modules'),
    ...[checker.isArrayLikeType(type) ? (type.getNumberIndexType() ?? []) : []].flat(),
  ];
  const own = (['~provides', '~id'] as const).find((name) =>
    member(name).some(({ flags }) => flags & ts.TypeFlags.Unknown),
  );
  return own ?? parts.map((part) => blindMember(checker, part, depth + 1)).find(Boolean);
}

/** The ids that a module, a definition or a list of them provides. */
function providedBy(checker: ts.TypeChecker, type: ts.Type): ts.Type[] {
  if (type.isUnion()) return type.types.flatMap((part) => providedBy(checker, part));
  if (checker.isArrayType(type) || checker.isTupleType(type))
    return checker.getTypeArguments(type as ts.TypeReference).flatMap((item) => providedBy(checker, item));
  const member = type.getProperty('~provides');
  // A ModuleOf has its ids as the first argument of the interface behind it.
  const ids = type.getProperty('~written')
    ? checker.getTypeArguments(type as ts.TypeReference)[0]
    : member && checker.getTypeOfSymbol(member);
  return !ids || ids.flags & ts.TypeFlags.Never ? [] : ids.isUnion() ? ids.types : [ids];
}

function resultsOf(code: ts.FunctionLikeDeclaration): ts.Expression[] {
  if (!code.body || !ts.isBlock(code.body)) return code.body ? [code.body] : [];
  return findAll(code.body, ts.isReturnStatement)
    .filter((one) => ts.findAncestor(one, ts.isFunctionLike) === code)
    .flatMap(({ expression }) => expression ?? []);
}

/** Follows a container's modules through the types that `tsc` gives them, and says where those mislead it. */
export function unwatched(
  checker: ts.TypeChecker,
  call: ts.CallExpression,
  container: Location,
): Diagnostic[] {
  const found: Diagnostic[] = [];
  const seen = new Set<ts.Node>();
  const warn = (code: string, node: ts.Node, message: string): void =>
    void found.push({
      severity: 'warning',
      code,
      message: `${message}\n  container: ${formatLocation(container)}`,
      location: locationOf(node),
    });
  const [options] = call.arguments;
  const isOff = options && blindMember(checker, checker.getTypeAtLocation(options));

  const blames = (annotation: ts.TypeNode | undefined, prefix = ': '): boolean => {
    const type = isOff && annotation && checker.getTypeFromTypeNode(annotation);
    const member = type && blindMember(checker, checker.getAwaitedType(type) ?? type);
    if (!member) return false;
    const text = `${prefix}${annotation.getText().replace(/\s+/g, ' ')}`;
    const cure = ts.isParameter(annotation.parent)
      ? 'Make the function generic in it, with CheckedOptions'
      : cures[member];
    warn(
      'CHECK_IS_OFF',
      annotation,
      `tsc does not check this container, since \`${text}\` hides which keys there are. ${cure}.`,
    );
    return true;
  };
  const compare = (site: ts.Node, arms: readonly (ts.Expression | undefined)[]): void => {
    const provided = arms.map((arm) => (arm ? providedBy(checker, checker.getTypeAtLocation(arm)) : []));
    if (
      isOff ||
      provided
        .flat()
        .every((id) => provided.every((ids) => ids.some((one) => checker.isTypeAssignableTo(id, one))))
    )
      return;
    const message =
      'tsc counts what any branch of this condition defines as always there. ' +
      'Use choose(), which provides only what every branch does, or define the same keys in each.';
    warn('COUNTED_AS_PRESENT', site, message);
  };

  const visitDeclaration = (node: ts.Node | undefined): void => {
    if (!node || seen.has(node) || ts.isClassLike(node)) return;
    seen.add(node);
    const { type, initializer } = node as ts.VariableDeclaration;
    if (ts.isShorthandPropertyAssignment(node)) return visitDeclaration(symbolOfShorthand(checker, node));
    if (ts.isExportAssignment(node)) return visit(node.expression);
    if (ts.isBindingElement(node)) return visitDeclaration(node.parent.parent);
    if (blames(type)) return;
    if (ts.isFunctionLike(node)) {
      const results = resultsOf(node as ts.FunctionLikeDeclaration);
      if (results.length > 1 && !type) compare(node.name ?? node, results);
      results.forEach(visit);
    } else if (initializer && ts.isFunctionLike(initializer)) visitDeclaration(initializer);
    else if (initializer) visit(initializer);
  };
  const visit = (node: ts.Node): void => {
    if (ts.isAsExpression(node) && blames(node.type, 'as ')) return;
    if (transparent.has(node.kind) || ts.isSpreadElement(node) || ts.isSpreadAssignment(node))
      return visit((node as ts.SpreadElement).expression);
    if (ts.isArrayLiteralExpression(node)) return node.elements.forEach(visit);
    if (ts.isObjectLiteralExpression(node))
      return node.properties.filter(({ name }) => name?.getText() === 'modules').forEach(visitDeclaration);
    if (ts.isConditionalExpression(node)) {
      compare(node.condition, [node.whenTrue, node.whenFalse]);
      return [node.whenTrue, node.whenFalse].forEach(visit);
    }
    if (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node))
      return visitDeclaration(symbolAt(checker, node)?.valueDeclaration);
    if (!ts.isCallExpression(node)) return;
    const callee = symbolAt(checker, node.expression)?.valueDeclaration;
    // A generic function's type depends on its arguments, and its annotation hides nothing.
    if (!(callee && ts.isFunctionLike(callee) && callee.typeParameters && callee.type))
      visitDeclaration(callee);
    if (ts.isPropertyAccessExpression(node.expression)) visit(node.expression.expression);
    node.arguments.forEach(visit);
  };
  if (options) visit(options);
  if (isOff && found.length === 0) {
    const message =
      'tsc does not check this container, since the type of a module or a key is too wide to tell which keys there are. A token needs a literal name, named() a literal qualifier, and a definition no type error.';
    warn('CHECK_IS_OFF', call.expression, message);
  }
  return found;
}

function symbolOfShorthand(
  checker: ts.TypeChecker,
  node: ts.ShorthandPropertyAssignment,
): ts.Node | undefined {
  const symbol = checker.getShorthandAssignmentValueSymbol(node);
  return symbol && target(checker, symbol).valueDeclaration;
}

// Lexical scoping, from syntax alone. The checker would lead to a package's types, where we need its code.
import ts from 'typescript';
import { findAll } from '../project/program';

const tables = new WeakMap<ts.Node, Map<string, ts.NamedDeclaration>>();

/** Whether a declaration has a modifier, such as `export`. */
export const hasKeyword = (node: ts.Node, kind: ts.SyntaxKind): boolean =>
  (ts.canHaveModifiers(node) && ts.getModifiers(node)?.some((modifier) => modifier.kind === kind)) ?? false;

function bindingsOf(declaration: ts.NamedDeclaration): ts.NamedDeclaration[] {
  const name = declaration.name as ts.BindingName | undefined;
  if (!name) return [];
  return ts.isIdentifier(name)
    ? [declaration]
    : [...name.elements].filter(ts.isBindingElement).flatMap(bindingsOf);
}

/** The values that a statement declares. Types and overload signatures are none. */
export function declaredBy(node: ts.Node): ts.NamedDeclaration[] {
  if (ts.isVariableStatement(node)) return declaredBy(node.declarationList);
  if (ts.isVariableDeclarationList(node)) return node.declarations.flatMap(bindingsOf);
  if (ts.isClassDeclaration(node) || ts.isEnumDeclaration(node)) return [node];
  if (ts.isFunctionDeclaration(node)) return node.body ? [node] : [];
  if (!ts.isImportDeclaration(node) || !node.importClause) return [];
  const { namedBindings: named } = node.importClause;
  const imported = named ? (ts.isNamespaceImport(named) ? [named] : named.elements) : [];
  return [node.importClause, ...imported].filter((one) => one.name && !ts.isTypeOnlyImportDeclaration(one));
}

/** The function or file that a node is in, or is. */
export const ownerOf = (node: ts.Node): ts.Node =>
  ts.findAncestor(node, (one) => ts.isFunctionLike(one) || ts.isSourceFile(one)) ?? node;

const hoisted = new WeakMap<ts.Node, ts.NamedDeclaration[]>();

/** The `var` declarations of a function or file, which are in sight outside their blocks too. */
export function hoistedIn(owner: ts.Node): ts.NamedDeclaration[] {
  if (hoisted.has(owner)) return hoisted.get(owner) ?? [];
  const found: ts.NamedDeclaration[] = [];
  hoisted.set(owner, found);
  const visit = (node: ts.Node): void => {
    if (ts.isVariableDeclarationList(node) && !(node.flags & ts.NodeFlags.BlockScoped))
      found.push(...declaredBy(node));
    else if (!ts.isExpression(node) && !ts.isFunctionLike(node) && !ts.isModuleDeclaration(node))
      ts.forEachChild(node, visit);
  };
  ts.forEachChild(owner, visit);
  return found;
}

function declaredIn(scope: ts.Node): ts.NamedDeclaration[] {
  if (ts.isSourceFile(scope)) return [...hoistedIn(scope), ...scope.statements.flatMap(declaredBy)];
  if (ts.isBlock(scope) || ts.isModuleBlock(scope)) return scope.statements.flatMap(declaredBy);
  if (ts.isCaseBlock(scope)) return scope.clauses.flatMap(({ statements }) => statements.flatMap(declaredBy));
  if (ts.isClassExpression(scope)) return scope.name ? [scope] : [];
  if (ts.isFunctionLike(scope)) {
    const own = ts.isFunctionExpression(scope) && scope.name ? [scope] : [];
    return [...own, ...hoistedIn(scope), ...scope.parameters.flatMap(bindingsOf)];
  }
  if (ts.isCatchClause(scope)) return scope.variableDeclaration ? bindingsOf(scope.variableDeclaration) : [];
  const isLoop = ts.isForStatement(scope) || ts.isForInStatement(scope) || ts.isForOfStatement(scope);
  return isLoop && scope.initializer ? declaredBy(scope.initializer) : [];
}

/** The declaration that a name means at a place, and the block or function that holds it. */
export function lookUp(
  name: string,
  place: ts.Node,
): { declaration: ts.NamedDeclaration; scope: ts.Node } | undefined {
  for (let scope: ts.Node | undefined = place; scope; scope = scope.parent) {
    let table = tables.get(scope);
    if (!table) {
      table = new Map(declaredIn(scope).map((one) => [one.name?.getText() ?? 'default', one]));
      tables.set(scope, table);
    }
    const declaration = table.get(name);
    if (declaration) return { declaration, scope };
  }
  return undefined;
}

/** The methods that change an array. */
export const mutators = new Set('push unshift splice pop shift sort reverse fill copyWithin'.split(' '));

/** What an assignment or a call such as `push` writes to. */
export function writtenBy(node: ts.Node): ts.Expression | undefined {
  if (ts.isBinaryExpression(node)) {
    const { kind } = node.operatorToken;
    return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment
      ? node.left
      : undefined;
  }
  if (ts.isDeleteExpression(node)) return node.expression;
  if (ts.isForOfStatement(node) || ts.isForInStatement(node))
    return ts.isVariableDeclarationList(node.initializer) ? undefined : node.initializer;
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
    const counts = [ts.SyntaxKind.PlusPlusToken, ts.SyntaxKind.MinusMinusToken].includes(node.operator);
    return counts ? node.operand : undefined;
  }
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return undefined;
  if (node.expression.getText() === 'Object.assign') return node.arguments[0];
  return mutators.has(node.expression.name.text) ? node.expression.expression : undefined;
}

const tablesOfWrites = new WeakMap<ts.SourceFile, Map<ts.Node | undefined, ts.Node[]>>();

/** The places in its own file that assign to a variable or change its contents, in order. */
export function writesTo(declaration: ts.Node): readonly ts.Node[] {
  const source = declaration.getSourceFile();
  let table = tablesOfWrites.get(source);
  if (!table) {
    table = new Map();
    for (const write of findAll(source, (node): node is ts.Node => writtenBy(node) !== undefined)) {
      let root = writtenBy(write) as ts.Expression;
      while (
        ts.isPropertyAccessExpression(root) ||
        ts.isElementAccessExpression(root) ||
        ts.isNonNullExpression(root)
      )
        root = root.expression;
      for (const name of findAll(root, ts.isIdentifier)) {
        const written = lookUp(name.text, name)?.declaration;
        (table.get(written) ?? table.set(written, []).get(written))?.push(write);
      }
    }
    tablesOfWrites.set(source, table);
  }
  return table.get(declaration) ?? [];
}

/** Whether a variable's initializer may not be its value. */
export const isChangedLater = (declaration: ts.Node): boolean => writesTo(declaration).length > 0;

/** The name that a call goes by: the property, or what its function was imported as. */
export function calledName({ expression }: ts.CallExpression): string | undefined {
  if (ts.isPropertyAccessExpression(expression)) return expression.name.text;
  if (!ts.isIdentifier(expression)) return undefined;
  const declaration = lookUp(expression.text, expression)?.declaration;
  return ((declaration && ts.isImportSpecifier(declaration) && declaration.propertyName) || expression).text;
}

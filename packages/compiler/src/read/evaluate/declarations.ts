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

function declaredIn(scope: ts.Node): ts.NamedDeclaration[] {
  if (ts.isSourceFile(scope) || ts.isBlock(scope) || ts.isModuleBlock(scope))
    return scope.statements.flatMap(declaredBy);
  if (ts.isCaseBlock(scope)) return scope.clauses.flatMap(({ statements }) => statements.flatMap(declaredBy));
  if (ts.isFunctionLike(scope)) return scope.parameters.flatMap(bindingsOf);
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
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
    const counts = [ts.SyntaxKind.PlusPlusToken, ts.SyntaxKind.MinusMinusToken].includes(node.operator);
    return counts ? node.operand : undefined;
  }
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return undefined;
  if (node.expression.getText() === 'Object.assign') return node.arguments[0];
  return mutators.has(node.expression.name.text) ? node.expression.expression : undefined;
}

const changed = new WeakMap<ts.SourceFile, Set<ts.Node | undefined>>();

/** Whether its file assigns to a variable or changes its contents, so that its initializer is not its value. */
export function isChangedLater(declaration: ts.Node): boolean {
  const source = declaration.getSourceFile();
  let found = changed.get(source);
  if (!found) {
    const writes = findAll(source, (node): node is ts.Node => writtenBy(node) !== undefined);
    found = new Set(
      writes.flatMap((write) => {
        let root = writtenBy(write) as ts.Expression;
        while (
          ts.isPropertyAccessExpression(root) ||
          ts.isElementAccessExpression(root) ||
          ts.isNonNullExpression(root)
        ) {
          root = root.expression;
        }
        return findAll(root, ts.isIdentifier).map((name) => lookUp(name.text, name)?.declaration);
      }),
    );
    changed.set(source, found);
  }
  return found.has(declaration);
}

/** The name that a call goes by: the property, or what its function was imported as. */
export function calledName({ expression }: ts.CallExpression): string | undefined {
  if (ts.isPropertyAccessExpression(expression)) return expression.name.text;
  if (!ts.isIdentifier(expression)) return undefined;
  const declaration = lookUp(expression.text, expression)?.declaration;
  return ((declaration && ts.isImportSpecifier(declaration) && declaration.propertyName) || expression).text;
}

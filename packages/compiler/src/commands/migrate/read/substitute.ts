// Where a helper's code is copied, each parameter is replaced by the argument of the call that is being read.
import ts from 'typescript';
import { lookUp, ownerOf } from '../../../read/evaluate/declarations';
import { loopOf } from '../../../read/evaluate/guards';
import { usesOf } from '../../../read/evaluate/references';
import { unwrap } from './nodes';
import type { Reading } from './reading';
import { restItems } from './tracer';

/** Whether code gives the same value however often, and however late, it runs. */
function isStable(written: ts.Expression): boolean {
  const node = unwrap(written);
  if (ts.isPropertyAccessExpression(node)) return isStable(node.expression);
  if (ts.isElementAccessExpression(node))
    return isStable(node.expression) && isStable(node.argumentExpression);
  if (ts.isPrefixUnaryExpression(node)) return isStable(node.operand);
  if (ts.isTemplateExpression(node))
    return node.templateSpans.every(({ expression }) => isStable(expression));
  if (ts.isBinaryExpression(node)) return isStable(node.left) && isStable(node.right);
  if (ts.isConditionalExpression(node))
    return [node.condition, node.whenTrue, node.whenFalse].every(isStable);
  return ts.isIdentifier(node) || ts.isLiteralExpression(node) || ts.isFunctionLike(node) || ts.isToken(node);
}

/** Whether a name is the only use of its variable, and runs once each time that the variable is given a value. */
function isOnlyUse(name: ts.Identifier): boolean {
  const found = lookUp(name.text, name);
  if (!found || usesOf(found.declaration).length > 1) return false;
  const isAgain = (node: ts.Node): boolean | 'quit' =>
    node === found.scope ? 'quit' : ts.isFunctionLike(node) || ts.isIterationStatement(node, false);
  return !ts.findAncestor(name, isAgain);
}

/** The code to write in place of `name` or `name.member`, if a turn gives it its meaning and that is safe. */
export function substituteOf(reading: Reading, node: ts.Node): ts.Expression | undefined {
  if (!(ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)) || !reading.isBound(node))
    return undefined;
  let root: ts.Node = node;
  while (ts.isPropertyAccessExpression(root)) root = root.expression;
  const declaration = ts.isIdentifier(root) ? lookUp(root.text, root)?.declaration : undefined;
  // A function with a module of its own is handed its parameters.
  const parameter = declaration && ts.findAncestor(declaration, ts.isParameter);
  if (parameter && reading.hosts.has(ownerOf(parameter)) && !loopOf(ownerOf(parameter))) return undefined;
  // A method must keep its owner.
  if (node !== root && ts.isCallExpression(node.parent) && node.parent.expression === node) return undefined;

  const seen = new Set<ts.Node>();
  let isOnce = true;
  let code: ts.Expression = node;
  do {
    seen.add(code);
    isOnce &&= ts.isIdentifier(code) ? isOnlyUse(code) : isOnlyMemberUse(code);
    const from: ts.Expression = code;
    const next = reading.within(() => reading.step(from));
    if (!next) return code !== node && (isOnce || isStable(code)) ? code : undefined;
    code = unwrap(next);
  } while (reading.isBound(code) && !seen.has(code) && !isHanded(reading, code));
  if (restItems(code) || !ts.isExpression(code) || ts.isMethodDeclaration(code)) return undefined;
  // What a field starts as is made once for the instance, and may have changed since.
  const isField =
    !!ts.findAncestor(code, ts.isPropertyDeclaration) || root.kind === ts.SyntaxKind.ThisKeyword;
  return isStable(code) || (isOnce && !isField) ? code : undefined;
}

function isHanded(reading: Reading, code: ts.Node): boolean {
  const declaration = ts.isIdentifier(code) ? lookUp(code.text, code)?.declaration : undefined;
  const parameter = declaration && ts.findAncestor(declaration, ts.isParameter);
  return !!parameter && reading.hosts.has(ownerOf(parameter));
}

/** As {@link isOnlyUse}, for `name.member`: every other use of the name reads another member. */
function isOnlyMemberUse(node: ts.Expression): boolean {
  if (!ts.isPropertyAccessExpression(node) || !ts.isIdentifier(node.expression)) return false;
  const found = lookUp(node.expression.text, node);
  const isOther = ({ parent }: ts.Node): boolean =>
    parent === node || (ts.isPropertyAccessExpression(parent) && parent.name.text !== node.name.text);
  return !!found && ownerOf(node) === ownerOf(found.scope) && usesOf(found.declaration).every(isOther);
}

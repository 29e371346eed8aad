// Small questions about syntax.
import ts from 'typescript';
import { transparent } from '../../../read/evaluate/expressions';
import { quote } from '../../../read/infer/code';

/** A short quotation of code, for a message. */
export const excerpt = (node: ts.Node): string =>
  `\`${node
    .getText()
    .replace(/\s+/g, ' ')
    .replace(/(?<=^.{60}).+/, '...')}\``;

/** An expression without its parentheses, casts and `Object.freeze`. */
export function unwrap(node: ts.Expression): ts.Expression {
  if (transparent.has(node.kind) && !ts.isAwaitExpression(node))
    return unwrap((node as ts.ParenthesizedExpression).expression);
  const frozen = ts.isCallExpression(node) && lastName(node.expression) === 'freeze' && node.arguments[0];
  return frozen ? unwrap(frozen) : node;
}

/** The name at the end of `a`, `a.b` or `a['b']`. */
export function lastName(node: ts.Node): string | undefined {
  if (ts.isIdentifier(node)) return node.text;
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  const index = ts.isElementAccessExpression(node) && node.argumentExpression;
  return index && ts.isStringLiteralLike(index) ? index.text : undefined;
}

/** The decorators of a class, member or parameter. */
export const decoratorsOf = (node: ts.Node): readonly ts.Decorator[] =>
  (ts.canHaveDecorators(node) && ts.getDecorators(node)) || [];

const parse = (code: string): ts.Expression =>
  (ts.createSourceFile('', code, ts.ScriptTarget.Latest, true).statements[0] as ts.ExpressionStatement)
    .expression;

/** Code for a value that the program has and does not write, such as a member's name or a missing argument. */
export const literal = (value: string | number | undefined): ts.Expression =>
  unwrap(parse(`(${typeof value === 'string' ? quote(value) : value})`));

/** Whether an expression is `undefined`. */
export const isUndefined = (node: ts.Node): boolean => ts.isIdentifier(node) && node.text === 'undefined';

/** Whether one node is inside another. */
export const isInside = (node: ts.Node, outer: ts.Node): boolean =>
  node.getSourceFile() === outer.getSourceFile() && node.pos >= outer.pos && node.end <= outer.end;

/** A function with its code. */
export type Code = ts.FunctionLikeDeclaration & { body: ts.ConciseBody };

/** Whether a node is a function with its code. */
export const isCode = (node: ts.Node): node is Code =>
  ts.isFunctionLike(node) && 'body' in node && !!node.body;

/** Whether a node is what its file exports by default, with no name of its own. */
export const isUnnamedDefault = (node: ts.Node): boolean =>
  (ts.isExportAssignment(node.parent) && !ts.isIdentifier(node)) ||
  ((ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node)) && !node.name);

/** Whether a node is the name in a declaration. It stands for what is declared. */
export const isDeclaredName = (node: ts.Node): boolean =>
  ts.isIdentifier(node) &&
  (ts.isFunctionDeclaration(node.parent) ||
    ts.isClassDeclaration(node.parent) ||
    ts.isVariableDeclaration(node.parent)) &&
  node.parent.name === node;

/** The list and the function of `list.forEach(register)`, where the function is given by its name. */
export function namedLoopOf(
  call: ts.CallExpression,
): { list: ts.Expression; callback: ts.Expression } | undefined {
  const {
    expression,
    arguments: [callback],
  } = call;
  const isLoop = ts.isPropertyAccessExpression(expression) && /^(forEach|map)$/.test(expression.name.text);
  return isLoop && callback && lastName(callback) ? { list: expression.expression, callback } : undefined;
}

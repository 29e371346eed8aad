import ts from 'typescript';
import type { Context } from './context';
import type { Frame } from './frame';
import { Callable, derived, isPrimitive, Members, Unknown } from './values';

const { SyntaxKind: Kind } = ts;

const arithmetic = new Map<ts.SyntaxKind, (a: number, b: number) => unknown>([
  [Kind.PlusToken, (a, b) => a + b],
  [Kind.MinusToken, (a, b) => a - b],
  [Kind.AsteriskToken, (a, b) => a * b],
  [Kind.SlashToken, (a, b) => a / b],
  [Kind.PercentToken, (a, b) => a % b],
]);

const comparisons = new Map<ts.SyntaxKind, (a: number, b: number) => unknown>([
  [Kind.LessThanToken, (a, b) => a < b],
  [Kind.LessThanEqualsToken, (a, b) => a <= b],
  [Kind.GreaterThanToken, (a, b) => a > b],
  [Kind.GreaterThanEqualsToken, (a, b) => a >= b],
]);

/** `left === right`, with each answer tried in turn where only run time knows. */
export function areEqual(context: Context, site: ts.Node, left: unknown, right: unknown): boolean {
  const [unknown, other] = right instanceof Unknown ? [right, left] : [left, right];
  if (!(unknown instanceof Unknown)) return left === right;
  return isPrimitive(other)
    ? context.choices.equals(unknown.fact, unknown.node.getText(), other)
    : context.isTruthy(new Unknown(site));
}

function isNullish(context: Context, site: ts.Node, value: unknown): boolean {
  if (!(value instanceof Unknown)) return value === undefined || value === null;
  // One decision stands for both, unless the program tells them apart.
  const isNull = context.choices.without(() => areEqual(context, site, value, null), false);
  return isNull === true || areEqual(context, site, value, undefined);
}

function areAlike(context: Context, site: ts.Node, left: unknown, right: unknown): boolean {
  if (right === null || right === undefined) return isNullish(context, site, left);
  if (isPrimitive(left) && isPrimitive(right)) return left == right;
  return context.isTruthy(isPrimitive(right) ? derived(site, left) : new Unknown(site));
}

/** The value of `a && b`, `a === b` and their kin. */
export function binaryOf(context: Context, node: ts.BinaryExpression, frame: Frame): unknown {
  const left = context.evaluate(node.left, frame);
  const right = (): unknown => context.evaluate(node.right, frame);
  const { kind } = node.operatorToken;
  switch (kind) {
    case Kind.AmpersandAmpersandToken:
      return context.isTruthy(left) ? right() : left;
    case Kind.BarBarToken:
      return context.isTruthy(left) ? left : right();
    case Kind.QuestionQuestionToken:
      return isNullish(context, node, left) ? right() : left;
    case Kind.EqualsEqualsEqualsToken:
    case Kind.ExclamationEqualsEqualsToken:
      return areEqual(context, node, left, right()) === (kind === Kind.EqualsEqualsEqualsToken);
    case Kind.EqualsEqualsToken:
    case Kind.ExclamationEqualsToken:
      return areAlike(context, node, left, right()) === (kind === Kind.EqualsEqualsToken);
  }
  const operation = arithmetic.get(kind) ?? comparisons.get(kind);
  if (!operation) return new Unknown(node);
  const operands = [left, right()];
  if (operands.every(isPrimitive)) return operation(...(operands as [number, number]));
  if (!comparisons.has(kind)) return new Unknown(node);
  // Decided here, since the answer is true or false, and never a third thing such as undefined.
  const unknown = operands.some(isPrimitive) ? operands.find((one) => !isPrimitive(one)) : undefined;
  return context.isTruthy(derived(node, unknown));
}

/** The value of `!a`, `-a` or `typeof a`. */
export function unaryOf(
  context: Context,
  node: ts.PrefixUnaryExpression | ts.TypeOfExpression,
  frame: Frame,
): unknown {
  if (ts.isTypeOfExpression(node)) {
    const value = context.evaluate(node.expression, frame);
    if (value instanceof Unknown) return derived(node, value, 'typeof');
    return value instanceof Callable ? 'function' : value instanceof Members ? 'object' : typeof value;
  }
  const value = context.evaluate(node.operand, frame);
  if (node.operator === Kind.ExclamationToken) return !context.isTruthy(value);
  return node.operator === Kind.MinusToken && typeof value === 'number' ? -value : new Unknown(node);
}

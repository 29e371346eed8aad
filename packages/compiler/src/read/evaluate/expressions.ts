import ts from 'typescript';
import type { Context } from './context';
import type { Frame } from './frame';
import { classOf, functionOf } from './functions';
import { namespaceOf } from './linker';
import { absent, Assigned, Members, once, Unknown } from './values';
import type { Thunk } from './values';

const { SyntaxKind: Kind } = ts;

const keywords = new Map<ts.SyntaxKind, unknown>([
  [Kind.TrueKeyword, true],
  [Kind.FalseKeyword, false],
  [Kind.NullKeyword, null],
  [Kind.VoidExpression, undefined],
]);

/** Syntax that has the value of the expression inside it. */
export const transparent = new Set([
  Kind.ParenthesizedExpression,
  Kind.AsExpression,
  Kind.SatisfiesExpression,
  Kind.NonNullExpression,
  Kind.TypeAssertionExpression,
  Kind.ExpressionWithTypeArguments,
  Kind.AwaitExpression,
]);

const isText = (value: unknown): value is string | number =>
  typeof value === 'string' || typeof value === 'number';

function itemsOf(context: Context, nodes: readonly ts.Expression[], frame: Frame): Thunk[] {
  return nodes.flatMap((node) => {
    if (!ts.isSpreadElement(node)) return once(() => context.evaluate(node, frame));
    const spread = context.evaluate(node.expression, frame);
    if (Array.isArray(spread)) return spread.map((item) => () => item);
    // Without its identity, since it is a list and cannot be a key.
    return () => (spread instanceof Unknown ? new Unknown(spread.node, spread.reason) : new Unknown(node));
  });
}

/** The arguments of a call. */
export function argumentsOf(context: Context, call: ts.CallExpression, frame: Frame): Thunk[] {
  return itemsOf(context, call.arguments, frame);
}

function objectOf(context: Context, node: ts.ObjectLiteralExpression, frame: Frame): Members {
  const evaluate = (part: ts.Expression): unknown =>
    frame.remember(part, () => context.evaluate(part, frame));
  const keyOf = ({ name }: Exclude<ts.ObjectLiteralElementLike, ts.SpreadAssignment>): unknown =>
    ts.isComputedPropertyName(name) ? evaluate(name.expression) : name.text;
  const names = (): string[] | undefined => {
    const all = node.properties.flatMap((property): unknown => {
      if (!ts.isSpreadAssignment(property)) return keyOf(property);
      const spread = evaluate(property.expression);
      return spread instanceof Members ? spread.names() : spread instanceof Unknown ? undefined : [];
    });
    return all.every(isText) ? [...new Set(all.map(String))] : undefined;
  };
  return new Members((name) => {
    for (const property of node.properties.toReversed()) {
      if (ts.isSpreadAssignment(property)) {
        const spread = evaluate(property.expression);
        const value =
          spread instanceof Members ? spread.get(name) : spread instanceof Unknown ? spread : absent;
        if (value !== absent) return value;
        continue;
      }
      const key = keyOf(property);
      if (key instanceof Unknown) return key;
      if (String(key) !== name) continue;
      if (ts.isPropertyAssignment(property)) return evaluate(property.initializer);
      if (ts.isShorthandPropertyAssignment(property)) return evaluate(property.name);
      return ts.isMethodDeclaration(property) ? functionOf(context, property, frame) : new Unknown(property);
    }
    return absent;
  }, names);
}

function areEqual(context: Context, node: ts.BinaryExpression, left: unknown, right: unknown): unknown {
  const [unknown, constant] = right instanceof Unknown ? [right, left] : [left, right];
  if (!(unknown instanceof Unknown)) return left === right;
  return Object(constant) === constant
    ? new Unknown(node)
    : context.choices.equals(unknown.node.getText(), constant);
}

function binaryOf(context: Context, node: ts.BinaryExpression, frame: Frame): unknown {
  const left = context.evaluate(node.left, frame);
  const right = (): unknown => context.evaluate(node.right, frame);
  switch (node.operatorToken.kind) {
    case Kind.AmpersandAmpersandToken:
      return context.isTruthy(left) ? right() : left instanceof Unknown ? false : left;
    case Kind.BarBarToken:
      return context.isTruthy(left) ? left : right();
    case Kind.QuestionQuestionToken:
      return areEqual(context, node, left ?? undefined, undefined) ? right() : left;
    case Kind.EqualsEqualsEqualsToken:
      return areEqual(context, node, left, right());
    case Kind.ExclamationEqualsEqualsToken:
      return !context.isTruthy(areEqual(context, node, left, right()));
    case Kind.PlusToken: {
      const other = right();
      return isText(left) && isText(other) ? (left as string) + other : new Unknown(node);
    }
    default:
      return new Unknown(node);
  }
}

function callOf(context: Context, node: ts.CallExpression, frame: Frame): unknown {
  const [first] = node.arguments;
  if (first && node.expression.kind === Kind.ImportKeyword) return namespaceOf(context, first);
  const callee = context.evaluate(node.expression, frame);
  const last = node.arguments.at(-1);
  if (
    callee instanceof Unknown &&
    callee.identity === 'globalThis.Object.assign' &&
    last &&
    ts.isObjectLiteralExpression(last)
  )
    return new Assigned(node, objectOf(context, last, frame));
  const isFreeze = callee instanceof Unknown && callee.identity === 'globalThis.Object.freeze';
  return first && isFreeze
    ? context.evaluate(first, frame)
    : context.call(callee, argumentsOf(context, node, frame), node);
}

/** The value of any expression but a bare name. */
export function valueOfExpression(context: Context, node: ts.Expression, frame: Frame): unknown {
  const evaluate = (part: ts.Expression): unknown => context.evaluate(part, frame);
  if (transparent.has(node.kind)) return evaluate((node as ts.ParenthesizedExpression).expression);
  if (keywords.has(node.kind)) return keywords.get(node.kind);
  if (ts.isStringLiteralLike(node)) return node.text;
  if (ts.isNumericLiteral(node)) return Number(node.text);
  if (ts.isArrayLiteralExpression(node)) return itemsOf(context, node.elements, frame).map((item) => item());
  if (ts.isObjectLiteralExpression(node)) return objectOf(context, node, frame);
  if (ts.isArrowFunction(node) || ts.isFunctionExpression(node)) return functionOf(context, node, frame);
  if (ts.isClassExpression(node)) return classOf(context, node, frame);
  if (ts.isCallExpression(node)) return callOf(context, node, frame);
  if (ts.isBinaryExpression(node)) return binaryOf(context, node, frame);
  if (ts.isPropertyAccessExpression(node))
    return context.member(evaluate(node.expression), node.name.text, node);
  if (ts.isConditionalExpression(node)) {
    return evaluate(context.isTruthy(evaluate(node.condition)) ? node.whenTrue : node.whenFalse);
  }
  if (ts.isPrefixUnaryExpression(node) && node.operator === Kind.ExclamationToken) {
    return !context.isTruthy(evaluate(node.operand));
  }
  if (ts.isElementAccessExpression(node)) {
    const name = evaluate(node.argumentExpression);
    return isText(name) ? context.member(evaluate(node.expression), String(name), node) : new Unknown(node);
  }
  if (ts.isTemplateExpression(node)) {
    const parts = node.templateSpans.flatMap(({ expression, literal }) => [
      evaluate(expression),
      literal.text,
    ]);
    return parts.every(isText) ? node.head.text + parts.join('') : new Unknown(node);
  }
  return new Unknown(node);
}

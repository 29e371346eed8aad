import ts from 'typescript';
import type { Context } from './context';
import type { Frame } from './frame';
import { classOf, functionOf } from './functions';
import { listOf } from './library';
import { namespaceOf } from './linker';
import { binaryOf, unaryOf } from './operators';
import { absent, Assigned, Hole, holes, isPrimitive, Members, once, Unknown } from './values';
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

/** What a spread gives. Of all objects that `new` makes, only `...new Set(list)` is followed: nothing else can reach that set. */
function spreadBy(context: Context, node: ts.Expression, frame: Frame): unknown {
  const [list] = (ts.isNewExpression(node) && node.arguments) || [];
  const type = list && context.evaluate((node as ts.NewExpression).expression, frame);
  if (!list || !(type instanceof Unknown) || type.identity !== 'globalThis.Set')
    return context.evaluate(node, frame);
  const items = context.evaluate(list, frame);
  if (!Array.isArray(items)) return items;
  const unknown = items.find((item) => item instanceof Unknown && !item.identity);
  return (
    unknown ?? [
      ...new Map(items.map((item) => [item instanceof Unknown ? item.fact.id : item, item])).values(),
    ]
  );
}

function itemsOf(context: Context, nodes: readonly ts.Expression[], frame: Frame): Thunk[] {
  return nodes.flatMap((node) => {
    if (!ts.isSpreadElement(node)) return once(() => context.evaluate(node, frame));
    const spread = spreadBy(context, node.expression, frame);
    if (Array.isArray(spread))
      return spread.map((item) => {
        const thunk = (): unknown => item;
        if (item instanceof Hole) holes.add(thunk);
        return thunk;
      });
    const hole = once(() => Hole.of(spread instanceof Unknown ? spread : new Unknown(node)));
    holes.add(hole);
    return hole;
  });
}

/** The arguments of a call. */
export function argumentsOf(context: Context, call: ts.CallExpression, frame: Frame): Thunk[] {
  return itemsOf(context, call.arguments, frame);
}

function objectOf(context: Context, node: ts.ObjectLiteralExpression, frame: Frame): Members {
  const evaluate = (part: ts.Expression): unknown => context.evaluate(part, frame);
  const spreadOf = ({ expression }: ts.SpreadAssignment): unknown => {
    const value = evaluate(expression);
    if (value instanceof Unknown) return context.choices.truthOf(value.fact) === false ? undefined : value;
    return value instanceof Members || isPrimitive(value) ? value : new Unknown(expression);
  };
  const keyOf = ({ name }: Exclude<ts.ObjectLiteralElementLike, ts.SpreadAssignment>): unknown =>
    ts.isComputedPropertyName(name) ? evaluate(name.expression) : name.text;
  const names = (): string[] | undefined => {
    const all = node.properties.flatMap((property): unknown => {
      if (!ts.isSpreadAssignment(property)) return keyOf(property);
      const spread = spreadOf(property);
      return spread instanceof Members ? spread.names() : spread instanceof Unknown ? undefined : [];
    });
    return all.every(isText) ? [...new Set(all.map(String))] : undefined;
  };
  return new Members((name) => {
    for (const property of node.properties.toReversed()) {
      if (ts.isSpreadAssignment(property)) {
        const spread = spreadOf(property);
        const value =
          spread instanceof Members
            ? spread.get(name)
            : spread instanceof Unknown
              ? new Unknown(spread.node, spread.reason)
              : absent;
        if (value !== absent) return value;
        continue;
      }
      const key = keyOf(property);
      if (key instanceof Unknown) return new Unknown(key.node, key.reason);
      if (String(key) !== name) continue;
      if (ts.isPropertyAssignment(property)) return evaluate(property.initializer);
      if (ts.isShorthandPropertyAssignment(property)) return evaluate(property.name);
      return ts.isMethodDeclaration(property) ? functionOf(context, property, frame) : new Unknown(property);
    }
    return absent;
  }, names);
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
  const lister =
    callee instanceof Unknown && /^globalThis\.Object\.(keys|values|entries)$/.exec(callee.identity ?? '');
  if (lister && first)
    return listOf(lister[1] as string, context.evaluate(first, frame)) ?? new Unknown(node);
  const isFreeze = callee instanceof Unknown && callee.identity === 'globalThis.Object.freeze';
  return first && isFreeze
    ? context.evaluate(first, frame)
    : context.call(callee, argumentsOf(context, node, frame), node);
}

function patternOf(node: ts.RegularExpressionLiteral): unknown {
  const end = node.text.lastIndexOf('/');
  try {
    return new RegExp(node.text.slice(1, end), node.text.slice(end + 1));
  } catch {
    return new Unknown(node);
  }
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
  if (ts.isPrefixUnaryExpression(node) || ts.isTypeOfExpression(node)) return unaryOf(context, node, frame);
  if (ts.isRegularExpressionLiteral(node)) return patternOf(node);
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

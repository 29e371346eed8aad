// What a piece of code does with a scope, from syntax: its look-ups, in the order in which it makes them.
import ts from 'typescript';
import { ownerOf } from '../../read/evaluate/declarations';
import { transparent } from '../../read/evaluate/expressions';
import { usesOf } from '../../read/evaluate/references';
import { Callable } from '../../read/evaluate/values';

/** A call of one of a scope's methods that takes a key. */
export interface Use {
  readonly call: ts.CallExpression;
  readonly method: string;
  readonly key: ts.Expression;
  /** Whether it may run at any time, and not only where it is written. */
  readonly isLoose: boolean;
}

/** The use that a call is, if it has the form of one. */
export function asUse(call: ts.CallExpression, isLoose = true): Use | undefined {
  const [key] = call.arguments;
  const method = ts.isPropertyAccessExpression(call.expression) ? call.expression.name.text : '';
  return key && /^(get(Optional|All)?(Async)?|supply)$/.test(method)
    ? { call, method, key, isLoose }
    : undefined;
}

const harmless = /^(has|signal|close|finish|name|kind|id|getProperty)$/;

const isInLoop = (node: ts.Node): boolean =>
  ts.findAncestor(node, (one) => ts.isIterationStatement(one, false)) !== undefined;

/** Every use of the scope that a variable or parameter holds, or nothing if it is handed to what cannot be followed. */
export function usesOfScope(
  holder: ts.NamedDeclaration,
  evaluate: (node: ts.Expression) => unknown,
  outer: readonly ts.Node[] = [],
): Use[] | undefined {
  if (!holder.name || !ts.isIdentifier(holder.name) || outer.includes(holder)) return undefined;
  const uses: Use[] = [];
  for (const name of usesOf(holder)) {
    let node: ts.Node = name;
    while (transparent.has(node.parent.kind)) node = node.parent;
    const { parent } = node;
    const isLoose = ownerOf(name) !== ownerOf(holder) || isInLoop(name);
    if (ts.isPropertyAccessExpression(parent)) {
      const use = ts.isCallExpression(parent.parent) && asUse(parent.parent, isLoose);
      if (use && use.call.expression === parent) uses.push(use);
      else if (!harmless.test(parent.name.text)) return undefined;
      continue;
    }
    if (!ts.isCallExpression(parent) || parent.arguments.some(ts.isSpreadElement)) return undefined;
    const parameter = parameterOf(
      evaluate(parent.expression),
      parent.arguments.indexOf(node as ts.Expression),
    );
    const inner = parameter && usesOfScope(parameter, evaluate, [...outer, holder]);
    if (!inner) return undefined;
    // A function that is not awaited may go on after its caller does.
    const mayLag =
      !ts.isAwaitExpression(parent.parent) && inner.some(({ method }) => method.endsWith('Async'));
    uses.push(...inner.map((use) => ({ ...use, isLoose: use.isLoose || isLoose || mayLag })));
  }
  return uses;
}

/** A plain parameter of a function of the program. */
export function parameterOf(callee: unknown, index: number): ts.ParameterDeclaration | undefined {
  const node = callee instanceof Callable ? callee.node : undefined;
  const parameter = node && ts.isFunctionLike(node) ? node.parameters[index] : undefined;
  return parameter?.dotDotDotToken ? undefined : parameter;
}

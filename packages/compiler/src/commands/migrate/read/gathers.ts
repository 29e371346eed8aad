// Awilix has no multi-bindings, so projects write a resolver that builds a list of others, or install one.
import ts from 'typescript';
import type { Reading } from './reading';

/** The one expression that a function gives, if it does nothing else. */
export function soleResult({ body }: { body: ts.ConciseBody }): ts.Expression | undefined {
  if (!ts.isBlock(body)) return body;
  const [only, ...others] = body.statements;
  return only && ts.isReturnStatement(only) && others.length === 0 ? only.expression : undefined;
}

/** `(list) => ({ resolve: (container) => list.map((one) => container.build(one)) })`, under any names. */
function buildsEach(reading: Reading, callee: ts.Expression): boolean {
  const outer = reading.functionOf(callee);
  const members = outer && reading.members(soleResult(outer));
  const resolve = members?.size === 1 && members.get('resolve');
  const inner = resolve && reading.functionOf(resolve);
  const map = inner && soleResult(inner);
  const each = map && ts.isCallExpression(map) && map.arguments[0] && reading.functionOf(map.arguments[0]);
  if (!outer || !each) return false;
  const [list, container, one] = [outer, inner, each].map(({ parameters }) => parameters[0]?.name.getText());
  const forms = [`${container}.build(${one})`, `${one}.resolve(${container})`];
  return map.expression.getText() === `${list}.map` && forms.includes(soleResult(each)?.getText() ?? '');
}

/** What a call makes of the resolvers that it is given, if it builds each anew and gathers them. */
export function gatherOf(reading: Reading, node: ts.Expression): 'list' | 'object' | undefined {
  if (!ts.isCallExpression(node) || node.arguments.length !== 1) return undefined;
  const symbol = reading.symbolOf(node.expression);
  if (reading.packageOf(symbol?.declarations?.[0]) === '@tshio/awilix-resolver')
    return symbol?.name === 'asArray' ? 'list' : symbol?.name === 'asDictionary' ? 'object' : undefined;
  return buildsEach(reading, node.expression) ? 'list' : undefined;
}

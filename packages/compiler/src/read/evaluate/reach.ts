// Whether the places that an evaluation passed are reached under the decisions that it took.
import ts from 'typescript';
import type { Context } from './context';
import { ownerOf } from './declarations';
import type { Frame } from './frame';
import { conditionsOf, type Guard } from './guards';
import { areEqual } from './operators';
import { Unknown } from './values';

/** The conditions of the statements `if (...) throw` that come before a place. */
function throwsBefore(place: ts.Node, owner: ts.Node): Guard[] {
  const guards: Guard[] = [];
  for (let node = place; node !== owner; node = node.parent) {
    for (const one of (node.parent as ts.Block).statements ?? []) {
      if (one.end > node.pos || !ts.isIfStatement(one)) continue;
      const last = ts.isBlock(one.thenStatement) ? one.thenStatement.statements.at(-1) : one.thenStatement;
      if (last && ts.isThrowStatement(last)) guards.push({ test: one.expression, holds: false });
    }
  }
  return guards;
}

function isReached(context: Context, place: ts.Node, frame: Frame): boolean {
  const owner = ownerOf(place);
  let isClear = true;
  // The evaluator has itself taken the way to a `return`.
  const around = ts.isReturnStatement(place) ? [] : conditionsOf(place, () => (isClear = false), owner);
  const valueOf = (node: ts.Expression | string): unknown =>
    typeof node === 'string' ? node : context.evaluate(node, frame);
  const holds = ({ test, equals, holds: expected }: Guard): boolean =>
    expected ===
    (equals ? areEqual(context, test, valueOf(test), valueOf(equals)) : context.isTruthy(valueOf(test)));
  return (
    [...throwsBefore(place, owner), ...around].every(holds) &&
    (isClear || context.isTruthy(new Unknown(place)))
  );
}

/** Whether a run with these decisions gets as far as `site`. `counts` leaves out the places that do not matter. */
export function reaches(context: Context, site: ts.Node, counts: (place: ts.Node) => boolean): boolean {
  context.passed.push({ place: site, frame: context.frameOf(site) });
  // The loop also visits what it adds.
  for (const { place, frame } of context.passed) {
    if (!counts(place)) continue;
    if (!isReached(context, place, frame)) return false;
    // A function's own conditions are those of its caller too, and asking for its arguments picks one.
    if (!ts.isReturnStatement(place)) frame.args();
  }
  return true;
}

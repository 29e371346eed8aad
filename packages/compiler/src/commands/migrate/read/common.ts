// The forms that several containers share.
import ts from 'typescript';
import { refuse } from '../model';
import type { Details, Guard, Id, Need } from '../model';

import { substituteOf } from './substitute';
import { attempt } from '../model';
import type { Lookup, Reading } from './reading';
import { excerpt, unwrap } from './nodes';
import type { Case } from './tracer';

/** A value that is worked out as it is registered. */
export function constantOf(reading: Reading, written: ts.Expression): Details {
  const body = reading.within(() => substituteOf(reading, unwrap(written))) ?? written;
  return {
    lifetime: 'constant',
    recipe: { kind: 'code', body },
    gives: reading.typeOf(reading.unbound(body)),
  };
}

/** A function that is handed the container. Its look-ups become the dependencies. */
export function codeOf(reading: Reading, given: ts.Expression, awaits: boolean): Omit<Details, 'lifetime'> {
  const written = reading.unbound(given);
  const code = reading.functionOf(written);
  const [signature] = reading.checker.getTypeAtLocation(written).getCallSignatures();
  const result = reading.resultOf(written, awaits);
  const isElsewhere = code?.getSourceFile() !== written.getSourceFile();
  if (isElsewhere && signature?.parameters.length === 0)
    return { ...result, recipe: { kind: 'call', callee: written, args: [] } };
  if (!code) return refuse(`the code of ${excerpt(written)} cannot be read`, 'constructor');
  reading.wiring.add(code);
  const isAsync = ts.getCombinedModifierFlags(code) & ts.ModifierFlags.Async;
  if (isAsync && !awaits) refuse('it gives a promise, which the container does not await', 'feature');
  return { ...result, recipe: { kind: 'code', body: code.body } };
}

/** Another name for an identifier. */
export function aliasOf(id: Id, site: ts.Node, how: Need['how'] = 'one'): Details {
  return { lifetime: 'factory', recipe: { kind: 'alias', to: { id, how, site } } };
}

/** A call that looks an identifier up. */
export function lookupAt(
  reading: Reading,
  call: ts.CallExpression,
  more: Partial<Lookup> & { id: Id },
): Lookup {
  const { checker } = reading;
  const how = more.how ?? 'one';
  const given = checker.getTypeAtLocation(call);
  const whole = (more.async && checker.getAwaitedType(given)) || given;
  const type =
    how === 'all' ? whole.getNumberIndexType() : how === 'optional' ? whole.getNonNullableType() : whole;
  const expects = type && !more.asks ? { type, site: call, node: call.typeArguments?.[0] } : undefined;
  return { ...more, how, site: call, expects };
}

/** The arms of a value that is a condition, if a look-up in one arm may be of something that the other lacks. */
export function armsOf(reading: Reading, written: ts.Expression, guards: readonly Guard[]): Case[] {
  const node = unwrap(written);
  const looksUp = (part: ts.Node): boolean =>
    ts.isIdentifier(part) ? reading.isContainer(part) : (ts.forEachChild(part, looksUp) ?? false);
  if (!ts.isConditionalExpression(node) || looksUp(node.condition) || !looksUp(node))
    return [{ node: written, guards }];
  return [node.whenTrue, node.whenFalse].flatMap((arm, index) => {
    const left = reading.undecided([{ test: node.condition, holds: index === 0 }]);
    return left ? armsOf(reading, arm, [...guards, ...left]) : [];
  });
}

/** Takes out the condition "it is not registered yet", which is what `.fallback()` says. */
export function withoutAbsence(reading: Reading, guards: readonly Guard[], id: () => Id): readonly Guard[] {
  return guards.filter(({ test, holds }) => {
    const isNegated = ts.isPrefixUnaryExpression(test) && test.operator === ts.SyntaxKind.ExclamationToken;
    let isAbsence = false;
    attempt(() => {
      const lookup = reading.dialect.lookupOf(reading, isNegated ? test.operand : test);
      isAbsence = lookup?.asks === true && holds === isNegated && lookup.id === id();
    });
    return !isAbsence;
  });
}

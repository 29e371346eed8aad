// The forms that several containers share.
import ts from 'typescript';
import { refuse } from '../model';
import type { Details, Guard, Id, Need, Unit } from '../model';
import { guardsOf, hostOf } from './guards';
import { attempt } from './reading';
import type { Lookup, Reading } from './reading';
import { excerpt, lastName, unwrap } from './syntax';
import type { Case } from './syntax';

/** A value that is worked out as it is registered. */
export function constantOf(reading: Reading, written: ts.Expression): Details {
  const isLoopVariable = reading.turn.has(reading.symbolOf(unwrap(written))?.valueDeclaration as ts.Node);
  const body = isLoopVariable ? (reading.step(unwrap(written)) as ts.Expression) : written;
  return { lifetime: 'constant', recipe: { kind: 'code', body }, gives: reading.typeOf(body) };
}

/** A function that is handed the container. Its look-ups become the dependencies. */
export function codeOf(reading: Reading, written: ts.Expression, awaits: boolean): Omit<Details, 'lifetime'> {
  const code = reading.functionOf(written);
  const [signature] = reading.checker.getTypeAtLocation(written).getCallSignatures();
  const result = reading.resultOf(written, awaits);
  const isElsewhere = code?.getSourceFile() !== written.getSourceFile();
  if (isElsewhere && signature?.parameters.length === 0)
    return { ...result, recipe: { kind: 'call', callee: written, args: [] } };
  if (!code) return refuse(`the code of ${excerpt(written)} cannot be read`);
  reading.wiring.add(code);
  const isAsync = ts.getCombinedModifierFlags(code) & ts.ModifierFlags.Async;
  if (isAsync && !awaits) refuse('it gives a promise, which the container does not await');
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
  return [node.whenTrue, node.whenFalse].flatMap((arm, index) =>
    armsOf(reading, arm, [...guards, { test: node.condition, holds: index === 0 }]),
  );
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

/** The expression that made the container on which a method is called, where that can be followed. */
export function originOf(reading: Reading, call: ts.CallExpression): ts.Expression | undefined {
  if (!ts.isPropertyAccessExpression(call.expression)) return undefined;
  const node = reading.follow(call.expression.expression);
  if (ts.isCallExpression(node) && reading.methodName(node, /^register/)) return originOf(reading, node);
  const declaration = reading.symbolOf(node)?.valueDeclaration;
  const initializer = declaration && (declaration as ts.PropertyDeclaration).initializer;
  return initializer && !ts.isParameter(declaration) ? unwrap(initializer) : node;
}

/** What a registration on a child container becomes: a value is handed to each scope, and the rest is built there. */
export function inScope(details: Details): Details {
  if (details.lifetime === 'constant')
    return { lifetime: 'scoped', within: 'only', recipe: { kind: 'supplied' }, gives: details.gives };
  return { ...details, within: 'only', lifetime: details.lifetime === 'factory' ? 'factory' : 'scoped' };
}

/** Makes one module load another, under the conditions of the statement that did. */
export function include(
  reading: Reading,
  site: ts.CallExpression,
  unit: Unit,
  more: readonly Guard[],
  isCall: boolean,
): void {
  const problem = attempt(() => {
    const guards = [...guardsOf(site), ...more];
    for (const node of [site, ...guards.map(({ test }) => test)]) reading.wiring.add(node);
    const { entries } = reading.unitOf(hostOf(site));
    // In the order of the source, where a later registration may replace an earlier.
    const next = entries.findIndex((entry) => entry.site.pos >= site.end);
    entries.splice(next < 0 ? entries.length : next, 0, {
      unit,
      site,
      guards,
      call: isCall ? site : undefined,
    });
  });
  if (problem)
    reading.register(
      reading.unitOf(hostOf(site)),
      site,
      [],
      () => refuse(problem),
      () => refuse(problem),
    );
}

/** Whether a value is the container, or Inversify's `bind` alone or in an object. */
function canRegister(reading: Reading, node: ts.Expression): boolean {
  const { checker } = reading;
  const type = checker.getTypeAtLocation(node);
  const member = type.getProperty('bind');
  const signatures = [type, ...(member ? [checker.getTypeOfSymbol(member)] : [])].flatMap((one) =>
    one.getCallSignatures(),
  );
  return reading.isContainer(node) || signatures.some(({ declaration }) => reading.isOwn(declaration));
}

/** A call of a function that registers is an include, where the caller is wiring too or the call has a condition. */
export function includeCalls(reading: Reading): void {
  const callers = new Map<ts.Node, ts.CallExpression[]>();
  for (const call of reading.calls) {
    const callee = lastName(call.expression) ? reading.functionOf(call.expression) : undefined;
    if (callee)
      callers
        .set(callee, callers.get(callee) ?? [])
        .get(callee)
        ?.push(call);
  }
  // The loop also visits the modules that it adds.
  for (const unit of reading.units.values()) {
    if (unit.isRoot || unit.entries.every((entry) => 'within' in entry && entry.within)) continue;
    for (const call of callers.get(unit.host) ?? []) {
      let isConditional = true;
      attempt(() => (isConditional = guardsOf(call).length > 0));
      if (
        isConditional ||
        reading.units.has(hostOf(call)) ||
        call.arguments.some((one) => canRegister(reading, one))
      )
        include(reading, call, unit, [], true);
    }
  }
}

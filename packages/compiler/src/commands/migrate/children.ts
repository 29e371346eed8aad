// What registrations on a child container become.
import ts from 'typescript';
import { hostOf } from '../../read/evaluate/guards';
import { isInclude, registrationsOf } from './model';
import type { Registration } from './model';
import { needsOf } from './needs';
import type { Reading } from './read/reading';
import { grouped, placeOf } from './text';

/** The one child that a program makes as it starts, right after wiring its parent, is the program's container. */
function isTheContainer(reading: Reading, all: readonly Registration[]): boolean {
  const [child, ...others] = reading.containers.filter(({ isChild }) => isChild);
  if (!child || others.length > 0 || !reading.dialect.hasChildren || reading.isRepeated(child.node))
    return false;
  const host = hostOf(child.node);
  const wiresParent = reading.units
    .get(host)
    ?.entries.some((one) => isInclude(one) && !!one.call && one.site.pos < child.node.pos);
  const own = new Set(all.filter((one) => one.child).map(({ id }) => id));
  const isCallback = ts.isCallExpression(host.parent ?? host);
  return !!wiresParent && !isCallback && !all.some((one) => !one.child && !one.problem && own.has(one.id));
}

/** A value is handed to each scope, and the rest is built there. */
function moveToScope(one: Registration): void {
  one.within = 'only';
  if (one.lifetime === 'constant')
    Object.assign(one, {
      lifetime: 'scoped',
      recipe: { kind: 'supplied' },
      close: undefined,
      override: false,
    });
  else if (one.lifetime === 'single') one.lifetime = 'scoped';
}

/** Every child becomes a scope of one kind, so children that differ in more than their values cannot be converted. */
function refuseDifferences(reading: Reading, all: readonly Registration[]): void {
  const children = new Set(all.flatMap(({ child }) => child ?? []));
  for (const same of grouped(
    all.filter(({ id }) => id),
    ({ id }) => id,
  ).values()) {
    const inChildren = same.filter(({ child }) => child);
    const makers = new Set(inChildren.map(({ child }) => child));
    const builds = inChildren.some(({ recipe }) => recipe?.kind !== 'supplied');
    const hidesParent = inChildren.length < same.length && makers.size < children.size;
    const isMadeAgain =
      inChildren.length > 1 && inChildren.some(({ child }) => reading.isRepeated(child as ts.Node));
    if (!hidesParent && !(builds && (makers.size > 1 || isMadeAgain))) continue;
    for (const one of inChildren) {
      const other = [...children].find((child) => child !== one.child) ?? (one.child as ts.Node);
      one.problem ??= {
        cause: 'child',
        reason: `the child container made at ${placeOf(other)} has something else for it`,
      };
    }
  }
}

/** Moves what is registered on children into a scope. Gives whether the children are scopes. */
export function settleChildren(reading: Reading): boolean {
  const all = [...reading.units.values()].flatMap(registrationsOf);
  if (isTheContainer(reading, all)) {
    for (const one of all) one.child = undefined;
    return false;
  }
  for (const one of all.filter(({ child }) => child)) moveToScope(one);
  refuseDifferences(reading, all);
  return true;
}

/** The old container builds a parent's singleton with what the first child to ask has. In Quoin it sees no scope. */
export function refuseCaptures(reading: Reading, all: readonly Registration[]): void {
  const byId = grouped(all, ({ id }) => id);
  for (const one of all.filter(({ lifetime, within }) => lifetime === 'single' && !within)) {
    const need = needsOf(reading, one).find(({ id }) =>
      byId.get(id)?.every(({ within }) => within === 'only'),
    );
    if (need)
      one.problem ??= {
        cause: 'child',
        reason: `it is kept for all, and needs ${need.id.name}, which only a child container or scope has`,
      };
  }
  const collected = new Set(
    all.flatMap((one) => needsOf(reading, one)).flatMap(({ id, how }) => (how === 'all' ? id : [])),
  );
  for (const one of all.filter(({ child, id }) => child && id && collected.has(id))) {
    const same = byId.get(one.id) ?? [];
    const isListOfValues =
      one.recipe?.kind === 'supplied' && same.filter(({ child }) => child === one.child).length > 1;
    if (isListOfValues)
      one.problem ??= {
        cause: 'child',
        reason: 'a scope is supplied one value for a key, and this is one of several',
      };
    else if (same.some(({ child }) => !child))
      one.problem ??= {
        cause: 'child',
        reason: "the child's list hides its parent's, where all() would give both",
      };
  }
}

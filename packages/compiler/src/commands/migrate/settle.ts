// What only the whole project shows: which registrations meet in one container, and what lives in a scope.
import { basename, dirname } from 'node:path';
import ts from 'typescript';
import { hostOf } from '../../read/evaluate/guards';
import { refuseCaptures, settleChildren } from './children';
import { isInclude, registrationsOf } from './model';
import type { Guard, Id, Include, Need, Registration, Unit } from './model';
import { needsOf, projectLookups } from './needs';
import { areExclusive, identityOf } from './read/conditions';
import type { Reading } from './read/reading';
import { lastName } from './read/nodes';
import { camelCase, grouped, placeOf, uniqueNames } from './text';

/** The modules of one container. */
export interface Root {
  readonly name: string;
  readonly units: readonly Unit[];
}

const vague =
  /^(index|main|container|ioc|di|config|inversify|setup|init|load|register|configure|create|build|bind|get|make|src|module|)$/;

function nameOf({ host, name }: Unit): string {
  const file = host.getSourceFile().fileName;
  const holder = ts.findAncestor(
    host,
    (one) => ts.isStatement(one) || ts.isVariableDeclaration(one) || ts.isClassElement(one),
  );
  const own =
    holder && !ts.isSourceFile(host)
      ? ts.getNameOfDeclaration(holder as ts.Declaration)?.getText()
      : undefined;
  const owner = ts.isClassElement(host) && ts.getNameOfDeclaration(host.parent as ts.Declaration)?.getText();
  const strip = (text = ''): string => camelCase(text).replace(/(Container)?Module$/, '');
  if (name) return name;
  if (ts.isClassDeclaration(host)) return strip(own);
  if (owner && /Module$/.test(owner)) return camelCase(`${strip(owner)} ${own}`);
  const bare = strip(own).replace(
    /^(register|bind|create|make|build|setup|configure|init|load)(?=[A-Z])/,
    '',
  );
  const candidates = [strip(bare), strip(basename(file).split('.')[0]), strip(basename(dirname(file)))];
  return candidates.find((one) => !vague.test(one)) ?? 'app';
}

/** Modules that would have one name are told apart by their folders, where those differ. */
function distinctNames(units: readonly Unit[]): (unit: Unit) => string {
  const folderOf = ({ host }: Unit): string => basename(dirname(host.getSourceFile().fileName));
  const names = new Map<Unit, string>();
  for (const [name, same] of grouped(units, nameOf)) {
    const differ = same.length > 1 && new Set(same.map(folderOf)).size === same.length;
    for (const unit of same)
      names.set(
        unit,
        differ && camelCase(folderOf(unit)) !== name ? camelCase(`${folderOf(unit)} ${name}`) : name,
      );
  }
  return (unit) => names.get(unit) as string;
}

/** Drops an include that closes a cycle. Its definitions are there all the same, through the rest of the cycle. */
function untangle(units: readonly Unit[]): void {
  const state = new Map<Unit, 'open' | 'done'>();
  const visit = (unit: Unit): void => {
    if (state.has(unit)) return;
    state.set(unit, 'open');
    unit.entries = unit.entries.filter((entry) => !isInclude(entry) || state.get(entry.unit) !== 'open');
    for (const { unit: included } of unit.entries.filter(isInclude)) visit(included);
    state.set(unit, 'done');
  };
  const included = includedBy(units);
  [...units.filter((unit) => !included.has(unit)), ...units].forEach(visit);
}

const includedBy = (units: readonly Unit[]): Set<Unit> =>
  new Set(units.flatMap(({ entries }) => entries.filter(isInclude).map(({ unit }) => unit)));

function rootsOf(reading: Reading, units: readonly Unit[]): Root[] {
  const included = includedBy(units);
  const tops = units.filter((unit) => !included.has(unit));
  if (reading.dialect.repeats === 'separate')
    return tops.filter(({ isRoot }) => isRoot).map((unit) => ({ name: unit.name, units: [unit] }));
  const makes = ({ host, container }: Unit): boolean => !!container && hostOf(container) === host;
  const rank = (unit: Unit): number => (makes(unit) ? 0 : unit.name === 'classes' ? 1 : 2);
  const ordered = tops.toSorted((a, b) => rank(a) - rank(b));
  const owners = [
    ...grouped(
      ordered.filter(({ container }) => container),
      ({ container }) => container,
    ),
  ];
  if (owners.length < 2) return [{ name: 'app', units: ordered }];
  return owners.map(([container, [first]]) => ({
    name: (first as Unit).name,
    units: ordered.filter((unit) => !unit.container || unit.container === container),
  }));
}

interface Loaded {
  readonly unit: Unit;
  /** The module of the container that it is loaded through. Only within one is the order known. */
  readonly top: Unit;
  readonly guards: readonly Guard[];
}

/** A container's registrations in the order in which they load, each with the conditions that it always has. */
function loadedBy({ units }: Root): Map<Registration, Loaded> {
  const conditions = new Map<Unit, readonly Guard[]>();
  const loaded = new Map<Registration, Loaded>();
  const visit = (unit: Unit, path: readonly Guard[], top: Unit): void => {
    const before = conditions.get(unit);
    const guards = before?.filter((guard) => path.map(identityOf).includes(identityOf(guard))) ?? path;
    if (before?.length === guards.length) return;
    conditions.set(unit, guards);
    for (const entry of unit.entries) {
      if (isInclude(entry)) visit(entry.unit, [...guards, ...entry.guards], top);
      else loaded.set(entry, { unit, top, guards: [...guards, ...entry.guards] });
    }
  };
  for (const unit of units) visit(unit, [], unit);
  return loaded;
}

function qualify(repeats: readonly Registration[]): void {
  const names = uniqueNames(repeats, ({ recipe }) => {
    if (recipe?.kind === 'alias') return recipe.to.id.name;
    const node = recipe?.kind === 'class' ? recipe.class : recipe?.kind === 'code' ? recipe.body : undefined;
    return (node && lastName(ts.isNewExpression(node) ? node.expression : node)) || 'item';
  });
  for (const [registration, qualifier] of names) Object.assign(registration, { qualifier, isMember: true });
}

/** "Unless it is registered" lets the first win, where of Quoin's fallbacks the last does, and any other definition. */
function settleFallbacks(loaded: ReadonlyMap<Registration, Loaded>): void {
  const fallbacks = [...loaded].filter(([one]) => one.fallback && one.id);
  for (const same of grouped(fallbacks, ([one]) => one.id).values()) {
    for (const [at, [one, { unit, top, guards }]] of same.entries()) {
      const earlier = same.slice(0, at).find(([, other]) => !areExclusive(other.guards, guards));
      if (!earlier) continue;
      const [first, place] = earlier;
      if (place.top === top && place.guards.length === 0 && !first.child === !one.child)
        unit.entries = unit.entries.filter((entry) => entry !== one);
      else
        one.problem ??= { cause: 'repeated', reason: `${placeOf(first.site)} may have registered it first` };
    }
  }
}

/** Decides what it means that an identifier is registered more than once. */
function settleRepeats(reading: Reading, root: Root, collected: ReadonlySet<Id>): void {
  const { repeats } = reading.dialect;
  const loaded = loadedBy(root);
  settleFallbacks(loaded);
  const candidates = [...loaded].filter(
    ([one]) => one.id && !one.fallback && !one.private && one.recipe?.kind !== 'supplied',
  );
  for (const [id, ofId] of grouped(candidates, ([one]) => one.id as Id)) {
    if (repeats === 'add' && collected.has(id) && ofId.some(([one]) => one.qualifier && !one.isMember)) {
      const message = `all() gives the named bindings of ${id.name} too, which a multi-injection may have left out.`;
      reading.notes.push({ site: (ofId[0] as [Registration, unknown])[0].site, message });
    }
    for (const same of grouped(ofId, ([one]) => `${one.within === 'only'} ${one.qualifier}`).values()) {
      const rivalOf = (index: number): (typeof same)[number] | undefined =>
        same
          .slice(0, index)
          .findLast(([, { guards }]) => !areExclusive(guards, same[index]?.[1].guards ?? []));
      if (!same.some((_, index) => rivalOf(index))) continue;
      const all = same.map(([one]) => one);
      const isOrdered =
        new Set(same.map(([, { top }]) => top)).size === 1 &&
        // One `new` that runs twice makes two containers, which cannot be told apart.
        !same.some(([, { unit }]) => unit.container && reading.isRepeated(unit.container));
      const adds = repeats === 'add' ? !all.some(({ override }) => override) : repeats === 'both';
      if (adds && collected.has(id) && !all[0]?.qualifier) {
        qualify(all);
        const last = all.at(-1) as Registration;
        last.isDefault = repeats === 'both' && isOrdered && same.at(-1)?.[1].guards.length === 0;
        if (!isOrdered)
          reading.notes.push({
            site: last.site,
            message: `Several files register ${id.name}. Check that their modules are in the order that you need.`,
          });
        continue;
      }
      all.forEach((one, index) => {
        const rival = rivalOf(index)?.[0];
        if (!rival || one.override) return;
        const place = placeOf(rival.site);
        if (repeats === 'separate')
          one.problem ??= {
            cause: 'repeated',
            reason: `${place} exports another ${id.name}, and a container has one public definition of a key. Qualify one`,
          };
        else if (repeats === 'add')
          one.problem ??= {
            cause: 'repeated',
            reason: `${place} binds it too, and nothing asks for all of them, so which one counts cannot be told`,
          };
        else if (isOrdered) one.override = true;
        else
          one.problem ??= {
            cause: 'repeated',
            reason: `${place} registers it too, and which comes last cannot be told`,
          };
      });
    }
  }
}

/** A function that is called twice registers twice, maybe with other arguments, and a module is loaded once. */
function refuseRepeatedCalls(reading: Reading, root: Root, collected: ReadonlySet<Id>): void {
  const units = new Set(root.units);
  const calls: Include[] = [];
  // The loop also visits what it adds.
  for (const { entries } of units) {
    for (const include of entries.filter(isInclude)) {
      units.add(include.unit);
      if (include.call) calls.push(include);
    }
  }
  const repeated = new Map<Unit, Include>();
  for (const [unit, [first, ...others]] of grouped(calls, ({ unit }) => unit)) {
    const again = others.find(({ guards }) => !areExclusive(guards, first?.guards ?? []));
    if (again) repeated.set(unit, again);
  }
  for (const [unit, again] of repeated) {
    const isNest = reading.dialect.repeats === 'separate';
    const takesMore = (unit.host as ts.FunctionLikeDeclaration).parameters?.length > (isNest ? 0 : 1);
    for (const entry of unit.entries) {
      if (isInclude(entry)) {
        if (!isNest) repeated.set(entry.unit, again);
      } else if (!entry.fallback && !entry.private && (takesMore || collected.has(entry.id as Id)))
        entry.problem ??= {
          cause: 'repeated',
          reason: `its function is called again at ${placeOf(again.site)}, and registers each time. Write a definition for each call`,
        };
    }
  }
}

/** What a factory registers, on a child container of its own, is part of that factory's code and no module. */
function dropInner({ units }: Reading): void {
  const bodies = new Set<ts.Node | false>(
    [...units.values()].flatMap(registrationsOf).map(({ recipe }) => recipe?.kind === 'code' && recipe.body),
  );
  for (const [key, { entries }] of units) {
    if (
      entries.length > 0 &&
      entries.every(({ site }) => ts.findAncestor(site.parent, (one) => bodies.has(one)))
    )
      units.delete(key);
  }
  const kept = new Set(units.values());
  for (const unit of kept) unit.entries = unit.entries.filter((one) => !isInclude(one) || kept.has(one.unit));
}

/** In Quoin a definition sees the scope where it is defined, so what needs something scoped must move there. */
function settleScopes(
  reading: Reading,
  registrations: readonly Registration[],
  areChildrenScopes: boolean,
): void {
  const { bubbles } = reading.dialect;
  const opensScopes =
    bubbles ||
    (areChildrenScopes && reading.containers.some(({ isChild }) => isChild)) ||
    reading.calls.some((call) => /^scopePerRequest$/.test(lastName(call.expression) ?? '')) ||
    reading.sources.some(({ text }) => text.includes('@fastify/awilix'));
  for (const one of registrations.filter(({ lifetime, within }) => lifetime === 'scoped' && !within)) {
    // The container is its own scope, where the project opens no other.
    if (opensScopes) one.within = 'only';
    else one.lifetime = 'single';
  }
  const dependents = grouped(
    registrations.flatMap((one) => needsOf(reading, one).map(({ id }) => ({ id, one }))),
    ({ id }) => id,
  );
  const byId = grouped(registrations, ({ id }) => id);
  const moved = new Set(registrations.filter(({ within }) => within).map(({ id }) => id as Id));
  for (const id of moved) {
    const isOutsideToo = byId.get(id)?.some(({ within }) => within !== 'only');
    for (const { one } of dependents.get(id) ?? []) {
      if (one.within === 'only' || !(one.lifetime === 'factory' || (bubbles && one.lifetime === 'single')))
        continue;
      const within = isOutsideToo && !bubbles ? 'also' : 'only';
      if (one.within === within) continue;
      one.within = within;
      if (one.lifetime === 'single') one.lifetime = 'scoped';
      // Its dependents are looked at again.
      moved.delete(one.id as Id);
      moved.add(one.id as Id);
    }
  }
}

/** The old container closes a cycle with a proxy or a half-built instance. Quoin takes a function, so the class must change. */
function refuseCycles(reading: Reading, registrations: readonly Registration[]): void {
  const byId = grouped(registrations, ({ id }) => id);
  const state = new Map<Id, 'open' | 'done'>();
  const path: { one: Registration; need: Need }[] = [];
  const visit = (id: Id): void => {
    if (state.get(id) === 'open') {
      const loop = path.slice(path.findIndex(({ one }) => one.id === id));
      const closing = loop.findLast(({ need }) => need.mayLoop);
      if (closing)
        closing.one.problem ??= {
          cause: 'cycle',
          reason: `it is in a cycle with ${closing.need.id.name}. Have it take a function, and use lazy()`,
        };
    }
    if (state.has(id)) return;
    state.set(id, 'open');
    for (const one of byId.get(id) ?? []) {
      for (const need of needsOf(reading, one)) {
        path.push({ one, need });
        visit(need.id);
        path.pop();
      }
    }
    state.set(id, 'done');
  };
  for (const one of registrations)
    if (one.id && needsOf(reading, one).some(({ mayLoop }) => mayLoop)) visit(one.id);
}

/** Names the modules, settles what their registrations mean together, and gives the containers. */
export function settle(reading: Reading): Root[] {
  dropInner(reading);
  const units = [...reading.units.values()];
  for (const [unit, name] of uniqueNames(units, distinctNames(units))) unit.name = name;
  untangle(units);
  const registrations = units.flatMap(registrationsOf);
  const needs = [...registrations.flatMap((one) => needsOf(reading, one)), ...projectLookups(reading)];
  const collected = new Set(needs.filter(({ how }) => how === 'all').map(({ id }) => id));
  const roots = rootsOf(reading, units);
  settleScopes(reading, registrations, settleChildren(reading));
  refuseCaptures(reading, registrations);
  for (const root of roots) refuseRepeatedCalls(reading, root, collected);
  for (const root of roots) settleRepeats(reading, root, collected);
  refuseCycles(reading, registrations);
  return roots;
}

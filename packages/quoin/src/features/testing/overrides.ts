import {
  defineModule,
  factory,
  reach,
  token,
  within,
  withOptions,
  type Choice,
  type Definition,
  type Key,
  type Module,
  type ModuleEntry,
  type ScopeKind,
  type Within,
} from '../../core';
import type { StandIn } from './replace';

type Movable = Definition<unknown, unknown, unknown, 'anywhere'>;

/** Where a definition stands. One at the root that is public has neither. */
interface Place {
  readonly kind: ScopeKind | undefined;
  readonly privateTo: Module | undefined;
}

/** The modules that `module` includes, or may choose. Anything malformed is left for the container to report. */
function includesOf(module: Module | undefined): Module[] {
  return ((module?.entries ?? []) as (Module | Choice | undefined)[]).flatMap((entry) =>
    entry?.quoin === 'choice' ? Object.values(entry.branches) : entry?.quoin === 'module' ? entry : [],
  );
}

/** The definitions that `module` itself lists, each with its kind of scope. */
function definitionsOf(module: Module | undefined): (readonly [Definition, ScopeKind | undefined])[] {
  const inKind = (entries: readonly unknown[], kind?: ScopeKind): ReturnType<typeof definitionsOf> =>
    (entries as (Definition | Within | undefined)[]).flatMap((entry) => {
      if (entry?.quoin === 'within') return entry.kinds.flatMap((each) => inKind(entry.entries, each));
      return entry?.quoin === 'definition' ? [[entry, kind] as const] : [];
    });
  return inKind(module?.entries ?? []);
}

/** Every module that `modules` may load, once stand-ins have taken their places. */
export function modulesIn(modules: readonly Module[], standIn: StandIn): Module[] {
  const inPlace = (list: readonly Module[], includer?: Module): Module[] =>
    list.map((module) => standIn(module, includer) ?? module);
  return reach(inPlace(modules), (module) => inPlace(includesOf(module), module));
}

/** For each key that `modules` build, the places that do. */
function placesOfKeys(modules: readonly Module[]): Map<Key, Place[]> {
  const found = new Map<Key, Place[]>();
  modules.forEach((module) => {
    for (const [{ spec }, kind] of definitionsOf(module)) {
      if (spec.lifetime === 'supplied') continue;
      const privateTo = spec.private === true ? module : spec.private;
      for (const key of [spec.key, ...spec.binds]) {
        const places = found.get(key) ?? [];
        const isKnown = places.some((place) => place.kind === kind && place.privateTo === privateTo);
        if (!isKnown) found.set(key, [...places, { kind, privateTo }]);
      }
    }
  });
  return found;
}

/** `definition` as an override in `place`. It may also add a key, so replacing nothing is no mistake. */
function put(definition: Definition, { kind, privateTo }: Place): ModuleEntry {
  const placed: Movable = withOptions(definition, {
    override: true,
    mayAdd: true,
    ...(privateTo && { private: privateTo }),
  });
  return kind ? within(kind, [placed]) : placed;
}

/** The entries that have `definition`, written for `written`, replace its key in all of `places`. */
function replacing(definition: Definition, written: Place, places: readonly Place[]): ModuleEntry[] {
  const { key, lifetime } = definition.spec;
  const others = places.filter(({ kind, privateTo }) => kind !== written.kind || privateTo);
  if (others.length === 0) return [put(definition, written)];
  if (lifetime === 'factory' || lifetime === 'decorator')
    return places.map((place) => put(definition, place));
  // The one instance stays where a test can reach it, and each other place hands it on.
  const replacement = token(`${key.name} (override)`).of<unknown>();
  const handOn = factory(key, [replacement], (instance) => instance);
  return [put(definition.bind(replacement), written), ...others.map((place) => put(handOn, place))];
}

/**
 * A module whose definitions replace those of `modules` without a warning. One for a key that lives in a
 * scope, or is private, is put there too, where it would otherwise be shadowed in silence.
 */
export function overridesModule(
  modules: readonly Module[],
  overrides: readonly ModuleEntry[],
  standIn: StandIn,
): Module {
  const placesOf = placesOfKeys(modulesIn(modules, standIn));
  const expand = (entry: unknown, kind?: ScopeKind): ModuleEntry[] => {
    const given = entry as Definition | Within | undefined;
    if (given?.quoin === 'within' && !kind) {
      return given.kinds.flatMap((each) => given.entries.flatMap((inner) => expand(inner, each)));
    }
    if (given?.quoin !== 'definition')
      return [kind ? within(kind, [entry as never]) : (entry as ModuleEntry)];
    const places = given.spec.spread ? [] : (placesOf.get(given.spec.key) ?? []);
    return replacing(
      given,
      { kind, privateTo: undefined },
      places.filter((place) => !kind || place.kind === kind),
    );
  };
  return defineModule(
    'overrides',
    overrides.flatMap((entry) => expand(entry)),
  );
}

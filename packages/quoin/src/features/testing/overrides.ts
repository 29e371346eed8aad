import {
  defineModule,
  factory,
  token,
  within,
  type Definition,
  type Key,
  type Module,
  type ModuleEntry,
  type ScopeEntry,
  type ScopeKind,
  type Within,
} from '../../core';

/** For each key that `modules` build inside a scope, the kinds that do. */
function scopedKeys(modules: readonly Module[]): Map<Key, Set<ScopeKind>> {
  const found = new Map<Key, Set<ScopeKind>>();
  const reached = new Set(modules);
  reached.forEach((module) => {
    // Anything malformed is left for the container to report.
    for (const entry of module?.entries ?? []) {
      if (entry?.quoin === 'module') reached.add(entry as Module);
      if (entry?.quoin !== 'within') continue;
      const { kinds, entries } = entry as Within;
      for (const { spec } of entries.filter(Boolean) as Definition[]) {
        if (spec.lifetime === 'supplied') continue;
        for (const key of [spec.key, ...spec.binds]) {
          found.set(key, new Set([...Array.from(found.get(key) ?? []), ...kinds]));
        }
      }
    }
  });
  return found;
}

function overriding(entry: unknown): ScopeEntry {
  const definition = entry as Definition | undefined;
  return (definition?.quoin === 'definition' ? definition.override() : entry) as ScopeEntry;
}

/**
 * A module whose definitions replace those of `modules` without a warning. One for a key that lives
 * in a scope is put there too, where it would otherwise be shadowed in silence.
 */
export function overridesModule(modules: readonly Module[], overrides: readonly ModuleEntry[]): Module {
  const kindsOf = scopedKeys(modules);
  const entries = overrides.flatMap((entry): ModuleEntry[] => {
    if (entry?.quoin === 'within') {
      return [within((entry as Within).kinds, (entry as Within).entries.map(overriding))];
    }
    const definition = overriding(entry) as Definition<unknown, unknown, unknown, 'anywhere'>;
    const kinds = Array.from(kindsOf.get(definition?.spec?.key) ?? []);
    if (kinds.length === 0) return [definition];
    const { key, lifetime } = definition.spec;
    if (lifetime === 'factory' || lifetime === 'decorator') return [within(kinds, [definition])];
    // The one instance stays at the root, where a test can reach it, and each scope hands it on.
    const replacement = token(`${key.name} (override)`).of<unknown>();
    const handOn = factory(key, [replacement], (instance) => instance).override();
    return [definition.bind(replacement), within(kinds, [handOn])];
  });
  return defineModule('overrides', entries);
}

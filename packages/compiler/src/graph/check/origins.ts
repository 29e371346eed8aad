import { keyName } from 'quoin';
import type { Definition, Key, Module, ScopeKind, Within } from 'quoin';
import type { GraphNode } from 'quoin/graph';
import type { Origin } from './stand-ins';

/** The entry of the module that `choose` makes. */
interface Choice {
  readonly quoin: 'choice';
  readonly branches: Readonly<Record<string, Module>>;
}

/** A definition in its place. One that was overridden may have no node, and so no `id`. */
export interface Entry {
  readonly spec: Definition['spec'];
  readonly module: string | undefined;
  readonly kind: ScopeKind | undefined;
  readonly scope: string | undefined;
  readonly origin: Origin | undefined;
  id?: string;
}

type Place = Pick<GraphNode, 'module' | 'name' | 'scope' | 'decorator'>;

const placeKey = ({ module, name, scope, decorator }: Place): string =>
  JSON.stringify([module, name, scope, !decorator]);

/** The definitions of some modules and of those that they include, in order. */
export function entriesOf(modules: readonly unknown[], origins?: ReadonlyMap<unknown, Origin>): Entry[] {
  const found: Entry[] = [];
  const seen = new Set<unknown>();
  const visit = (entries: readonly unknown[], module?: string, kind?: ScopeKind): void => {
    for (const entry of entries as (Definition | Within | Module | Choice | undefined)[]) {
      if (entry?.quoin === 'module' && !seen.has(entry)) {
        seen.add(entry);
        visit(entry.entries, entry.name);
      } else if (entry?.quoin === 'choice') {
        visit(Object.values(entry.branches));
      } else if (entry?.quoin === 'within') {
        for (const one of entry.kinds) visit(entry.entries, module, one);
      } else if (entry?.quoin === 'definition') {
        found.push({ spec: entry.spec, module, kind, scope: kind?.name, origin: origins?.get(entry) });
      }
    }
  };
  visit(modules);
  return found;
}

/** Gives each entry the id of its node, and returns the call that made each node. */
export function originsOf(
  nodes: readonly GraphNode[],
  entries: readonly Entry[],
): Map<string, Origin | undefined> {
  const byPlace = new Map<string, Entry[]>();
  for (const entry of entries) {
    const { key, lifetime } = entry.spec;
    const place = placeKey({ ...entry, name: keyName(key), decorator: lifetime === 'decorator' });
    byPlace.set(place, [...(byPlace.get(place) ?? []), entry]);
  }
  // Of definitions that look alike, the last has the last node. A fallback is the first to go without one.
  const originOf = (node: GraphNode): Origin | undefined => {
    const same = byPlace.get(placeKey(node)) ?? [];
    const free = same.filter(({ id }) => id === undefined);
    const entry = free.findLast(({ spec }) => !spec.fallback) ?? free.at(-1);
    if (entry) entry.id = node.id;
    return (entry ?? same[0])?.origin;
  };
  return new Map(nodes.toReversed().map((node) => [node.id, originOf(node)]));
}

/** Has a node say that an interceptor only may wrap it, where the interceptor's `where` could not be worked out. */
export function withDoubts(node: GraphNode, origins: ReadonlyMap<string, Origin | undefined>): GraphNode {
  const { interceptedBy = [], ...rest } = node;
  const unsure = interceptedBy.filter((id) => origins.get(id)?.isUnsureOf?.(node.module, node.name));
  if (unsure.length === 0) return node;
  const sure = interceptedBy.filter((id) => !unsure.includes(id));
  return { ...rest, ...(sure.length > 0 && { interceptedBy: sure }), mayBeInterceptedBy: unsure };
}

/** The keys that a definition answers to. */
export const keysOf = ({ spec }: Entry): Key[] => [spec.key, ...(spec.binds ?? [])];

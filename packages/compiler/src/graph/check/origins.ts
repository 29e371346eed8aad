import { keyName } from 'quoin';
import type { Definition, Module, Within } from 'quoin';
import type { GraphNode } from 'quoin/graph';
import type { Origin, StandIns } from './stand-ins';

/** The entry of the module that `choose` makes. */
interface Choice {
  readonly quoin: 'choice';
  readonly branches: Readonly<Record<string, Module>>;
}

type Place = Pick<GraphNode, 'module' | 'name' | 'scope' | 'decorator'>;

const placeKey = ({ module, name, scope, decorator }: Place): string =>
  JSON.stringify([module, name, scope, !decorator]);

/** The call that made each definition, by the id of its node. */
export function originsOf(
  nodes: readonly GraphNode[],
  modules: unknown[],
  standIns: StandIns,
): Map<string, Origin | undefined> {
  const sites = new Map<string, (Origin | undefined)[]>();
  const seen = new Set<unknown>();
  const visit = (entries: readonly unknown[], module?: string, scope?: string): void => {
    for (const entry of entries as (Definition | Within | Module | Choice | undefined)[]) {
      if (entry?.quoin === 'module' && !seen.has(entry)) {
        seen.add(entry);
        visit(entry.entries, entry.name);
      } else if (entry?.quoin === 'choice') {
        visit(Object.values(entry.branches));
      } else if (entry?.quoin === 'within') {
        for (const kind of entry.kinds) visit(entry.entries, module, kind?.name);
      } else if (entry?.quoin === 'definition') {
        const { key, lifetime } = entry.spec;
        const place = placeKey({ module, scope, name: keyName(key), decorator: lifetime === 'decorator' });
        sites.set(place, [...(sites.get(place) ?? []), standIns.origins.get(entry)]);
      }
    }
  };
  visit(modules);
  // Of definitions that look alike, the last has the last node. An earlier one may have been overridden, and have none.
  const originOf = (node: GraphNode): Origin | undefined => {
    const same = sites.get(placeKey(node)) ?? [];
    return same.length > 1 ? same.pop() : same[0];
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

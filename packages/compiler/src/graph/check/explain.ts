// Answers "what will I get for this key?" for one container.
import { keyName, type Key } from 'quoin';
import type { GraphNode } from 'quoin/graph';
import { formatLocation, type Location } from '../../shared/diagnostic';
import type { Variant } from './container';
import { keysOf, type Entry } from './origins';

/** A definition, and where it is written. */
export interface Mention {
  readonly name: string;
  readonly module: string | undefined;
  readonly location: Location;
}

/** The definition that a key leads to, in the container or in one kind of scope. */
export interface Explanation extends Mention {
  readonly node: GraphNode;
  readonly overrode: readonly Mention[];
  readonly decorators: readonly Mention[];
  readonly neededBy: readonly Mention[];
}

/** A key without its qualifier. */
export const baseOf = (key: Key): Key => (typeof key === 'object' && (key as { base?: Key }).base) || key;

/** Of rivals for a key, an override wins and a fallback loses. */
const rankOf = ({ spec }: Entry): number => (spec.override ? 2 : spec.fallback ? 0 : 1);

/** What each key that `matches` leads to. A private definition has no rivals outside its module. */
export function explain({ graph, wiring }: Variant, matches: (key: Key) => boolean): Explanation[] {
  const nodes = new Map(graph.nodes.map((node) => [node.id, node]));
  const mention = (entry: Entry): Mention => ({
    name: keyName(entry.spec.constructs ?? entry.spec.key),
    module: entry.module,
    location: wiring.locate(entry.origin?.site),
  });
  const claims = wiring.entries.flatMap((entry) =>
    keysOf(entry)
      .filter(matches)
      .map((key) => ({ entry, key })),
  );
  const definitions = claims.filter(({ entry }) => entry.spec.lifetime !== 'decorator');
  const sightOf = ({ id, module }: Entry): string | undefined =>
    nodes.get(id ?? '')?.private ? module : undefined;

  return definitions.flatMap(({ entry, key }) => {
    const node = nodes.get(entry.id ?? '');
    const rivals = definitions
      .filter(
        (other) =>
          other.key === key && other.entry.scope === entry.scope && sightOf(other.entry) === sightOf(entry),
      )
      .map((other) => other.entry);
    const winner = rivals
      .filter(({ id }) => id)
      .toSorted((a, b) => rankOf(a) - rankOf(b))
      .at(-1);
    if (!node || winner !== entry) return [];
    const ids = new Set([node.id]);
    // The loop also visits what it adds: a decorator may wrap another.
    for (const id of ids)
      for (const { from, to, kind } of graph.edges) if (kind === 'decorates' && to === id) ids.add(from);
    const users = new Set(graph.edges.flatMap(({ from, to }) => (ids.has(to) && !ids.has(from) ? from : [])));
    const among = (wanted: ReadonlySet<string>): Mention[] =>
      wiring.entries.filter((one) => one !== entry && wanted.has(one.id ?? '')).map(mention);
    const overrode = rivals.filter((one) => one !== entry).map(mention);
    return {
      ...mention(entry),
      name: keyName(key),
      node,
      overrode,
      decorators: among(ids),
      neededBy: among(users),
    };
  });
}

/** An explanation as lines of text. */
export function describe(
  { name, node, location, overrode, decorators, neededBy }: Explanation,
  mostUsers = Infinity,
): string[] {
  const at = (one: Mention): string =>
    `${one.name} in module "${one.module}", at ${formatLocation(one.location)}`;
  const traits = (['async', 'eager', 'private'] as const).filter((trait) => node[trait]);
  const lifetime = [node.scope ? `${node.lifetime} in scope "${node.scope}"` : node.lifetime, ...traits].join(
    ', ',
  );
  const made = node.class ?? (node.name === name ? undefined : node.name);
  const more = neededBy.length - mostUsers;
  return [
    `${name}${made ? ` is ${made}` : ''}: ${lifetime}, in module "${node.module}", at ${formatLocation(location)}`,
    ...overrode.map((one) => `  overrides ${at(one)}`),
    ...decorators.map((one) => `  decorated in module "${one.module}", at ${formatLocation(one.location)}`),
    ...neededBy.slice(0, mostUsers).map((one) => `  needed by ${at(one)}`),
    ...(more > 0 ? [`  and by ${more} more`] : neededBy.length === 0 ? ['  needed by no definition'] : []),
  ];
}

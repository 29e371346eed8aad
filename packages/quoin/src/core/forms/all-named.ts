import type { Marker, Placed } from '../definitions/marker';
import type { Key, ValueOf } from '../types/ids';
import type { Dependency } from '../types/wiring';
import { allForm } from './all';

/** The qualified keys of `key` that a node answers to. */
const qualifiedIn = ({ keys }: Placed, key: Key): (Key & { readonly qualifier?: unknown })[] =>
  keys.filter((own) => typeof own === 'object' && (own as { readonly base?: Key }).base === key);

/** In `deps`: injects a map from each qualifier of the key to its instance, in the order of {@link all}. */
export function allNamed<K extends Key>(key: K): Dependency<ReadonlyMap<string | number, ValueOf<K>>, never> {
  const marker: Marker = {
    quoin: 'all',
    key,
    form2: allForm,
    select: (nodes, level) =>
      nodes.filter((node) => qualifiedIn(node, key).some((own) => level.find(own) === node)),
    gather: (recipes, instances) =>
      // A later definition wins a qualifier, here as for `get`.
      new Map(
        recipes.flatMap(({ node }, at) =>
          qualifiedIn(node, key).map((own) => [own.qualifier, instances[at]]),
        ),
      ),
  };
  return marker as never;
}

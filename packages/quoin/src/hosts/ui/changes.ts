import { StateHolder } from '../../features/view-model';
import { onChange, type Key, type Resolver, type Scope } from '../../index';
import { sharedAcrossCopies } from '../shared';

/** The changes of the graph, as one container or scope sees them. */
export interface Changes {
  /** Counts them all. */
  readonly revision: StateHolder<number>;
  /** Counts those after which `key` leads to something else. */
  versionOf(key: Key): number;
}

/**
 * Counting starts at the first look-up, and not when a component mounts: a change may fall between the two,
 * or come while a render is waiting.
 */
export function changesOf(resolver: Resolver): Changes {
  const known = sharedAcrossCopies('ui.changes', () => new WeakMap<Resolver, Changes>());
  const changes = known.get(resolver) ?? count(resolver);
  known.set(resolver, changes);
  return changes;
}

function count(resolver: Resolver & Partial<Pick<Scope, 'closed' | 'onClose'>>): Changes {
  const revision = new StateHolder(0);
  const versions = new Map<Key, number>();
  if (!resolver.closed) {
    const stop = onChange(resolver, (change) => {
      versions.forEach((version, key) => change.affects(key) && versions.set(key, version + 1));
      revision.set(revision.state + 1);
    });
    resolver.onClose?.(stop);
  }
  return {
    revision,
    versionOf(key) {
      if (!versions.has(key)) versions.set(key, 0);
      return versions.get(key) ?? 0;
    },
  };
}

import type { Resolver } from '../../types/container';
import type { Key } from '../../types/ids';
import type { ScopeKind } from '../../types/scope-kind';
import type { Listener } from './changes';

/** What `load`, `unload` or `reconfigure` has done. */
export interface Change {
  /** `modules` after `load` or `unload`, and `properties` after `reconfigure`. */
  readonly cause: 'modules' | 'properties';
  /** Whether `key` or `all(key)` now leads to another definition or instance. */
  affects(key: Key): boolean;
}

/**
 * Calls `listener` after each change to the graph, as `resolver` sees it. What was replaced stays open until the
 * listener's promise has settled. Returns the function that stops listening. A small container never changes.
 */
export function onChange(resolver: Resolver, listener: (change: Change) => unknown): () => void {
  const { root, kind } = resolver as { root?: { changeListeners?: Set<Listener> }; kind?: ScopeKind };
  const hear: Listener = (cause, gone, plan) =>
    listener({
      cause,
      affects(key) {
        const [before = [], after = []] = [gone, plan].map((each) => [
          each.find(key, kind),
          ...each.findAll(key, kind),
        ]);
        return before.length !== after.length || before.some((recipe, at) => recipe !== after[at]);
      },
    });
  root?.changeListeners?.add(hear);
  return () => void root?.changeListeners?.delete(hear);
}

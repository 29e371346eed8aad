import { scopeStorage, type AsyncContext } from '../realm/context';
import type { ScopeState } from './state';

/** Whether whoever is asking now runs in another async context than the one that `scope` builds in. */
export function isElsewhere(scope: ScopeState): boolean {
  if (scope.context === undefined || scope.runtime.entered === scope) return false;
  if (scope.detached) return true;
  // A request that asks its own scope keeps its context, with all that middleware has added to it since.
  const current = scopeStorage()?.getStore();
  return current ? current !== scope.handle : !!(scope.newestChild ?? scope.linkedFrom);
}

/** Runs `build` in the async context of `scope`, with that as the current scope. */
export function inContextOf<T>(scope: ScopeState, build: () => T): T {
  return isElsewhere(scope) ? enter(scope, build) : build();
}

/** The same, for a caller that is known to be elsewhere. */
export function enter<T>(scope: ScopeState, build: () => T): T {
  const { runtime } = scope;
  const context = scope.context as AsyncContext;
  const { entered } = runtime;
  const storage = scopeStorage();
  runtime.entered = scope;
  try {
    return context.runInAsyncScope(storage ? () => storage.run(scope.parent && scope.handle, build) : build);
  } finally {
    runtime.entered = entered;
  }
}

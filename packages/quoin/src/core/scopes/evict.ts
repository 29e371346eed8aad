// Closing some of the instances of scopes that stay open.
import type { Recipe } from '../plan/recipe';
import { reach } from '../support/walk';
import { runCloser } from './close';
import { ignore, type Closer, type Failure, type ScopeState } from './state';

/** `scope`, and every open scope under it. */
export function under(scope: ScopeState): ScopeState[] {
  return reach([scope], (each) => each.children());
}

/** A promise for the work under way on `stale` recipes, or `undefined` when there is none. */
export function workOn(
  scopes: readonly ScopeState[],
  stale: ReadonlySet<Recipe | undefined>,
): Promise<unknown> | undefined {
  const promises = scopes
    .flatMap(({ work }) => [...(work?.values() ?? [])])
    .flatMap(({ recipe, promise }) => (stale.has(recipe) ? promise.catch(ignore) : []));
  return promises.length ? Promise.all(promises) : undefined;
}

/**
 * Forgets the instances of `stale` recipes in `scopes`, and runs the closers that are `due`, newest first. With
 * no creation under way to wait for, they are forgotten before this returns.
 */
export async function evict(
  scopes: () => readonly ScopeState[],
  stale: ReadonlySet<Recipe>,
  due = (closer: Closer): boolean => stale.has(closer.recipe as Recipe),
): Promise<Failure[]> {
  for (let work; (work = workOn(scopes(), stale));) await work;

  let closers = scopes().flatMap((scope) => {
    for (const recipe of stale) {
      if (recipe.kind !== scope.kind || recipe.node.lifetime === 'value') continue;
      if (recipe.slot >= 0) scope.slots[recipe.slot] = undefined;
      recipe.ready = false;
      recipe.value = undefined;
    }
    const going = scope.closers?.filter(due) ?? [];
    scope.closers &&= scope.closers.filter((closer) => !due(closer));
    scope.finishers &&= scope.finishers.filter((closer) => !due(closer));
    return going;
  });

  closers.sort((a, b) => a.sequence - b.sequence);
  const holder = closers.find(({ scope }) => scope.order)?.scope;
  closers = holder?.order?.(holder.runtime.plan, closers) ?? closers;

  const failures: Failure[] = [];
  let promise = Promise.resolve();
  for (const closer of closers.reverse()) {
    promise = promise.then(() => runCloser(closer, failures));
    // Its scope must not close what the instance uses before the instance has closed.
    closer.scope.track({ recipe: closer.recipe, promise });
  }
  await promise;
  return failures;
}

import { listed, messageOf, QuoinError } from '../errors/quoin-error';
import { withDependents } from '../plan/changes';
import type { Recipe } from '../plan/recipe';
import { withDeferredFirst } from './closing-order';
import { observe } from './observe';
import { labelOf, reachedFrom, type Closer, type ScopeState } from './state';

/** A hook that threw, and what. */
export type CloseFailure = readonly [closer: Closer, error: unknown];

export const ignore = (): void => undefined;

/** Runs one closer to its end, and notes a failure rather than throwing it. */
export async function runCloser(closer: Closer, failures: CloseFailure[]): Promise<void> {
  const { recipe, scope, run, finishes } = closer;
  try {
    await (recipe && !finishes ? observe('closed', recipe, scope, run, true) : run());
  } catch (error) {
    failures.push([closer, error]);
  }
}

export function describeFailure([{ recipe, hint }, error]: CloseFailure): string {
  return `${labelOf(recipe)}: ${messageOf(error)}${hint ? `\n  hint: ${hint}` : ''}`;
}

/** Throws one error for all the hooks that failed, if any did. */
export function reportFailures(failures: readonly CloseFailure[]): void {
  if (!failures.length) return;
  const messages = failures.map(describeFailure);
  throw new QuoinError('CLOSE_FAILED', listed('Everything was closed, but these hooks threw:', messages), {
    errors: failures.map(([, error]) => error),
    cause: failures[0]?.[1],
  });
}

/** A promise for the work under way on `stale` recipes, or `undefined` when there is none. */
export function workOn(
  scopes: Iterable<ScopeState>,
  stale: ReadonlySet<Recipe>,
): Promise<unknown> | undefined {
  const promises = [...scopes]
    .flatMap(({ work }) => [...(work?.values() ?? [])])
    .flatMap(({ recipe, promise }) => (recipe && stale.has(recipe) ? promise.catch(ignore) : []));
  return promises.length ? Promise.all(promises) : undefined;
}

/**
 * Forgets and closes the instances of `stale` recipes in `roots` and every scope that they reach, newest
 * first. With no creation under way to wait for, they are forgotten before this returns.
 */
export async function evict(
  roots: Iterable<ScopeState>,
  stale: ReadonlySet<Recipe>,
  shouldRun: (recipe: Recipe, closer: Closer) => boolean = (recipe) => stale.has(recipe),
): Promise<CloseFailure[]> {
  for (let work; (work = workOn(reachedFrom(roots), stale));) await work;

  let closers: Closer[] = [];
  for (const scope of reachedFrom(roots)) {
    for (const recipe of stale) {
      if (recipe.kind !== scope.kind || recipe.node.lifetime === 'value') continue;
      if (recipe.slot >= 0) scope.slots[recipe.slot] = undefined;
      recipe.ready = false;
      recipe.value = undefined;
    }
    const due = (closer: Closer): boolean => !!closer.recipe && shouldRun(closer.recipe, closer);
    closers = closers.concat(scope.closers?.filter(due) ?? []);
    scope.closers &&= scope.closers.filter((closer) => !due(closer));
    scope.finishers &&= scope.finishers.filter((closer) => !due(closer));
  }

  closers.sort((a, b) => a.sequence - b.sequence);
  const plan = closers.find(({ scope }) => scope.defers)?.scope.runtime.plan;
  if (plan) closers = withDeferredFirst(plan, closers);

  const failures: CloseFailure[] = [];
  let promise = Promise.resolve();
  for (const closer of closers.reverse()) {
    promise = promise.then(() => runCloser(closer, failures));
    // Its scope must not close what the instance uses before the instance has closed.
    closer.scope.track({ recipe: closer.recipe, promise });
  }
  await promise;
  return failures;
}

/** Closes what `scopes` built from their link to `linked`. */
export async function evictLinked(
  linking: Iterable<ScopeState>,
  linked: ScopeState,
): Promise<CloseFailure[]> {
  const scopes = [...linking];
  const { plan } = linked.runtime;
  const stale = withDependents(
    plan,
    plan.recipes.filter(({ kind }) => kind === linked.kind),
  );
  // Until those creations end the old instances stay, and must not mix with those of a new link.
  const waiting = workOn(reachedFrom(scopes), stale) ? scopes : [];
  for (const scope of waiting) scope.draining++;
  const failures = await evict(scopes, stale);
  for (const scope of waiting) scope.draining--;
  return failures;
}

import { log } from '../errors/log';
import { withDependents } from '../plan/changes';
import type { Recipe } from '../plan/recipe';
import { inContextOf } from '../scopes/context';
import { describeFailure, evict, workOn, type CloseFailure } from '../scopes/evict';
import { NO_ARGS } from '../scopes/resolve';
import { resolveAsync } from '../scopes/resolve-async';
import { reachedFrom, type ScopeState } from '../scopes/state';

/** Builds the eager ones of `recipes`, side by side. On failure it calls `undo`, and throws the first error. */
export async function buildEager(
  root: ScopeState,
  recipes: readonly Recipe[],
  undo: () => Promise<CloseFailure[]>,
): Promise<void> {
  const errors: unknown[] = [];
  const note = (error: unknown): unknown => errors.push(error);
  root.runtime.starting++;
  const eager = recipes.filter(({ node }) => node.eager);
  const begin = (): unknown[] => eager.map((recipe) => resolveAsync(recipe, root, root, NO_ARGS).catch(note));
  // Once for all, which spares each a change of context. Listeners are told of who asked, so not for them.
  await Promise.all(root.runtime.emit ? begin() : inContextOf(root, begin));
  root.runtime.starting--;
  if (!errors.length) return;
  for (const failure of await undo()) {
    log(root.runtime.options, 'error', `Could not close ${describeFailure(failure)}`);
  }
  throw errors[0];
}

/** Closes what the root has built since `sequence`, when it held only `before`, and all that was built from that. */
async function rollBack(root: ScopeState, before: Set<Recipe>, sequence: number): Promise<CloseFailure[]> {
  // Closing does the same, and reports to whoever asked for it.
  if (root.closing) return [];
  const { plan } = root.runtime;
  const built = plan.recipes.filter(
    (each) => each.ready && each.node.lifetime === 'single' && !before.has(each),
  );
  const stale = withDependents(plan, built);
  for (const recipe of before) stale.delete(recipe);
  // A failure does not stop the branches beside it, and what they build must go too.
  const work = workOn([root], new Set(plan.recipes)) ?? workOn(reachedFrom([root]), stale);
  if (work) return work.then(() => rollBack(root, before, sequence));

  return evict(
    [root],
    stale,
    (recipe, closer) =>
      stale.has(recipe) || (!recipe.shared && closer.scope === root && closer.sequence >= sequence),
  );
}

/** Builds every eager definition, or else closes what was built on the way, in its turn among changes of modules. */
export function start(root: ScopeState, enqueue: <T>(task: () => Promise<T>) => Promise<T>): Promise<void> {
  const { plan, sequence } = root.runtime;
  const before = new Set(plan.recipes.filter(({ ready }) => ready));
  return buildEager(root, plan.recipes, () => enqueue(() => rollBack(root, before, sequence)));
}

import { log } from '../errors/log';
import type { Recipe } from '../plan/recipe';
import { isEager, withDependents } from '../plan/relations';
import { evict, under, workOn } from '../scopes/evict';
import { NO_ARGS, resolveLater } from '../scopes/resolve';
import type { Failure, ScopeState } from '../scopes/state';

/** Logs the hooks that threw where nobody is waiting to hear of it. */
export function logFailures({ runtime }: ScopeState, failures: readonly Failure[]): void {
  for (const [line] of failures) log(runtime.options, 'error', `Could not close ${line}`);
}

/** Builds the eager ones of `recipes`, side by side. On failure it calls `undo`, and throws the first error. */
export async function buildEager(
  root: ScopeState,
  recipes: readonly Recipe[],
  undo: () => Promise<Failure[]>,
): Promise<void> {
  const { runtime } = root;
  const errors: unknown[] = [];
  const note = (error: unknown): unknown => errors.push(error);
  const eager = recipes.filter((recipe) => isEager(runtime.plan, recipe));
  const begin = (): unknown[] => eager.map((recipe) => resolveLater(recipe, root, root, NO_ARGS).catch(note));
  runtime.starting++;
  // Entered once for all, which spares each of them the cost.
  await Promise.all(root.enter ? (root.enter(begin, undefined as never, NO_ARGS) as unknown[]) : begin());
  runtime.starting--;
  if (!errors.length) return;
  logFailures(root, await undo());
  throw errors[0];
}

/** Builds every eager definition, or else closes what was built on the way. `inTurn` says when that may happen. */
export function start(
  root: ScopeState,
  inTurn = (undo: () => Promise<Failure[]>): Promise<Failure[]> => undo(),
): Promise<void> {
  const { runtime } = root;
  const { sequence } = runtime;
  const recipes = runtime.plan.all();
  const before = new Set(recipes.filter(({ ready }) => ready));

  /** Closes what the root has built since the start began, and all that was built from that. */
  const rollBack = async (): Promise<Failure[]> => {
    // Closing does the same, and reports to whoever asked for it.
    if (root.closing) return [];
    const all = runtime.plan.all();
    const stale = withDependents(
      runtime.plan,
      all.filter((each) => each.ready && each.node.lifetime === 'single' && !before.has(each)),
    );
    for (const recipe of before) stale.delete(recipe);
    // A failure does not stop the branches beside it, and what they build must go too.
    const work = workOn([root], new Set(all)) ?? workOn(under(root), stale);
    return work
      ? work.then(rollBack)
      : evict(
          () => under(root),
          stale,
          ({ recipe, scope, sequence: at }) =>
            !!recipe && (stale.has(recipe) || (!recipe.shared && scope === root && at >= sequence)),
        );
  };
  return buildEager(root, recipes, () => inTurn(rollBack));
}

import { isStrict } from '../graph/node';
import { reach, usedBy } from '../plan/changes';
import type { Plan } from '../plan/plan';
import type { Recipe } from '../plan/recipe';
import type { Closer } from './state';

/**
 * Closers run newest first, which closes each instance before what it was built from. But what a `lazy` or a
 * `provider` builds is newer than its holder. This moves each such closer before the holder's in the list, so
 * that it runs after it, unless its instance depends on the holder.
 *
 * `matters` leaves out the definitions that cannot lead to any of the closers.
 */
export function withDeferredFirst(
  plan: Plan,
  closers: readonly Closer[],
  matters: (recipe: Recipe) => boolean = Boolean,
): Closer[] {
  const below = (recipes: Iterable<Recipe>, follow: typeof isStrict = Boolean): Set<Recipe> =>
    reach(recipes, (recipe) => usedBy(plan, recipe, follow).filter(matters));
  const ordered = new Set<Closer>();
  const seen = new Set<Recipe>();

  const place = (closer: Closer, outerHolders: readonly Recipe[]): void => {
    const { recipe } = closer;
    if (recipe && !seen.has(recipe)) {
      seen.add(recipe);
      const holders = [...outerHolders, recipe];
      const inputs = [...below([recipe])].flatMap((each) => each.inputs);
      const deferred = below(inputs.flatMap((input) => (isStrict(input) ? [] : input.targets)));
      for (const each of deferred) {
        const needs = seen.has(each) ? holders : below([each], isStrict);
        if ([...needs].some((need) => holders.includes(need))) deferred.delete(each);
      }
      for (const other of deferred.size ? closers : []) {
        if (other.recipe && deferred.has(other.recipe)) place(other, holders);
      }
    }
    ordered.add(closer);
  };
  for (const closer of closers) place(closer, []);
  return [...ordered];
}

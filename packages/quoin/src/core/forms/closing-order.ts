import { edgesOf } from '../plan/link';
import type { Layout, Plan } from '../plan/plan';
import { isStrict, type Recipe } from '../plan/recipe';
import { usedBy } from '../plan/relations';
import type { Closer, ScopeState } from '../scopes/state';
import { append, reach, walk } from '../support/walk';

/** The order that was worked out for some closers of a closing scope: their recipes, and where each went. */
interface Known {
  readonly recipes: readonly (Recipe | undefined)[];
  readonly positions: readonly number[];
}

/** Most scopes of a kind build what one before them did, so each layout remembers this many orders. */
const REMEMBERED = 32;
const known = /* @__PURE__ */ new WeakMap<Layout, Known[]>();

/**
 * Closers run newest first, which closes each instance before what it was built from. But what a `lazy` or a
 * `provider` builds is newer than its holder. This moves each such closer before the holder's in the list, so
 * that it runs after it, unless its instance depends on the holder.
 *
 * `closing` is given when the closers are all those of one scope that is closing.
 */
export function withDeferredFirst(plan: Plan, closers: readonly Closer[], closing?: ScopeState): Closer[] {
  if (!closing) return search(plan, closers, new Set());
  closing.order = undefined;
  closing.spent ??= new Set();
  const layout = plan.layout(closing.kind);
  const orders = known.get(layout) ?? [];
  const same = orders.find(
    ({ recipes }) =>
      recipes.length === closers.length && closers.every(({ recipe }, at) => recipe === recipes[at]),
  );
  if (same) return same.positions.map((at) => closers[at] as Closer);

  const searched = new Set<Recipe>();
  const ordered = search(plan, closers, searched, closing);
  // What a `Resolver` was asked may differ next time.
  if (closing.parent && ![...searched].some(({ asked }) => asked)) {
    const positions = new Map(closers.map((closer, at) => [closer, at]));
    const order = {
      recipes: closers.map(({ recipe }) => recipe),
      positions: ordered.map((closer) => positions.get(closer) as number),
    };
    known.set(layout, [order, ...orders].slice(0, REMEMBERED));
  }
  return ordered;
}

/** Works the order out. No definition is searched twice, and each that is joins `searched`. */
function search(
  plan: Plan,
  closers: readonly Closer[],
  searched: Set<Recipe>,
  closing?: ScopeState,
): Closer[] {
  // An outer scope's instances lead to nothing that closes here.
  const matters = ({ kind, shared }: Recipe): boolean => !closing || !shared || kind === closing.kind;
  const uses = (recipe: Recipe): Recipe[] => usedBy(plan, recipe).filter(matters);
  const closersOf = new Map<Recipe | undefined, Closer[]>();
  for (const closer of closers) append(closersOf, closer.recipe, closer);
  const ordered = new Set<Closer>();
  const placed = new Set<Recipe>();
  const place = (start: Recipe): void =>
    walk(
      start,
      (recipe) => !placed.has(recipe) && placed.add(recipe) && usedBy(plan, recipe, isStrict).filter(matters),
      (recipe) => closersOf.get(recipe)?.forEach((closer) => ordered.add(closer)),
    );

  // Tarjan's search: a loop is placed as a whole, after all that it leads to. Inside one, only strict edges bind.
  const stack: Recipe[] = [];
  const heights = new Map<Recipe, number>();
  const enter = (recipe: Recipe): Recipe[] | false =>
    !heights.has(recipe) && heights.set(recipe, stack.push(recipe)) && uses(recipe);
  const leave = (recipe: Recipe): void => {
    const own = heights.get(recipe) as number;
    const lowest = uses(recipe).reduce((low, used) => Math.min(low, heights.get(used) as number), own);
    heights.set(recipe, lowest);
    if (lowest < own) return;
    for (const member of stack.splice(own - 1).reverse()) {
      heights.set(member, Infinity);
      place(member);
    }
  };

  const deferred = new Set<Recipe>();
  for (const closer of closers) {
    const targets = reach(closer.recipe ? [closer.recipe] : [], uses, searched)
      .flatMap((recipe) => edgesOf(plan, recipe))
      .flatMap((one) => (isStrict(one) ? [] : one.targets.filter(matters)));
    reach(targets, uses, deferred)
      .flatMap((recipe) => closersOf.get(recipe) ?? [])
      .sort((a, b) => a.sequence - b.sequence)
      .forEach(({ recipe }) => walk(recipe as Recipe, enter, leave));
    ordered.add(closer);
  }
  return [...ordered];
}

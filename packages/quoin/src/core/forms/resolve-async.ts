// Asynchronous resolution only waits for the values of a recipe's edges. `construct` and `keep` do the rest.
import { cycle } from '../errors/failure';
import { link } from '../plan/link';
import type { Plan } from '../plan/plan';
import { isStrict, type Edge, type Recipe } from '../plan/recipe';
import { keep } from '../scopes/keep';
import { closedError, failureOf, isBuilt, isPresent, ownerOf } from '../scopes/lookup';
import { construct, NO_ARGS, read, refuse, resolve, resolveAllLater } from '../scopes/resolve';
import type { Args, Build, Creation, ScopeState } from '../scopes/state';
import { walk } from '../support/walk';
import { gathered } from './all';

/**
 * Whether `start`, or anything that it needs, is awaited. A loop counts as awaited, so that the creations find it.
 * `onLoop` is told of each, with the path that leads back to `first`.
 */
export function isAsync(
  plan: Plan,
  start: Recipe,
  onLoop?: (first: Recipe, path: readonly Recipe[]) => void,
): boolean {
  if (start.async === undefined) {
    walk(
      start,
      (recipe, path) => {
        if (recipe.async === 'searching') onLoop?.(recipe, path);
        return recipe.async === undefined && ((recipe.async = 'searching'), link(plan, recipe));
      },
      (recipe) => (recipe.async = recipe.node.spec.async || link(plan, recipe).some(({ async }) => async)),
    );
  }
  return !!start.async;
}

/** An instance on its way through promises, which would take one that has a `then` for one of their own. */
type Boxed = [instance: unknown];

/** The instance of `recipe`, after building what it needs. `waiter` is the creation that asks, if any. */
export function resolveAsync(
  recipe: Recipe,
  from: ScopeState,
  holder: ScopeState,
  args: Args,
  waiter?: Creation,
  consumer?: Recipe,
): Promise<Boxed> {
  // Not async itself, which would wrap the creation's promise in two more.
  try {
    const { shared } = recipe;
    const scope = isAsync(from.runtime.plan, recipe) && ownerOf(recipe, from, true);
    if (!scope || isBuilt(recipe, scope))
      return Promise.resolve([resolve(recipe, from, holder, args, consumer)]);
    let creation = scope.work?.get(recipe) as Creation | undefined;
    if (!creation?.waiters) creation = undefined;
    // Only joining a creation, or repeating a factory, can close a loop.
    if (waiter && (creation || !(shared || recipe.params))) refuseLoop(recipe, scope, waiter);
    creation ??= (
      shared && scope.enter
        ? scope.enter(begin, recipe, args)
        : begin(recipe, scope, shared ? scope : holder, args, consumer)
    ) as Creation;
    if (waiter) creation.waiters?.add(waiter);
    return creation.promise;
  } catch (error) {
    return Promise.reject(error);
  }
}

/** Throws if `waiter` is itself awaited, at any distance, by a creation of `recipe`: both would wait for ever. */
function refuseLoop(recipe: Recipe, scope: ScopeState, waiter: Creation): void {
  const paths = new Map([[waiter, [waiter.recipe.node, recipe.node]]]);
  for (const [creation, path] of paths) {
    if (!creation.waiters) continue;
    if (creation.recipe === recipe && creation.scope === scope) throw cycle(path);
    for (const outer of creation.waiters)
      if (!paths.has(outer)) paths.set(outer, [outer.recipe.node, ...path]);
  }
}

/** Starts a creation, which `holder` must wait for before it closes. */
const begin: Build = (recipe, scope, holder, args, consumer) => {
  refuse(recipe, scope, args, true);
  const creation: Creation = { recipe, scope, waiters: new Set(), promise: undefined as never };
  creation.promise = create(creation, holder, args, consumer);
  holder.track(creation, recipe.shared ? recipe : creation);
  return creation;
};

async function create(creation: Creation, holder: ScopeState, args: Args, consumer?: Recipe): Promise<Boxed> {
  const { recipe, scope } = creation;
  let values: unknown[] = [];
  let constructing = false;
  // Lets the creation be registered before any code can ask for it, and starts on an empty stack.
  await undefined;
  try {
    const boxes =
      recipe.edges?.map((one) => readAsync(one, creation, holder, args, consumer)) ??
      (recipe.needs as Recipe[]).map((need) => resolveAsync(need, scope, holder, NO_ARGS, creation, recipe));
    values = (await Promise.all(boxes)).map(([value]) => value);
    // Once its dependencies had settled, a plain `get` may have built it.
    if (isBuilt(recipe, scope)) return [resolve(recipe, scope, holder, args)];
    // Closing during start-up begins nothing more; nor does anything outlast a closing that gave up on it.
    if (holder.ended || (holder.closing && !holder.parent && holder.runtime.starting)) {
      throw closedError(holder, recipe.key);
    }
    constructing = true;
    const instance = construct(recipe, scope, holder, args, consumer, values);
    constructing = false;
    return [keep(recipe, holder, recipe.node.spec.async ? await instance : instance)];
  } catch (error) {
    // `construct` has put this recipe on the path of its own errors.
    throw constructing ? error : failureOf(error, recipe, scope, values);
  } finally {
    creation.waiters = undefined;
  }
}

/** Not async itself: a plain key must take as many turns by its edge as without one, or the order of building would vary. */
function readAsync(
  one: Edge,
  creation: Creation,
  holder: ScopeState,
  args: Args,
  consumer?: Recipe,
): Boxed | Promise<Boxed> {
  const { how, targets } = one;
  const { scope, recipe } = creation;
  const [first] = targets;
  if (how === 'all') {
    return resolveAllLater(targets, scope, holder, creation, recipe).then((all) => [
      gathered(one, scope, all),
    ]);
  }
  if (!first || !isStrict(one) || (how === 'optional' && !isPresent(first, scope))) {
    return [read(one, recipe, scope, holder, args, consumer, creation)];
  }
  return how === 'decorator'
    ? resolveAsync(first, scope, holder, args, creation, consumer)
    : resolveAsync(first, scope, holder, NO_ARGS, creation, recipe);
}

import { cycle } from '../errors/failure';
import { isStrict } from '../graph/node';
import type { Input, Recipe } from '../plan/recipe';
import { inContextOf } from './context';
import { failureOf } from './hints';
import { closeWithHook, isBuilt, keep, ownerOf } from './instances';
import { invoke } from './invoke';
import { closedError, isPresent } from './lookup';
import { gathered, NO_ARGS, read, resolve, type Args } from './resolve';
import type { Creation, ScopeState } from './state';

/** An instance on its way through promises, which would take one that has a `then` for one of their own. */
type Boxed = [instance: unknown];

/**
 * The instance of `recipe`, after building what it needs. `waiter` is the creation that asks, if any, and
 * `consumer` the definition that it is for.
 */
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
    const { shared, node } = recipe;
    const scope = node.async ? ownerOf(recipe, from) : from;
    let creation = shared ? (scope.work?.get(recipe) as Creation | undefined) : undefined;
    if (!creation?.waiters) creation = undefined;
    if (!node.async || isBuilt(recipe, scope) || (!creation && args.length < node.params)) {
      return Promise.resolve([resolve(recipe, from, holder, args, consumer)]);
    }
    // Only joining a creation, or repeating a factory, can close a loop.
    if (waiter && (creation || !(shared || node.params))) refuseLoop(recipe, scope, waiter);

    creation ??= begin(recipe, scope, shared ? scope : holder, args, consumer);
    if (waiter) creation.waiters?.add(waiter);
    return creation.promise;
  } catch (error) {
    return Promise.reject(error);
  }
}

/** Every instance of `recipes` that is there to be had, built side by side. */
export async function resolveAllAsync(
  recipes: readonly Recipe[],
  scope: ScopeState,
  holder: ScopeState,
  waiter?: Creation,
  consumer?: Recipe,
): Promise<unknown[]> {
  const present = recipes.filter((recipe) => isPresent(recipe, scope));
  const boxes = present.map((recipe) => resolveAsync(recipe, scope, holder, NO_ARGS, waiter, consumer));
  return (await Promise.all(boxes)).map(([instance]) => instance);
}

/** Throws if `waiter` is itself awaited, at any distance, by a creation of `recipe`: both would wait for ever. */
function refuseLoop(recipe: Recipe, scope: ScopeState, waiter: Creation): void {
  const paths = new Map([[waiter, [waiter.recipe, recipe]]]);
  for (const [creation, path] of paths) {
    if (!creation.waiters) continue;
    if (creation.recipe === recipe && creation.scope === scope) throw cycle(path);
    for (const outer of creation.waiters) if (!paths.has(outer)) paths.set(outer, [outer.recipe, ...path]);
  }
}

/** Starts a creation, which `home` must wait for before it closes. */
function begin(recipe: Recipe, scope: ScopeState, home: ScopeState, args: Args, consumer?: Recipe): Creation {
  const creation: Creation = { recipe, scope, waiters: new Set(), promise: undefined as never };
  const run = (): Promise<Boxed> => create(creation, home, args, consumer);
  creation.promise = recipe.shared && !scope.runtime.emit ? inContextOf(scope, run) : run();
  home.track(creation, recipe.shared ? recipe : creation);
  return creation;
}

async function create(creation: Creation, holder: ScopeState, args: Args, consumer?: Recipe): Promise<Boxed> {
  const { recipe, scope } = creation;
  let values: unknown[] = [];
  // Lets the creation be registered before any code can ask for it, and starts on an empty stack.
  await undefined;
  try {
    const boxes = recipe.node.plain
      ? recipe.needs.map((need) => resolveAsync(need, scope, holder, NO_ARGS, creation, recipe))
      : recipe.inputs.map((input) => readAsync(input, creation, holder, args, consumer));
    values = (await Promise.all(boxes)).map(([value]) => value);
    // Once its dependencies had settled, a plain `get` may have built it.
    if (isBuilt(recipe, scope)) return [resolve(recipe, scope, holder, args)];
    // Closing during start-up begins nothing more; nor does anything outlast a closing that gave up on it.
    if (holder.ended || (holder.closing && !holder.parent && holder.runtime.starting)) {
      throw closedError(holder, recipe.key);
    }
    const { busy } = recipe;
    let instance;
    recipe.busy = scope.serial;
    try {
      instance = invoke(recipe, scope, holder, values);
    } finally {
      recipe.busy = busy;
    }
    if (recipe.node.spec.async) instance = await instance;
    if (recipe.shared) keep(recipe, scope, instance);
    else if (recipe.onClose) closeWithHook(recipe, holder, instance);
    return [instance];
  } catch (error) {
    throw failureOf(error, recipe, values);
  } finally {
    creation.waiters = undefined;
  }
}

async function readAsync(
  input: Input,
  creation: Creation,
  holder: ScopeState,
  args: Args,
  consumer?: Recipe,
): Promise<Boxed> {
  const { how, targets } = input;
  const { scope, recipe } = creation;
  const [first] = targets;
  if (how === 'resolver' && recipe.node.spec.async) return [scope.runtime.view(creation)];
  if (how === 'all') {
    return [gathered(input, scope, await resolveAllAsync(targets, scope, holder, creation, recipe))];
  }
  if (!first || !isStrict(input) || (how === 'optional' && !isPresent(first, scope))) {
    return [read(input, recipe, scope, holder, args, consumer)];
  }
  return how === 'inner'
    ? resolveAsync(first, scope, holder, args, creation, consumer)
    : resolveAsync(first, scope, holder, NO_ARGS, creation, recipe);
}

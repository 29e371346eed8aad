// Keeping an instance, and noting how to close it.
import type { Recipe } from '../plan/recipe';
import { disposerOf } from './disposal';
import { finishWithHooks } from './finish';
import { ownerOf } from './lookup';
import type { ScopeState } from './state';

/** In a slot: the instance is `undefined`, where an empty slot means that there is none yet. */
export const UNDEFINED = /* @__PURE__ */ Symbol.for('quoin.undefined');

/** Stores an instance in `holder`, unless it is a factory's, and notes how to finish and close it. */
export function keep(recipe: Recipe, holder: ScopeState, instance: unknown): unknown {
  if (recipe.onClose !== undefined) closeWith(recipe, holder, instance);
  if (recipe.shared === false) return instance;
  const isSingle = recipe.slot < 0;
  if (isSingle) {
    recipe.value = instance;
    recipe.ready = true;
  } else holder.slots[recipe.slot] = instance === undefined ? UNDEFINED : instance;

  const dispose = recipe.onClose === undefined ? disposerOf(instance, isSingle) : undefined;
  if (dispose !== undefined) {
    const { inner, node } = recipe;
    const wrapped = inner && (inner.slot < 0 ? inner.value : ownerOf(inner, holder)?.slots[inner.slot]);
    const { lifetime, spec } = node;
    // A decorator that forwards to what it wraps, as a Proxy or a spread does, would dispose of that.
    if (spec.lent || lifetime === 'supplied' || disposerOf(wrapped) === dispose) markOwned(holder, instance);
    else if (!holder.runtime.owned.has(instance as object)) closeWith(recipe, holder, instance, dispose);
  }
  if (recipe.finishes === true) finishWithHooks(recipe, holder, instance);
  return instance;
}

/** Notes that somebody answers for `instance`, so that no definition which passes it on disposes of it. */
export function markOwned<T>(scope: ScopeState, instance: T): T {
  if (disposerOf(instance)) scope.runtime.owned.add(instance as object);
  return instance;
}

/** Has `scope` close `instance` by `dispose`, or else by its hook. Apart, so that `keep` makes no closure. */
export function closeWith(
  recipe: Recipe,
  scope: ScopeState,
  instance: unknown,
  dispose?: () => unknown,
): void {
  const { owned } = scope.runtime;
  const lent = owned.has(instance as object);
  markOwned(scope, instance);
  const run = (): unknown => {
    // A pool may hand the same object out again.
    if (!lent) owned.delete(instance as object);
    return dispose ? dispose.call(instance) : recipe.onClose?.(instance);
  };
  scope.addCloser(recipe, run, [instance]);
}

import { QuoinError } from '../errors/quoin-error';
import { placeName, type ScopeKind } from '../keys/scope-kind';
import type { Recipe } from '../plan/recipe';
import { disposerOf } from './disposal';
import { finishWithHook } from './finish';
import { PROMISE_HINT } from './hints';
import type { ScopeState } from './state';

/** In a slot: the instance is `undefined`, where an empty slot means that there is none yet. */
export const UNDEFINED = /* @__PURE__ */ Symbol.for('quoin.undefined');

/** The scope of `kind` that `from` sees: itself, a link or an ancestor. A missing link gives `undefined`. */
export function scopeOfKind(from: ScopeState, kind: ScopeKind): ScopeState | undefined {
  for (let scope: ScopeState | undefined = from; scope; scope = scope.parent) {
    const found = scope.kind === kind ? scope : scope.links?.get(kind);
    if (found) return found;
  }
  return undefined;
}

/** The scope that owns `recipe`, as seen from a scope of another kind. */
export function ownerOf(recipe: Recipe, from: ScopeState): ScopeState {
  const { kind } = recipe;
  if (!kind) return from.root;
  for (let scope = from.parent; scope; scope = scope.parent) if (scope.kind === kind) return scope;
  const linked = scopeOfKind(from, kind);
  if (linked && (linked === from || !linked.closing)) return linked;
  throw new QuoinError(
    linked ? 'LINK_CLOSED' : 'NOT_LINKED',
    `This needs a link from ${placeName(from.kind)} to an open ${placeName(kind)}. Call linkTo() with one.`,
    { steps: [recipe] },
  );
}

/** Whether `owner` holds an instance of `recipe`. */
export function isBuilt(recipe: Recipe, owner: ScopeState): boolean {
  return recipe.ready || (recipe.slot >= 0 && owner.slots[recipe.slot] !== undefined);
}

/** Stores a shared instance in its owner, and notes how to finish and close it. */
export function keep(recipe: Recipe, owner: ScopeState, instance: unknown): void {
  const isSingle = recipe.slot < 0;
  if (isSingle) {
    recipe.value = instance;
    recipe.ready = true;
  } else owner.slots[recipe.slot] = instance === undefined ? UNDEFINED : instance;

  if (recipe.onClose !== undefined) closeWithHook(recipe, owner, instance);
  else {
    const dispose = disposerOf(instance, isSingle);
    if (dispose !== undefined) closeWithDispose(recipe, owner, instance as object, dispose);
  }
  if (recipe.onFinish !== undefined) finishWithHook(recipe, owner, instance);
}

/** Notes that somebody answers for `instance`, so that no definition which passes it on disposes of it. */
export function markOwned<T>(scope: ScopeState, instance: T): T {
  if (disposerOf(instance)) scope.runtime.owned.add(instance as object);
  return instance;
}

// The closures are made apart from `keep`, which would otherwise allocate their context on every call.

export function closeWithHook(recipe: Recipe, scope: ScopeState, instance: unknown): void {
  const hint = instance instanceof Promise ? `Its instance ${PROMISE_HINT}` : undefined;
  closeWith(recipe, scope, instance, () => recipe.onClose?.(instance), hint);
}

const DISPOSE_HINT =
  'Quoin called its Symbol.dispose or Symbol.asyncDispose. To opt out, give the definition an .onClose().';

function closeWithDispose(recipe: Recipe, owner: ScopeState, instance: object, dispose: () => unknown): void {
  const { inner } = recipe;
  const wrapped =
    inner?.kind && !inner.ready ? scopeOfKind(owner, inner.kind)?.slots[inner.slot] : inner?.value;
  // A decorator that forwards to what it wraps, as a Proxy or a spread does, would dispose of that.
  if (recipe.node.lifetime === 'supplied' || disposerOf(wrapped) === dispose) markOwned(owner, instance);
  else if (!owner.runtime.owned.has(instance)) {
    closeWith(recipe, owner, instance, () => dispose.call(instance), DISPOSE_HINT);
  }
}

function closeWith(
  recipe: Recipe,
  scope: ScopeState,
  instance: unknown,
  close: () => unknown,
  hint: string | undefined,
): void {
  const { owned } = scope.runtime;
  const lent = owned.has(instance as object);
  markOwned(scope, instance);
  const run = (): unknown => {
    // A pool may hand the same object out again.
    if (!lent) owned.delete(instance as object);
    return close();
  };
  scope.addCloser(recipe, run, hint);
}

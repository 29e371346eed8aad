// Finding a recipe, its owner, and what the owner has of it.
import { failure } from '../errors/failure';
import { QuoinError } from '../errors/quoin-error';
import { placeName } from '../keys/scope-kind';
import type { Plan } from '../plan/plan';
import type { Recipe } from '../plan/recipe';
import type { Key } from '../types/ids';
import type { Module } from '../types/modules';
import type { ScopeState } from './state';

export function closedError(scope: ScopeState, key?: Key): QuoinError {
  const cure =
    key && !scope.ended
      ? 'It is still closing: list what a close hook needs in deps, and that closes after the hook.'
      : 'Use an open one.';
  return new QuoinError('CLOSED', `Cannot use ${placeName(scope.kind)} after close(). ${cure}`, {
    steps: key && [{ key }],
  });
}

/** Refuses something that only the full container has. */
export function lacks(what: string): never {
  throw new QuoinError('NOT_IN_MINI', `quoin/mini has no ${what}. Use the createContainer of "quoin".`);
}

/** The recipe for `key` as seen from `scope`, or an error that explains its absence. */
export function required(plan: Plan, scope: ScopeState, key: Key, viewer?: Module): Recipe {
  const recipe = plan.find(key, scope.kind, viewer);
  if (!recipe) throw new QuoinError(...plan.graph.missing(key, scope.kind, viewer), { steps: [{ key }] });
  scope.runtime.found?.(scope, recipe);
  return recipe;
}

/** The scope that owns `recipe`, as seen from `from`: itself, an ancestor or a link. Only a link can be missing. */
export function ownerOf(recipe: Recipe, from: ScopeState, needed: true): ScopeState;
export function ownerOf(recipe: Recipe, from: ScopeState): ScopeState | undefined;
export function ownerOf(recipe: Recipe, from: ScopeState, needed?: true): ScopeState | undefined {
  let scope: ScopeState | undefined = recipe.kind ? from : from.root;
  while (scope && scope.kind !== recipe.kind) scope = scope.parent;
  return scope ?? from.runtime.linked?.(from, recipe, needed) ?? (needed && lacks('links'));
}

/** Whether `owner` holds an instance of `recipe`. */
export function isBuilt(recipe: Recipe, owner: ScopeState): boolean {
  return recipe.ready || (recipe.slot >= 0 && owner.slots[recipe.slot] !== undefined);
}

/** False for what is declared but not there to be had: an unsupplied key, an unmade link, an unanswered external. */
export function isPresent(recipe: Recipe, scope: ScopeState): boolean {
  const owner = ownerOf(recipe, scope);
  const { inner, node } = recipe;
  const { lifetime, spec } = node;
  if (!owner) return false;
  if (inner) return isPresent(inner, owner);
  // A closed link counts as present, so that asking for it is an error.
  return lifetime === 'supplied' ? isBuilt(recipe, owner) || owner.ended : (spec.present?.() ?? true);
}

/** The error of `recipe`, whose creation threw `error` when its edges had these `values`. */
export function failureOf(
  error: unknown,
  recipe: Recipe,
  scope: ScopeState,
  values: readonly unknown[],
): QuoinError {
  return failure(error, recipe.node, () => scope.runtime.hint?.('built', recipe, values, error));
}

/** What a look-up through `scope` throws for `error`: the definition's own, if the scope is to rethrow that. */
export function surfaced(error: unknown, from: ScopeState): unknown {
  const { code, cause } = error as QuoinError;
  let scope: ScopeState | undefined = from;
  while (scope && !scope.options?.rethrow) scope = scope.parent;
  return code === 'CREATION_FAILED' && scope?.options?.rethrow?.(cause) ? cause : error;
}

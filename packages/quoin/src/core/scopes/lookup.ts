import { QuoinError } from '../errors/quoin-error';
import { askExtensions } from '../graph';
import { explainMissing } from '../graph/missing';
import { placeName } from '../keys/scope-kind';
import type { Recipe } from '../plan/recipe';
import type { Key } from '../types/ids';
import { isBuilt, scopeOfKind } from './instances';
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

/** The recipe for `key` as seen from `scope`, or an error that explains its absence. */
export function required(scope: ScopeState, key: Key): Recipe {
  const recipe = scope.layout.find(key);
  if (recipe) return recipe;
  throw new QuoinError(...explainMissing(scope.runtime.plan.graph, scope.kind, key), { steps: [{ key }] });
}

/** False for what is declared but not there to be had: an unsupplied key, an unmade link, an unanswered external. */
export function isPresent(recipe: Recipe, scope: ScopeState): boolean {
  const { kind, inner, node } = recipe;
  const owner = kind ? scopeOfKind(scope, kind) : scope.root;
  if (!owner) return false;
  if (inner) return isPresent(inner, owner);
  // A closed link counts as present, so that asking for it is an error.
  if (node.lifetime === 'supplied') return isBuilt(recipe, owner) || owner.ended;
  return !!(node.source ?? askExtensions(scope.runtime.options, node.key));
}

/** What a look-up through `scope` throws for `error`: the definition's own, if the scope is to rethrow that. */
export function surfaced(error: unknown, scope: ScopeState): unknown {
  const { code, cause } = error as QuoinError;
  return code === 'CREATION_FAILED' && scope.rethrow?.(cause) ? cause : error;
}

import type { Recipe } from '../plan/recipe';
import { inContextOf } from './context';
import { observe } from './observe';
import type { ScopeState } from './state';

export type Constructor = new (...args: unknown[]) => unknown;

function call({ create, key, node }: Recipe, values: unknown[]): unknown {
  const args = node.pack ? node.pack(values) : values;
  return create ? create(...args) : new (key as Constructor)(...args);
}

/** Calls the constructor or `create` with the values of the recipe's inputs. */
export function invoke(recipe: Recipe, scope: ScopeState, holder: ScopeState, values: unknown[]): unknown {
  return recipe.asked || scope.runtime.emit
    ? invokeWatched(recipe, scope, holder, values)
    : call(recipe, values);
}

/** The same, with events, and noting what it asks of its `Resolver`. */
function invokeWatched(recipe: Recipe, scope: ScopeState, holder: ScopeState, values: unknown[]): unknown {
  const { asker } = scope;
  if (recipe.asked) scope.asker = recipe;
  scope.refresh();
  try {
    // Only the call changes context, so that listeners can tell who asked.
    const run = (): unknown => inContextOf(holder, () => call(recipe, values));
    return observe('built', recipe, scope, run, recipe.node.spec.async);
  } finally {
    scope.asker = asker;
    scope.refresh();
  }
}

// The dependencies that are functions: they get their key later, when they are called.
import { recent } from '../definitions/format';
import { keyName, QuoinError } from '../errors/quoin-error';
import { linkKey } from '../plan/link';
import type { Recipe } from '../plan/recipe';
import { closedError, required, surfaced } from '../scopes/lookup';
import { resolve, resolveLater, type Form } from '../scopes/resolve';
import type { Args, ScopeState } from '../scopes/state';
import type { Calls, IdOf, Key, Need, ValueOf } from '../types/ids';
import type { Dependency } from '../types/wiring';
import { withDeferredFirst } from './closing-order';

/**
 * What {@link provider} returns: a dependency on a function that passes its arguments to a definition's
 * `param`s.
 */
export interface ProviderDependency<T, Id> extends Dependency<(...args: unknown[]) => T, Id> {
  /** Declares the types of the function's arguments, so that `tsc` checks them against the definition. */
  taking<Args extends unknown[]>(): Dependency<(...args: Args) => T, Id | Calls<Id, Args>>;
}

/** What `key` leads to for a definition, found at each call, as the graph may have changed. */
function targetOf(key: Key, recipe: Recipe, scope: ScopeState): Recipe {
  const { runtime, ended, spent } = scope;
  if (ended) throw closedError(scope, key);
  const target = required(runtime.planFor?.(recipe) ?? runtime.plan, scope, key, recipe.node.source);
  if (!(target.shared && spent?.has(target))) return target;
  const reason = `${keyName(key)} has closed already, because it depends on what is closing now.`;
  throw new QuoinError('CLOSED', reason, { steps: [recipe.node, target.node] });
}

export const deferredForm: Form = {
  defers: true,
  link: (edge, recipe, plan) => linkKey(edge, recipe, plan),
  read({ key }, recipe, scope, holder) {
    scope.order = holder.order = withDeferredFirst;
    return (...args: Args): unknown => {
      try {
        return resolve(
          targetOf(key as Key, recipe, scope),
          scope,
          holder.ended ? scope : holder,
          args,
          recipe,
        );
      } catch (error) {
        throw surfaced(error, holder);
      }
    };
  },
};

const providerAsyncForm: Form = {
  defers: true,
  link: (edge, recipe, plan) => linkKey(edge, recipe, plan),
  read({ key }, recipe, scope, holder, _args, _consumer, creation) {
    scope.order = holder.order = withDeferredFirst;
    return async (...args: Args): Promise<unknown> => {
      try {
        const target = targetOf(key as Key, recipe, scope);
        return (await resolveLater(target, scope, holder.ended ? scope : holder, args, creation, recipe))[0];
      } catch (error) {
        throw surfaced(error, holder);
      }
    };
  },
};

/**
 * In `deps`: injects a function that returns the key's instance. Use it to break a cycle, and call it after
 * construction.
 */
export function lazy<K extends Key>(key: K): Dependency<() => ValueOf<K>, Need<IdOf<K>>> {
  return { quoin: 'lazy', key, form2: deferredForm } as never;
}

/**
 * In `deps`: injects a function that returns the key's instance. Its arguments go to the definition's
 * `param`s.
 */
export function provider<K extends Key>(key: K): ProviderDependency<ValueOf<K>, Need<IdOf<K>>> {
  const dependency = { quoin: 'provider', key, form2: deferredForm, taking: (): unknown => dependency };
  return dependency as never;
}

/**
 * Like {@link provider}, but the function returns a promise. Use it if the definition, or something that it
 * needs, is async.
 */
export function providerAsync<K extends Key>(
  key: K,
): ProviderDependency<Promise<Awaited<ValueOf<K>>>, Need<IdOf<K>>> {
  const dependency: never = recent('providerAsync', 'providerAsync()', {
    of: key,
    form2: providerAsyncForm,
    taking: () => dependency,
  });
  return dependency;
}

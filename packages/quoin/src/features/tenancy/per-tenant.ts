import {
  factory,
  factoryAsync,
  lazy,
  Resolver,
  withOptions,
  type Definition,
  type IdOf,
  type Key,
  type Need,
  type ValueOf,
} from '../../core';
import { TenantId } from './keys';
import { checkId } from './refusals';

/** The id of each key in a union. */
type IdOfEach<K> = K extends unknown ? Need<IdOf<K>> : never;

/** The signature of {@link perTenant}. */
export type PerTenant = <
  K extends Key,
  Usual extends Key<ValueOf<K>>,
  Special extends Readonly<Record<string, Key<ValueOf<K>>>>,
>(
  key: K,
  usual: Usual,
  special: Special,
) => Definition<
  ValueOf<K>,
  IdOf<K>,
  'TenantId' | IdOfEach<Usual | Special[keyof Special]>,
  'inside within()'
>;

/**
 * Defines `key` as the instance of `usual`, except in the tenants that `special` maps to another key. Each of
 * those keys has an ordinary definition, which is checked with the graph. A tenant builds only its own.
 *
 * @function
 */
export const perTenant: PerTenant = (key: Key, usual: Key, special: Readonly<Record<string, Key>>) => {
  const { keys, indexFor } = choices(usual, special);
  // A factory neither keeps nor closes its result, so the instance has the lifetime of its own definition.
  return passing(factory(key, [TenantId, ...keys.map(lazy)], (id, ...getters) => getters[indexFor(id)]?.()));
};

/**
 * {@link perTenant} for choices that are async, or need something that is.
 *
 * @function
 */
export const perTenantAsync: PerTenant = (key: Key, usual: Key, special: Readonly<Record<string, Key>>) => {
  const { keys, indexFor } = choices(usual, special);
  // The lazy dependencies are never called: they put the choices in the graph.
  return passing(
    factoryAsync(key, [TenantId, Resolver, ...keys.map(lazy)], (id, scope) =>
      scope.getAsync(keys[indexFor(id)] ?? usual),
    ),
  );
};

/** The choice has been intercepted already, and must not be again. */
const passing = (definition: Definition): never => withOptions(definition, { internal: true });

function choices(
  usual: Key,
  special: Readonly<Record<string, Key>>,
): { keys: Key[]; indexFor(id: string): number } {
  Object.keys(special).forEach(checkId);
  const keys = [...new Set([usual, ...Object.values(special)])];
  const indexes = new Map(Object.entries(special).map(([id, key]) => [id, keys.indexOf(key)]));
  return { keys, indexFor: (id) => indexes.get(id) ?? 0 };
}

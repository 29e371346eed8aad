import {
  defineModule,
  named,
  property,
  QuoinError,
  Resolver,
  scoped,
  sharedAcrossCopies,
  supplied,
  token,
  value,
  within,
  type Container,
  type IdOf,
  type InScope,
  type Key,
  type NoInfer,
  type Module,
  type Parser,
  type Scope,
  type Supplied,
  type ValueOf,
} from '../../core';
import { TenantId, TenantScope } from './keys';

/** A container, or the properties that it is about to have. */
export type PropertySource = Pick<Container, 'getProperty'>;

/** Reads one property of one tenant, or throws. */
type Reader = (container: PropertySource, tenantId: string) => unknown;

/** Every tenant property leaves its reader in the container, which is how start-up finds them all. */
const Readers = /* @__PURE__ */ sharedAcrossCopies('TenantProperty', () =>
  token('TenantProperty').of<Reader>(),
);

/** Text needs no parser; any other type does. */
type TenantPropertyOptions<T> = string extends T
  ? [options?: { readonly default?: T; readonly parse?: Parser<T> }]
  : [options: { readonly default?: T; readonly parse: Parser<T> }];

/**
 * Returns a module that defines `key` in each tenant as a setting. Its value is the property
 * `tenants.<id>.<name>`, or else the property `name`, or else the default.
 */
export function tenantProperty<K extends Key>(
  key: K,
  name: string,
  ...[options]: NoInfer<TenantPropertyOptions<ValueOf<K>>>
): Module<InScope<'tenant', IdOf<K> | 'TenantId' | Supplied<'TenantId'>>, never> {
  const parsing = { ...options };
  const read: Reader = (container, tenantId) => {
    const own = `tenants.${tenantId}.${name}`;
    const general = container.getProperty(own) === undefined && container.getProperty(name) !== undefined;
    return container.getProperty(general ? name : own, parsing);
  };
  return defineModule(`tenant property ${name}`, [
    value(named(Readers, name), read),
    within(TenantScope, [
      supplied(TenantId),
      // The last dependency is there to have the general value checked with the graph, and its name known to `quoin/node`.
      scoped(
        key as Key,
        [TenantId, Resolver, property(name, { ...parsing, default: undefined, perTenant: true })],
        (id, scope) => read((scope as Scope).parent as Container, id),
      ),
    ]),
  ]) as never;
}

/** Throws one error that lists every missing or unparsable property of these tenants. */
export function checkTenantProperties(
  container: Container,
  tenantIds: readonly string[],
  properties: PropertySource = container,
): void {
  const readers = container.getAll(Readers);
  const errors: Error[] = [];
  for (const id of tenantIds) {
    for (const read of readers) {
      try {
        read(properties, id);
      } catch (error) {
        errors.push(error as Error);
      }
    }
  }
  if (errors.length === 0) return;
  const lines = ['Some tenants cannot be served:', ...errors.map(({ message }) => message)];
  throw new QuoinError('INVALID_TENANT_PROPERTIES', lines.join('\n- '), { errors });
}

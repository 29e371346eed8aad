import type { Container } from '@quoin/bookshop';
import {
  createTenants,
  firstOf,
  fixedTenant,
  fromHeader,
  fromSubdomain,
  requestScope,
  runInScope,
  ShopDirectory,
  type ScopeMiddleware,
  type ScopeOf,
  type Tenants,
} from '@quoin/bookshop/server';
import { Settings } from '../configuration';
import type { ApiContainer } from '../container';
import { Logger } from '../logger';
import { RequestScope } from '../module';

export type ShopRequestScope = ScopeOf<ApiContainer, typeof RequestScope>;

/** Opens each shop's scope when it is first needed, by a request or by a job. */
export function shopTenants(
  container: ApiContainer,
): Tenants<ApiContainer extends Container<infer Provides> ? Provides : never> {
  const logger = container.get(Logger);
  const directory = container.get(ShopDirectory);
  return createTenants(container, {
    exists: async (id) => (await directory.find(id)) !== undefined,
    around: runInScope,
    onCloseError: (err, tenant) => logger.error({ err, tenant }, 'a shop failed to close'),
  });
}

/** The middleware that puts a request in the scope of its shop. */
export function shopScope(
  container: ApiContainer,
  tenants: ReturnType<typeof shopTenants>,
): ScopeMiddleware<ShopRequestScope> {
  const { baseDomain, defaultShop } = container.get(Settings);
  const logger = container.get(Logger);
  return requestScope(tenants, RequestScope, {
    tenant: firstOf(fromHeader(), fromSubdomain(baseDomain, { ignore: ['www'] }), fixedTenant(defaultShop)),
    around: runInScope,
    onCloseError: (err) => logger.error({ err }, 'a request failed to close'),
  });
}

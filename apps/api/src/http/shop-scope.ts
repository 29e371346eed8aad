import {
  firstOf,
  fixedTenant,
  fromHeader,
  fromSubdomain,
  requestScope,
  runInScope,
  type ScopeMiddleware,
} from '@quoin/bookshop/server';
import type { Settings } from '../configuration';
import type { Logger } from '../logger';
import { RequestScope, type ShopRequestScope } from '../scopes';
import type { ShopTenants } from '../shop-tenants';

/** The middleware that puts a request in the scope of its shop. */
export function shopScope(
  tenants: ShopTenants,
  { baseDomain, defaultShop }: Settings,
  logger: Logger,
): ScopeMiddleware<ShopRequestScope> {
  return requestScope(tenants, RequestScope, {
    tenant: firstOf(fromHeader(), fromSubdomain(baseDomain, { ignore: ['www'] }), fixedTenant(defaultShop)),
    around: runInScope,
    onCloseError: (err) => logger.error({ err }, 'a request failed to close'),
  });
}

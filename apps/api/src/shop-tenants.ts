import { token, type Container } from '@quoin/bookshop';
import { createTenants, runInScope, type ShopDirectory, type Tenants } from '@quoin/bookshop/server';
import type { ApiContainer } from './container';
import type { Logger } from './logger';

/** The shops' scopes, which requests and jobs share. */
export type ShopTenants = Tenants<ApiContainer extends Container<infer Provides> ? Provides : never>;
export const ShopTenants = token('ShopTenants').of<ShopTenants>();

/** Opens each shop's scope when it is first needed. */
export function openShopTenants(
  container: ApiContainer,
  directory: ShopDirectory,
  logger: Logger,
): ShopTenants {
  return createTenants(container, {
    exists: async (id) => (await directory.find(id)) !== undefined,
    around: runInScope,
    onCloseError: (err, tenant) => logger.error({ err, tenant }, 'a shop failed to close'),
  });
}

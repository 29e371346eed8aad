import { token, withScope, type Container, type ValueOf } from '@quoin/bookshop';
import { createTenants, runInScope, ShopDirectory, type Tenants } from '@quoin/bookshop/server';
import { ExpireOrder } from './jobs/expire-order';
import type { ExpiryJob } from './jobs/job-queue';
import type { Logger } from './logger';
import { JobScope, LookUpScope, type inLookUps, type InShops } from './scopes';

/** The shops, for what must outlive a change of the database's password. */
export const AllShops = token('AllShops').of<ShopDirectory>();

/** Asks the directory that is in force at each call, and so holds nothing of the database. */
export function allShops(container: ValueOf<typeof inLookUps>): ShopDirectory {
  return {
    list: () => withScope(container, LookUpScope, (scope) => scope.get(ShopDirectory).list()),
    find: (id) => withScope(container, LookUpScope, (scope) => scope.get(ShopDirectory).find(id)),
  };
}

/** The shops' scopes, which requests and jobs share. */
export type ShopTenants = Tenants<InShops>;
export const ShopTenants = token('ShopTenants').of<ShopTenants>();

/** Opens each shop's scope when it is first needed. */
export function openShopTenants(
  container: Container<InShops>,
  shops: ShopDirectory,
  logger: Logger,
): ShopTenants {
  return createTenants(container, {
    exists: async (id) => (await shops.find(id)) !== undefined,
    around: runInScope,
    onCloseError: (err, tenant) => logger.error({ err, tenant }, 'a shop failed to close'),
  });
}

/** Runs a job from the queue in the shop that queued it. */
export function expireInShop(tenants: ShopTenants, { tenantId, orderId }: ExpiryJob): Promise<void> {
  return tenants.run(tenantId, (shop) =>
    withScope(shop, JobScope, (job) => job.get(ExpireOrder).run(orderId), { around: runInScope }),
  );
}

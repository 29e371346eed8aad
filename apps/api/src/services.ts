import { appOf, defineModule, healthCheck, optional, service, single, startupTask } from '@quoin/bookshop';
import { httpService, ShopDirectory } from '@quoin/bookshop/server';
import { Settings } from './configuration';
import { Database } from './database/database';
import { createApp } from './http/app';
import { InFront, listen } from './http/listen';
import { shopScope } from './http/shop-scope';
import { JobQueue } from './jobs/job-queue';
import { Logger } from './logger';
import { inLookUps, inShops } from './scopes';
import { AllShops, allShops, expireInShop, openShopTenants, ShopTenants } from './shop-tenants';

// #region services
/** What the process does. The listener reaches the database only through scopes, so a new password leaves it running. */
export const servicesModule = defineModule('services', [
  single(AllShops, [inLookUps], allShops).private(),
  single(ShopTenants, [inShops, AllShops, Logger], openShopTenants).private(),
  startupTask('default shop', [Settings, ShopDirectory], async ({ defaultShop }, directory) => {
    if (await directory.find(defaultShop)) return;
    throw new Error(`DEFAULT_SHOP is "${defaultShop}", and there is no such shop.`);
  }),
  healthCheck('database', [Database], (database) => database.ping()),
  healthCheck('job queue', [JobQueue], (queue) => queue.check()),
  service('order expiry', [JobQueue, ShopTenants], (queue, tenants, { signal, fail }) => {
    const working = queue.work((job) => expireInShop(tenants, job), signal).catch(fail);
    return () => working;
  }),
  httpService(
    'http',
    [ShopTenants, AllShops, Settings, Logger, optional(InFront)],
    (tenants, shops, settings, logger, inFront) => {
      const app = createApp(appOf(tenants.container), shops, shopScope(tenants, settings, logger), logger);
      return listen(inFront?.(app) ?? app, settings, logger);
    },
  ),
]);
// #endregion

import { defineModule, healthCheck, service, single, startupTask, type ModuleOf } from '@quoin/bookshop';
import { httpService, ShopDirectory } from '@quoin/bookshop/server';
import { Settings } from './configuration';
import type { ApiContainer } from './container';
import { Database } from './database/database';
import { createApp } from './http/app';
import { listen } from './http/listen';
import { shopScope } from './http/shop-scope';
import { expireInShop } from './jobs/expire-order';
import { JobQueue } from './jobs/job-queue';
import { Logger } from './logger';
import { openShopTenants, ShopTenants } from './shop-tenants';

type Needs = [typeof Database, typeof JobQueue, typeof Logger, typeof Settings, typeof ShopDirectory];

// #region services
/** What the process does. Requests and jobs open scopes, so it is told which container it ends up in. */
export function servicesModule(container: () => ApiContainer): ModuleOf<[], Needs> {
  return defineModule('services', [
    single(ShopTenants, [ShopDirectory, Logger], (directory, logger) =>
      openShopTenants(container(), directory, logger),
    ).private(),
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
    httpService('http', [ShopTenants, Settings, Logger], (tenants, settings, logger) =>
      listen(createApp(container(), shopScope(tenants, settings, logger)), settings, logger),
    ),
  ]);
}
// #endregion

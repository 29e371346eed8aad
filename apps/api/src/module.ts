import {
  asInteger,
  BookRepository,
  defineModule,
  property,
  scoped,
  single,
  singleAsync,
  supplied,
  within,
} from '@quoin/bookshop';
import {
  CollectWithinMs,
  HonoContext,
  LayoutStore,
  OfferStore,
  OrderStore,
  ShopDirectory,
  TenantId,
  TenantScope,
} from '@quoin/bookshop/server';
import { asPeriod, asPostgresUrl, asText, configurationModule, Settings } from './configuration';
import { Database } from './database/database';
import { ShopDatabase } from './database/shop-database';
import { asTrustedProxies, privateNetworks, Senders } from './http/senders';
import { ExpireOrder } from './jobs/expire-order';
import { JobQueue } from './jobs/job-queue';
import { createLogger, Logger } from './logger';
import { JobScope, RequestScope } from './scopes';
import { StaffGuard } from './staff/staff-guard';
import { StaffTokens } from './staff/staff-tokens';
import { OrderKeys } from './stores/order-keys';
import { OrderLedger } from './stores/order-ledger';
import { OrderLimit } from './stores/order-limit';
import { SqlBooks } from './stores/sql-books';
import { SqlLayouts } from './stores/sql-layouts';
import { SqlOffers } from './stores/sql-offers';
import { SqlOrders } from './stores/sql-orders';
import { SqlShops } from './stores/sql-shops';
import { Stockroom } from './stores/stockroom';

/** What this host gives the features: SQL behind their ports, logs and staff access. */
export const platformModule = defineModule('api', [
  configurationModule,
  single(Logger, [Settings], createLogger),
  singleAsync(
    Database,
    [
      property('DATABASE_URL', { parse: asPostgresUrl, default: '' }),
      property('DATA_DIR', { parse: asText, default: '.data' }),
      property('DATABASE_TIMEOUT', { parse: asPeriod('100ms', '1h'), default: 10_000 }),
      Logger,
    ],
    (url, dataDir, timeoutMs, logger) =>
      Database.open(url, dataDir, timeoutMs, () =>
        logger.info('waiting for another process to finish migrating'),
      ),
  ).onClose((database) => database.close()),
  single(SqlShops, [Database, Logger]).bind(ShopDirectory),
  single(JobQueue, [Database, Logger], (database, logger) => new JobQueue(database.executeForJobs, logger)),
  single(
    CollectWithinMs,
    [property('COLLECT_WITHIN', { parse: asPeriod('0', '365d'), default: 604_800_000 })],
    (ms) => ms,
  ),
  single(Senders, [property('TRUSTED_PROXIES', { parse: asTrustedProxies, default: privateNetworks })]),
  single(OrderLimit, [
    property('ORDER_LIMIT', { parse: asInteger({ min: 0 }), default: 100 }),
    property('ORDER_LIMIT_WINDOW', { parse: asPeriod('1s', '365d'), default: 600_000 }),
  ]),

  within(TenantScope, [
    scoped(ShopDatabase, [TenantId, Database]),
    scoped(SqlBooks, [ShopDatabase]).bind(BookRepository),
    scoped(SqlLayouts, [ShopDatabase]).bind(LayoutStore),
    scoped(SqlOffers, [ShopDatabase]).bind(OfferStore),
    scoped(SqlOrders, [ShopDatabase, JobQueue, OrderLimit]).bind(OrderStore),
    scoped(OrderKeys, [ShopDatabase, OrderLimit]),
    scoped(OrderLedger, [ShopDatabase, JobQueue]),
    scoped(Stockroom, [ShopDatabase]),
  ]),

  within(RequestScope, [supplied(HonoContext), scoped(StaffGuard, [HonoContext, TenantId, StaffTokens])]),
  within(JobScope, [scoped(ExpireOrder, [OrderLedger, Logger])]),
]);

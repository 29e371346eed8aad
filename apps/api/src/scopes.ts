import {
  BookRepository,
  CurrentShop,
  defineScope,
  opens,
  type Container,
  type ValueOf,
} from '@quoin/bookshop';
import {
  HonoContext,
  LayoutEditor,
  OfferDesk,
  OrderDesk,
  ShopDirectory,
  TenantScope,
  type ScopeOf,
} from '@quoin/bookshop/server';
import { Senders } from './http/senders';
import { ExpireOrder } from './jobs/expire-order';
import { Logger } from './logger';
import { StaffGuard } from './staff/staff-guard';
import { OrderKeys } from './stores/order-keys';
import { OrderLedger } from './stores/order-ledger';
import { Stockroom } from './stores/stockroom';

/** One request, and one run of a job, each under its shop's scope. */
export const RequestScope = defineScope('request', { parent: TenantScope });
export const JobScope = defineScope('job', { parent: TenantScope });
/** One question about the shops, which is asked before there is a shop. */
export const LookUpScope = defineScope('look-up');

// #region opens
/** What routes and jobs may get from their scopes. Any other key does not compile, and the graph has these edges. */
export const inShops = opens(
  RequestScope,
  [
    BookRepository,
    CurrentShop,
    LayoutEditor,
    Logger,
    OfferDesk,
    OrderDesk,
    OrderKeys,
    OrderLedger,
    Senders,
    StaffGuard,
    Stockroom,
  ],
  [HonoContext],
).and(JobScope, [ExpireOrder]);
// #endregion

export const inLookUps = opens(LookUpScope, [ShopDirectory]);

export type InShops = ValueOf<typeof inShops> extends Container<infer Provides> ? Provides : never;
export type ShopRequestScope = ScopeOf<ValueOf<typeof inShops>, typeof RequestScope>;

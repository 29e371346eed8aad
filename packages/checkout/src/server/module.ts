import { CurrentShop } from '@quoin/data';
import { dataServerModule } from '@quoin/data/server';
import { defineModule, optional, scoped, within } from 'quoin';
import { TenantScope } from 'quoin/tenancy';
import { OfferDesk } from './offer-desk';
import { OfferStore } from './offer-store';
import { CollectWithinMs, OrderDesk } from './order-desk';
import { OrderStore } from './order-store';

/** The server's side of checkout. It needs an {@link OrderStore} and an {@link OfferStore} for each tenant. */
export const checkoutServerModule = defineModule('checkout/server', [
  dataServerModule,
  within(TenantScope, [
    scoped(OrderDesk, [OrderStore, CurrentShop, optional(CollectWithinMs)]),
    scoped(OfferDesk, [OfferStore]),
  ]),
]);

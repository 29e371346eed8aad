export { customerSchema } from '../orders/customer-schema';
export { orderLimits } from '../orders/order';
export { checkoutServerModule } from './module';
export { OfferDesk } from './offer-desk';
export { OfferStore } from './offer-store';
export { CollectWithinMs, OrderDesk } from './order-desk';
export { OrderStore, type OrderTransaction } from './order-store';

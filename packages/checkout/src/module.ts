import {
  Catalogue,
  Connection,
  CurrentShop,
  dataModule,
  DeviceStorage,
  DeviceStore,
  Notices,
  ShopApi,
  ShopScope,
  type DataNeeds,
  type DataProvides,
} from '@quoin/data';
import {
  defineModule,
  param,
  scoped,
  scopedAsync,
  single,
  startupTask,
  value,
  within,
  type ModuleOf,
} from 'quoin';
import { SavedState, savedStateModule, StateStorage, viewModel } from 'quoin/view-model';
import { AddToCartViewModel } from './cart/add-to-cart-view-model';
import { Cart } from './cart/cart';
import { CartViewModel } from './cart/cart-view-model';
import { RefreshCart } from './cart/refresh-cart';
import { CheckoutViewModel } from './orders/checkout-view-model';
import { HttpOrders } from './orders/http-orders';
import { OrderRepository } from './orders/order-repository';
import { OrderViewModel } from './orders/order-view-model';
import { OrderWatch } from './orders/order-watch';
import { PendingOrderViewModel } from './orders/pending-order-view-model';
import { PlaceOrder } from './orders/place-order';
import { Receipts } from './orders/receipts';
import { ReceiptsViewModel } from './orders/receipts-view-model';
import { Clock, RandomId } from './platform';
import { HttpOffers } from './pricing/http-offers';
import { OfferRepository } from './pricing/offer-repository';

type InShop = [
  typeof Cart,
  typeof OfferRepository,
  typeof OrderRepository,
  typeof PlaceOrder,
  typeof AddToCartViewModel,
  typeof CartViewModel,
  typeof CheckoutViewModel,
  [typeof OrderViewModel, [id: string]],
  typeof PendingOrderViewModel,
  typeof ReceiptsViewModel,
];

/** The cart, coupons and orders. */
export const checkoutModule: ModuleOf<
  [...DataProvides, typeof Clock, typeof SavedState, typeof StateStorage, [typeof ShopScope, ...InShop]],
  [...DataNeeds, [typeof ShopScope, typeof RandomId]]
> = defineModule('checkout', [
  dataModule,
  savedStateModule,
  single(StateStorage, [DeviceStorage], (storage) => storage).fallback(),
  value(Clock, Date).fallback(),

  within(ShopScope, [
    scoped(OfferRepository, [ShopApi], (api) => new HttpOffers(api)),
    scoped(OrderRepository, [ShopApi], (api) => new HttpOrders(api)),
    scopedAsync(Cart, [DeviceStore, CurrentShop, Clock], Cart.open),
    scopedAsync(Receipts, [DeviceStore, CurrentShop], Receipts.open).private(),
    scoped(RefreshCart, [Cart, Catalogue, OfferRepository]).private(),
    scoped(PlaceOrder, [Cart, OrderRepository, RandomId, Notices, Receipts]),
    scoped(OrderWatch, [PlaceOrder, Connection, SavedState])
      .onClose((watch) => watch.close())
      .private(),
    // Not awaited: the screens need only what is stored, which asking for the dependencies has read.
    startupTask(
      'cart',
      [RefreshCart, OrderWatch],
      (refreshCart, watch) => void Promise.all([refreshCart.run(), watch.check()]),
    ),
    viewModel(AddToCartViewModel, [Cart]),
    viewModel(CartViewModel, [Cart, CurrentShop, OfferRepository, RefreshCart, Connection]),
    viewModel(CheckoutViewModel, [PlaceOrder, RefreshCart, SavedState]),
    viewModel(OrderViewModel, [param<string>(), OrderRepository, Receipts, Connection]),
    viewModel(PendingOrderViewModel, [PlaceOrder, OrderWatch]),
    viewModel(ReceiptsViewModel, [Receipts, OrderRepository, Connection]),
  ]),
]);

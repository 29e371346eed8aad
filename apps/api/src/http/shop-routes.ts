import type { HttpBindings } from '@hono/node-server';
import { BookRepository, CurrentShop } from '@quoin/bookshop';
import { LayoutEditor, OfferDesk, OrderDesk } from '@quoin/bookshop/server';
import { StaffGuard } from '../staff/staff-guard';
import { OrderKeys } from '../stores/order-keys';
import * as answers from './answers';
import { found } from './input';
import { route, type Route } from './route';
import * as schemas from './schemas';
import { Senders } from './senders';

/** What anyone may do in one shop. No route names a tenant: the request's scope has settled that. */
export const shopRoutes: readonly Route[] = [
  route({
    name: 'getShop',
    method: 'get',
    path: '/shop',
    summary: 'The shop that the request selects',
    answer: answers.shop,
    handle: ({ scope }) => scope.getAsync(CurrentShop),
  }),
  route({
    name: 'getLayout',
    method: 'get',
    path: '/layout',
    summary: 'The sections of the home screen',
    answer: answers.layout,
    handle: ({ scope }) => scope.get(LayoutEditor).current(),
  }),
  route({
    name: 'listBooks',
    method: 'get',
    path: '/books',
    summary: 'Lists or searches the books, in order of title',
    query: schemas.bookQuery,
    answer: answers.bookPage,
    handle: ({ scope, query }) => scope.get(BookRepository).search(query),
  }),
  route({
    name: 'getBook',
    method: 'get',
    path: '/books/:id',
    summary: 'One book',
    params: schemas.idParameter,
    answer: answers.book,
    handle: async ({ scope, params }) => found(await scope.get(BookRepository).find(params.id), 'book'),
  }),
  route({
    name: 'listPromotions',
    method: 'get',
    path: '/promotions',
    summary: 'The offers that apply now with no code',
    answer: answers.offers,
    handle: async ({ scope }) => ({ items: await scope.get(OfferDesk).promotions() }),
  }),
  route({
    name: 'getCoupon',
    method: 'get',
    path: '/coupons/:code',
    summary: 'The coupon with this code, even if it has expired or is used up',
    params: schemas.codeParameter,
    answer: answers.offer,
    handle: async ({ scope, params }) => found(await scope.get(OfferDesk).findCoupon(params.code), 'coupon'),
  }),
  route({
    name: 'placeOrder',
    method: 'post',
    path: '/orders',
    summary: 'Places an order; a retry with the same key gives the same order',
    headers: schemas.orderHeaders,
    body: schemas.orderRequest,
    status: 201,
    answer: answers.order,
    problems: [
      'out-of-stock',
      'price-changed',
      'unknown-book',
      'coupon-refused',
      'idempotency-key-reused',
      'too-many-orders',
    ],
    async handle({ c, scope, headers, body }) {
      const sender = scope.get(Senders).of((c.env as HttpBindings).incoming);
      const byStaff = await scope.get(StaffGuard).may('orders:write');
      const desk = await scope.getAsync(OrderDesk);
      const order = await desk.place(body, headers['Idempotency-Key'], byStaff ? undefined : sender);
      c.header('Location', `/api/orders/${order.id}`);
      return order;
    },
  }),
  route({
    name: 'resolveOrder',
    method: 'post',
    path: '/order-attempts/resolve',
    summary: 'The order that was placed with this key; if there is none, the key can no longer place one',
    headers: schemas.orderHeaders,
    body: schemas.orderClaim,
    answer: answers.resolution,
    problems: ['idempotency-key-reused', 'too-many-orders'],
    async handle({ c, scope, headers, body }) {
      const sender = scope.get(Senders).of((c.env as HttpBindings).incoming);
      return { order: await scope.get(OrderKeys).resolve(headers['Idempotency-Key'], body.email, sender) };
    },
  }),
  route({
    name: 'getOrder',
    method: 'get',
    path: '/orders/:id',
    summary: 'One order, for whoever has its id',
    params: schemas.orderParameter,
    answer: answers.order,
    handle: async ({ scope, params }) =>
      found(await (await scope.getAsync(OrderDesk)).find(params.id), 'order'),
  }),
];

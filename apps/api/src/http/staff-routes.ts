import type { OrderStatus } from '@quoin/bookshop';
import { LayoutEditor, OfferDesk, Refusal } from '@quoin/bookshop/server';
import { Logger, shortId } from '../logger';
import { OrderLedger } from '../stores/order-ledger';
import { Stockroom } from '../stores/stockroom';
import * as answers from './answers';
import { found } from './input';
import { route, type Route } from './route';
import * as schemas from './schemas';

/** What a shop's staff may do. Every change is logged with who made it. */
export const staffRoutes: readonly Route[] = [
  route({
    name: 'getStaffMember',
    method: 'get',
    path: '/staff/me',
    summary: 'Whose token this is, and what it may do in this shop',
    staff: 'any',
    answer: answers.staffMember,
    handle: async ({ staff }) => staff,
  }),
  route({
    name: 'listOrders',
    method: 'get',
    path: '/staff/orders',
    summary:
      "Lists orders, newest first, or finds them by the customer's name or address or by part of the id",
    staff: 'orders:read',
    query: schemas.orderQuery,
    answer: answers.orderPage,
    handle: ({ scope, query }) => scope.get(OrderLedger).list(query),
  }),
  moving('collect', 'collected', 'Marks an order as collected'),
  moving('cancel', 'cancelled', "Cancels an order, which returns its stock and its coupon's use"),
  moving('reopen', 'placed', 'Undoes the marking of an order as collected'),
  route({
    name: 'listOffSale',
    method: 'get',
    path: '/staff/off-sale',
    summary: 'The titles that this shop has taken off sale',
    staff: 'books:write',
    answer: answers.books,
    handle: async ({ scope }) => ({ items: await scope.get(Stockroom).offSale() }),
  }),
  route({
    name: 'addBook',
    method: 'post',
    path: '/staff/books',
    summary: 'Puts a title on sale in this shop',
    staff: 'books:write',
    body: schemas.bookDraft,
    status: 201,
    answer: answers.book,
    problems: ['book-exists'],
    async handle({ scope, staff, body }) {
      const book = found(await scope.get(Stockroom).add(body), 'book');
      scope.get(Logger).info({ staff: staff.subject, book: book.id }, 'book added');
      return book;
    },
  }),
  route({
    name: 'changeBook',
    method: 'patch',
    path: '/staff/books/:id',
    summary: "Sets a book's price or stock, corrects its details, or takes it off sale",
    staff: 'books:write',
    params: schemas.idParameter,
    body: schemas.bookChange,
    answer: answers.book,
    problems: ['stock-changed', 'book-changed', 'title-shared', 'book-exists'],
    async handle({ scope, staff, params, body }) {
      const book = found(await scope.get(Stockroom).change(params.id, body), 'book');
      scope.get(Logger).info({ staff: staff.subject, book: book.id, ...body }, 'book changed');
      return book;
    },
  }),
  route({
    name: 'createCoupon',
    method: 'post',
    path: '/staff/coupons',
    summary: 'Creates a coupon',
    staff: 'coupons:write',
    body: schemas.couponDraft,
    status: 201,
    answer: answers.offer,
    problems: ['coupon-exists'],
    async handle({ scope, staff, body: { maxUses, ...draft } }) {
      const coupon = await scope.get(OfferDesk).createCoupon({ ...draft, usesLeft: maxUses });
      scope.get(Logger).info({ staff: staff.subject, offer: coupon.id }, 'coupon created');
      return coupon;
    },
  }),
  route({
    name: 'publishLayout',
    method: 'put',
    path: '/staff/layout',
    summary: 'Replaces the home layout',
    staff: 'layout:write',
    body: schemas.layoutDocument,
    answer: answers.layout,
    async handle({ scope, staff, body }) {
      await scope.get(LayoutEditor).publish(body);
      scope.get(Logger).info({ staff: staff.subject }, 'layout published');
      return body;
    },
  }),
];

/** A route that changes an order's status. Repeating it changes nothing, and succeeds. */
function moving(verb: string, status: Exclude<OrderStatus, 'expired'>, summary: string): Route {
  const done = status === 'placed' ? 'reopened' : status;
  return route({
    name: `${verb}Order`,
    method: 'post',
    path: `/staff/orders/:id/${verb}`,
    summary,
    staff: 'orders:write',
    params: schemas.orderParameter,
    answer: answers.order,
    problems: ['order-closed'],
    async handle({ scope, staff, params: { id } }) {
      const ledger = scope.get(OrderLedger);
      const moved = await (status === 'placed' ? ledger.reopen(id) : ledger.close(id, status));
      const order = found(moved.order, 'order');
      // An order that has expired is as good as cancelled.
      if ((order.status === 'expired' ? 'cancelled' : order.status) !== status) {
        const what = order.status === 'expired' ? 'has expired' : `has been ${order.status}`;
        throw new Refusal('order-closed', `This order ${what}, so it cannot be ${done}.`, {
          orderStatus: order.status,
        });
      }
      if (moved.changed)
        scope.get(Logger).info({ staff: staff.subject, order: shortId(order.id) }, `order ${done}`);
      return order;
    },
  });
}

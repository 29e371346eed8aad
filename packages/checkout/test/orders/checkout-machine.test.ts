import { settle } from '@quoin/data/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Order } from '../../src';
import { LittleShop, type Fate } from './little-shop';

const id = fc.constantFrom('emma', 'faust', 'heidi');
const fate = fc.constantFrom<Fate>(
  'answered',
  'answered',
  'request lost',
  'request late',
  'answer lost',
  'no answer yet',
);
const just = <const T extends string>(type: T) => fc.constant({ type });
const action = fc.oneof(
  { weight: 4, arbitrary: fc.record({ type: fc.constant('add'), id }) },
  { weight: 2, arbitrary: fc.record({ type: fc.constant('quantity'), id, copies: fc.nat(3) }) },
  {
    weight: 3,
    arbitrary: fc.record({ type: fc.constant('price'), id, cents: fc.constantFrom(600, 1000, 1400) }),
  },
  { weight: 5, arbitrary: fc.record({ type: fc.constant('place'), fate }) },
  { weight: 3, arbitrary: just('reconnect and refresh') },
  { weight: 2, arbitrary: just('accept') },
  just('toggle coupon'),
  just('coupon ends or returns'),
  just('late requests arrive'),
  just('leave the checkout'),
  just('restart'),
);

test('whatever happens, each order has a total that the buyer accepted, and shows up under Your orders', async () => {
  const met = { orders: 0, changes: 0, unconfirmed: 0 };
  const property = fc.asyncProperty(
    fc.array(action, { minLength: 10, maxLength: 40, size: 'max' }),
    async (actions) => {
      const shop = new LittleShop();
      let app = await shop.open();

      // The buyer's own memory and arithmetic. Only their own acts write to it, and never a refresh.
      const accepted = { prices: new Map<string, number>(), half: false };
      const meant = new Map<string, object>();
      const confirmed = new Set<string>();
      const halfOnShow = () => app.basket.state.totals.discounts.length > 0;
      shop.onSent = ({ headers }) => {
        const lines = app.basket.state.lines.map(({ bookId, quantity }) => ({ bookId, quantity }));
        const sum = lines.reduce(
          (cents, { bookId, quantity }) => cents + quantity * accepted.prices.get(bookId)!,
          0,
        );
        meant.set(headers['Idempotency-Key']!, { lines, totalCents: accepted.half ? sum / 2 : sum });
        // No order leaves while another may exist unknown to the buyer.
        expect(shop.orders.size).toBe(app.receipts.state.orders.length);
      };

      for (const act of actions) {
        const { basket, cart, checkout } = app;
        const inCart = 'id' in act && basket.state.lines.some(({ bookId }) => bookId === act.id);
        if (act.type === 'add') {
          const book = shop.device.books.find((it) => it.id === act.id)!;
          if (!inCart) accepted.prices.set(book.id, book.priceCents);
          cart.add(book);
        } else if (act.type === 'quantity') basket.setQuantity(act.id, act.copies);
        else if (act.type === 'price') shop.setPrice(act.id, act.cents);
        else if (act.type === 'place' && basket.state.lines.length > 0) {
          shop.fate = act.fate;
          void checkout.place();
          void checkout.place();
        } else if (act.type === 'accept' && basket.state.change) {
          met.changes += 1;
          for (const { bookId, unitPriceCents } of basket.state.lines)
            accepted.prices.set(bookId, unitPriceCents);
          accepted.half = halfOnShow();
          basket.acceptChange(basket.state.change.totalCents);
        } else if (act.type === 'toggle coupon' && basket.state.lines.length > 0) {
          const had = basket.state.coupon;
          await (had ? basket.removeCoupon() : basket.applyCoupon('HALF'));
          if (had || basket.state.coupon) accepted.half = halfOnShow();
        } else if (act.type === 'coupon ends or returns') {
          shop.coupon = { ...shop.coupon, usesLeft: shop.coupon.usesLeft === 0 ? null : 0 };
        } else if (act.type === 'late requests arrive')
          for (const call of shop.late.splice(0)) await shop.receive(call);
        else if (act.type === 'reconnect and refresh') {
          shop.device.online = true;
          await app.refresh();
        } else if (act.type === 'restart') {
          await app.app.close();
          app = await shop.open();
        }
        await settle();
        if (act.type === 'leave the checkout' || app.checkout.state.placed) {
          app.checkout.clear();
          app.checkout = app.visitCheckout();
        }

        // A coupon goes with the order that used it, and an empty cart has nothing to agree to.
        for (const order of app.receipts.state.orders) {
          if (!confirmed.has(order.id) && order.discounts.length > 0) accepted.half = false;
          confirmed.add(order.id);
        }
        if (app.basket.state.lines.length === 0) accepted.half = app.cart.contents.coupon?.usesLeft === null;
        if (app.pending.state.order) met.unconfirmed += 1;
        else expect(confirmed.size).toBe(shop.orders.size);
      }

      shop.device.online = true;
      await app.app.close();
      app = await shop.open();
      for (const call of shop.late) await shop.receive(call);
      const ids = (orders: Iterable<Order>) => Array.from(orders, (order) => order.id).sort();
      expect([app.pending.state.order, ids(app.receipts.state.orders)]).toEqual([
        undefined,
        ids(shop.orders.values()),
      ]);
      for (const [key, order] of shop.orders) expect(order).toMatchObject(meant.get(key)!);
      met.orders += shop.orders.size;
      await app.app.close();
    },
  );

  await fc.assert(property, { seed: 24, numRuns: Number(process.env.QUOIN_RUNS ?? 300) });
  // The sequences must reach what they are meant to try.
  expect(Math.min(...Object.values(met))).toBeGreaterThan(20);
});

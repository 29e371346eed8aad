import { book, Device, problem, type Call } from '@quoin/data/testing';
import { defineModule, value } from 'quoin';
import { expect, test } from 'vitest';
import {
  Cart,
  CartViewModel,
  checkoutModule,
  CheckoutViewModel,
  Clock,
  RandomId,
  type Order,
} from '../../src';
import { OrderDesk } from '../../src/server';
import { offer } from '../launch';

const hour = 3_600_000;
const half = { type: 'percentage', percent: 50 } as const;
const inHours = (hours: number) => new Date(Date.now() + hours * hour).toISOString();

/** A checkout screen with a $10 book, before the server's real desk. The device's clock is `skew.ms` ahead. */
async function setUp(offers: ReturnType<typeof offer>[] = [], skew = { ms: 0 }) {
  const device = new Device();
  device.books = [book('emma')];
  const placed: Order[] = [];
  const promotions = () => offers.filter(({ code }) => !code);
  const coupon = () => offers.find(({ code }) => code);
  const transaction = {
    earlierOrder: async () => undefined,
    lockBooks: async () => device.books,
    lockCoupon: async () => coupon(),
    promotions: async () => promotions(),
    save: async (order: Order) => void placed.push(order),
  };
  const shop = { id: 'us', name: 'New York', currency: 'USD', locale: 'en-US' };
  const desk = new OrderDesk(
    { find: async () => undefined, transaction: (_, work) => work(transaction) },
    shop,
  );
  device.routes.promotions = () => ({ items: promotions() });
  device.routes.coupons = coupon;
  device.routes.orders = ({ body }: Call) =>
    desk
      .place(body, 'key')
      .catch(({ code, message, details }) => problem(409, code, { detail: message, ...details }));

  const host = defineModule('clock', [
    value(RandomId, () => 'key'),
    value(Clock, { now: () => Date.now() + skew.ms }),
  ]);
  const { scope, models } = await device.launch([checkoutModule, host]);
  scope.get(Cart).add(device.books[0]!);
  const cart = models.get(CartViewModel);
  await cart.idle();
  if (coupon()) await cart.applyCoupon('HALF');
  const checkout = models.get(CheckoutViewModel);
  checkout.edit('name', 'A. Reader');
  checkout.edit('email', 'reader@example.com');

  /** The buyer sees `was`, is asked again with `is` on show, and only then pays that. */
  async function expectToBeAskedAgain(was: number, is: number, reason: string) {
    expect(cart.state.totals.totalCents).toBe(was);
    await checkout.submit();
    expect([placed, cart.state.totals.totalCents]).toEqual([[], is]);
    expect(checkout.state.error).toContain(`${reason} Nothing has been ordered.`);
    await checkout.submit();
    expect(placed).toMatchObject([{ totalCents: is }]);
  }
  return { device, cart, checkout, expectToBeAskedAgain };
}

test('a coupon that expires while the total is on show is not dropped in silence', async () => {
  const [offers, skew] = [[offer(half, { code: 'HALF', endsAt: inHours(1) })], { ms: 0 }];
  const { expectToBeAskedAgain } = await setUp(offers, skew);
  skew.ms = 2 * hour;
  offers[0] = { ...offers[0]!, endsAt: inHours(-1) };
  await expectToBeAskedAgain(500, 1000, 'HALF has expired.');
});

test('nor is a promotion that ends', async () => {
  const [offers, skew] = [[offer(half, { endsAt: inHours(1) })], { ms: 0 }];
  const { expectToBeAskedAgain } = await setUp(offers, skew);
  skew.ms = 2 * hour;
  offers.pop();
  await expectToBeAskedAgain(500, 1000, 'The total has changed from $5.00 to $10.00.');
});

test.each([1200, 800])('a price that has become %i is shown before it is charged', async (priceCents) => {
  const { device, cart, checkout } = await setUp();
  device.books = [book('emma', { priceCents })];
  await checkout.submit();
  expect([checkout.state.placed, cart.state.lines[0]!.totalCents, cart.state.totals.totalCents]).toEqual([
    false,
    priceCents,
    priceCents,
  ]);
  cart.setQuantity('emma', 2);
  expect(cart.state.totals.totalCents).toBe(2 * priceCents);
  await checkout.submit();
  expect(checkout.state.placed).toBe(true);
});

test('a device whose clock is too slow to see a promotion can still order', async () => {
  const { expectToBeAskedAgain } = await setUp([offer(half, { startsAt: inHours(-1) })], { ms: -2 * hour });
  await expectToBeAskedAgain(1000, 500, 'The total has changed from $10.00 to $5.00.');
});

test('so can one that is too slow to see that its coupon has expired', async () => {
  const { expectToBeAskedAgain } = await setUp([offer(half, { code: 'HALF', endsAt: inHours(-1) })], {
    ms: -2 * hour,
  });
  await expectToBeAskedAgain(500, 1000, 'HALF has expired.');
});

import { problem, settle } from '@quoin/data/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { OrderViewModel, PlaceOrder } from '../../src';
import { offer } from '../launch';
import { LittleShop } from './little-shop';

const customer = { name: 'A. Reader', email: 'reader@example.com' };

async function setUp() {
  const shop = new LittleShop();
  const app = await shop.open();
  app.cart.add(shop.device.books[0]!);
  const totals = () => [...shop.orders.values()].map(({ totalCents }) => totalCents);
  return { shop, totals, ...app };
}

test('a price that a refresh brings needs a yes, which no number of orders gives, even after a restart', async () => {
  const { shop, refresh, totals } = await setUp();
  shop.setPrice('emma', 1899);
  await refresh();
  const { basket, checkout } = await shop.open();
  expect(basket.state.change).toEqual({
    agreedCents: 1000,
    totalCents: 1899,
    summary: 'The total has changed from $10.00 to $18.99.',
    reasons: ['emma was $10.00, and is now $18.99.'],
  });
  for (let count = 0; count < 3; count += 1) await checkout.place();
  expect([checkout.state.step, totals()]).toEqual(['changed', []]);
  basket.acceptChange(1899);
  await checkout.place();
  expect(totals()).toEqual([1899]);
});

test('a second change replaces the message of the first, and a yes to the first does not cover it', async () => {
  const { shop, basket, checkout, refresh, totals } = await setUp();
  shop.setPrice('emma', 3000);
  await checkout.submit();
  shop.setPrice('emma', 4500);
  await refresh();
  expect(checkout.state.error).toContain('from $30.00 to $45.00');
  basket.acceptChange(3000);
  await checkout.submit();
  expect(totals()).toEqual([]);
  await checkout.submit();
  expect(totals()).toEqual([4500]);
});

test('PlaceOrder.run rejects once for a change that a refresh brought, and then agrees to it', async () => {
  const { shop, scope, refresh } = await setUp();
  shop.setPrice('emma', 1200);
  await refresh();
  const run = () => scope.get(PlaceOrder).run(customer);
  await expect(run()).rejects.toMatchObject({
    code: 'price-changed',
    refused: true,
    problem: { totalCents: 1200 },
  });
  expect((await run()).totalCents).toBe(1200);
});

test('the buyer’s own edits need no yes, and are no yes to the shop’s', async () => {
  const { shop, cart, basket, refresh } = await setUp();
  cart.add(shop.device.books[1]!);
  await basket.applyCoupon('HALF');
  expect(basket.state.change).toBeUndefined();
  shop.setPrice('emma', 2000);
  await refresh();
  basket.setQuantity('emma', 2);
  expect(basket.state.change).toMatchObject({ agreedCents: 1500, totalCents: 2500 });
  basket.setQuantity('emma', 0);
  expect(basket.state.change).toBeUndefined();
});

test('a coupon that ends, and a promotion that begins or ends, are each named', async () => {
  const { shop, basket, refresh } = await setUp();
  await basket.applyCoupon('HALF');
  shop.coupon = { ...shop.coupon, usesLeft: 0 };
  shop.promotions = [offer({ type: 'fixed', amountCents: 100 }, { label: 'Sale' })];
  await refresh();
  expect(basket.state.change).toMatchObject({
    summary: 'The total has changed from $5.00 to $9.00. HALF has been used up.',
    reasons: ['“Sale” now takes off $1.00.'],
  });
  basket.acceptChange(900);
  shop.promotions = [];
  await refresh();
  expect(basket.state.change?.reasons).toEqual(['“Sale” no longer applies.']);
});

test('an order whose answer was lost is on show, blocks another, and is found without being sent again', async () => {
  const { shop, cart, checkout, pending, receipts, refresh, notices, totals } = await setUp();
  shop.fate = 'answer lost';
  await checkout.place();
  expect(pending.state.order).toMatchObject({ step: 'unconfirmed', summary: '1 × emma, $10.00' });
  cart.add(shop.device.books[1]!);
  shop.device.online = true;
  await checkout.place();
  await refresh();
  expect(shop.device.calls.filter(({ path }) => path === 'orders')).toHaveLength(1);
  expect([pending.state.order, receipts.state.orders.length]).toEqual([undefined, 1]);
  expect(notices()).toEqual([
    expect.stringContaining('went through: 1 × emma, $10.00, for reader@example.com'),
  ]);

  // The buyer is at the checkout for the other book, and must not land on the old receipt.
  expect(checkout.state).toMatchObject({ placed: false, step: 'ready', error: undefined });
  await checkout.place();
  expect([totals(), receipts.state.orders.map(({ lines }) => lines[0]!.bookId).sort()]).toEqual([
    [1000, 1000],
    ['emma', 'faust'],
  ]);
});

test('a check that the shop answers with a fault is repeated while the order is on show', async () => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  onTestFinished(() => void vi.useRealTimers());
  const { shop, checkout, pending, receipts } = await setUp();
  const { routes } = shop.device;
  const resolve = routes['order-attempts']!;
  shop.fate = 'answer lost';
  await checkout.place();
  shop.device.online = true;
  routes['order-attempts'] = () => problem(500, 'internal');
  await pending.check();
  expect(pending.state).toMatchObject({ order: { step: 'unconfirmed' }, error: 'Problem: internal.' });
  routes['order-attempts'] = resolve;
  vi.advanceTimersByTime(15_000);
  await pending.idle();
  expect([pending.state.order, receipts.state.orders.length]).toEqual([undefined, 1]);
});

test('an order that never arrived is said not to be placed, and a new price then needs a yes', async () => {
  const { shop, checkout, refresh, notices } = await setUp();
  shop.device.online = false;
  await checkout.place();
  shop.setPrice('emma', 1999);
  shop.device.online = true;
  await refresh();
  expect(checkout.state).toMatchObject({ step: 'changed', error: undefined });
  expect(notices()).toEqual([expect.stringContaining('was not placed')]);
});

test.each([
  [1000, 'is placed: 1 × emma, $10.00'],
  [1200, 'was not placed. The total has changed'],
])(
  'a buyer who leaves while it is sent, at a price of %i, is told that the order %s',
  async (cents, news) => {
    const { shop, checkout, notices } = await setUp();
    shop.setPrice('emma', cents);
    shop.onSent = () => checkout.clear();
    await checkout.place();
    expect(notices()).toEqual([expect.stringContaining(news)]);
  },
);

test('Your orders follows a refresh, takes in no opened link, and keeps a receipt that the shop has lost', async () => {
  const { shop, checkout, receipts, models, refresh } = await setUp();
  await checkout.place();
  const [key, own] = [...shop.orders][0]!;
  shop.orders.set(key, { ...own, status: 'collected' }).set('other', { ...own, id: 'a-strangers' });
  const stranger = models.get(OrderViewModel, { args: ['a-strangers'] });
  await refresh();
  expect([stranger.state.kept, receipts.state.orders]).toMatchObject([
    false,
    [{ id: own.id, status: 'collected' }],
  ]);
  stranger.setKept(true);
  expect(receipts.state.orders).toHaveLength(2);
  stranger.setKept(false);
  expect(receipts.state.orders).toHaveLength(1);

  shop.orders.clear();
  const receipt = models.get(OrderViewModel, { args: [own.id] });
  await receipt.idle();
  expect(receipt.state).toMatchObject({ order: { id: own.id }, unknownToShop: true });
});

test('a typed code is applied on the way to the checkout, and a bad code or a sold-out line bars the way', async () => {
  const { shop, basket, refresh } = await setUp();
  expect([await basket.readyToCheckOut('NOPE'), await basket.readyToCheckOut(' HALF ')]).toEqual([
    false,
    true,
  ]);
  expect(basket.state.totals.totalCents).toBe(500);
  shop.device.books = [];
  await refresh();
  expect([await basket.readyToCheckOut(''), basket.state.obstacle]).toEqual([
    false,
    expect.stringContaining('emma'),
  ]);
});

test('a coupon’s “cannot be reached” goes once the shop is back', async () => {
  const { shop, basket, refresh } = await setUp();
  shop.device.online = false;
  await basket.applyCoupon('HALF');
  expect(basket.state.couponError).toContain('cannot be reached');
  shop.device.online = true;
  await refresh();
  await settle();
  expect(basket.state.couponError).toBeUndefined();
});

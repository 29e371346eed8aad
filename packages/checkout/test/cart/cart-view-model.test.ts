import { berlin, book, Device, settle } from '@quoin/data/testing';
import { expect, test } from 'vitest';
import { launch, offer } from '../launch';
import { AddToCartViewModel } from '../../src/cart/add-to-cart-view-model';
import { CartViewModel } from '../../src/cart/cart-view-model';

const emma = book('emma', { stock: 2 });

async function setUp() {
  const device = new Device();
  device.books = [emma];
  const launched = await launch(device);
  launched.cart.add(emma);
  await settle();
  return { device, ...launched };
}

test('each shop has its own cart, which survives a restart with no connection', async () => {
  const { device } = await setUp();
  device.online = false;
  expect((await launch(device, berlin)).cart.contents.lines).toEqual([]);
  expect((await launch(device)).cart.contents.lines).toEqual([{ book: emma, quantity: 1 }]);
});

test('no more copies are added than the shop has', async () => {
  const model = (await setUp()).models.get(AddToCartViewModel);
  const toasts: string[] = [];
  model.onEffect(({ toast }) => toasts.push(toast));
  model.add(emma);
  model.add(emma);
  expect([model.state.count, toasts]).toEqual([
    2,
    ['emma is in your cart.', 'There are no more copies of emma to add.'],
  ]);
});

test('a bad quantity, or a book in another currency, is an error and changes nothing', async () => {
  const { cart } = await setUp();
  for (const bad of [-1, 1.5, 100, NaN]) expect(() => cart.setQuantity('emma', bad)).toThrow(/whole number/);
  expect(() => cart.add(book('faust', { currency: 'EUR' }))).toThrow(/EUR/);
  expect(cart.contents.lines).toEqual([{ book: emma, quantity: 1 }]);
});

test('opening the cart takes in new prices, stock and promotions, and leaves the quantity alone', async () => {
  const { device, models } = await setUp();
  device.books = [{ ...emma, priceCents: 1200, stock: 0 }];
  device.routes.promotions = () => ({
    items: [offer({ type: 'percentage', percent: 50 }), offer({ type: 'three-for-two' })],
  });
  const model = models.get(CartViewModel);
  await model.idle();
  expect(model.state).toMatchObject({
    lines: [{ quantity: 1, shortage: 'Sold out', canAddMore: false }],
    totals: { subtotalCents: 1200, totalCents: 600 },
    hints: ['three-for-two'],
  });
});

test('a coupon below its minimum says so, and applies once the cart is big enough, even offline', async () => {
  const { device, models } = await setUp();
  device.routes.coupons = () =>
    offer({ type: 'fixed', amountCents: 300 }, { code: 'BIG', minSpendCents: 1500 });
  const model = models.get(CartViewModel);
  await model.applyCoupon(' big ');
  expect(model.state.coupon).toEqual({ code: 'BIG', refusal: 'BIG needs an order of at least $15.00.' });
  device.online = false;
  model.setQuantity('emma', 2);
  expect(model.state).toMatchObject({ coupon: { refusal: undefined }, totals: { totalCents: 1700 } });
});

test('an unknown coupon is told apart from one that cannot be checked', async () => {
  const { device, models } = await setUp();
  const model = models.get(CartViewModel);
  await model.applyCoupon('NOPE');
  expect(model.state.couponError).toBe('New York has no coupon “NOPE”.');
  device.online = false;
  await model.applyCoupon('NOPE');
  expect(model.state).toMatchObject({ couponError: 'The shop cannot be reached.', checkingCoupon: false });
});

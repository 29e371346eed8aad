import { Connection } from '@quoin/data';
import { book, Device, never, problem, settle, type Call } from '@quoin/data/testing';
import { expect, test } from 'vitest';
import { launch, offer } from '../launch';
import { CheckoutViewModel, type CheckoutEffect } from '../../src/orders/checkout-view-model';
import { OrderViewModel } from '../../src/orders/order-view-model';
import { PlaceOrder } from '../../src/orders/place-order';
import { ReceiptsViewModel } from '../../src/orders/receipts-view-model';

const [emma, faust] = [book('emma'), book('faust')];

/** A device with a book in its cart, and an API that keeps one order for each idempotency key. */
async function setUp() {
  const device = new Device();
  device.books = [emma, faust];
  const orders = new Map<string, string>();
  const accept = ({ headers, body }: Call) => {
    const id = headers['Idempotency-Key']!;
    if (!orders.has(id)) orders.set(id, JSON.stringify(body));
    if (orders.get(id) !== JSON.stringify(body)) return problem(422, 'idempotency-key-reused');
    const lines = body.items.map((item: object) => ({ ...item, title: '', unitPriceCents: 0 }));
    return {
      id,
      placedAt: '',
      customer: body.customer,
      currency: 'USD',
      lines,
      subtotalCents: 0,
      discounts: [],
      totalCents: 0,
    };
  };
  device.routes.orders = accept;
  const screen = await openCheckout(device);
  screen.cart.add(emma);
  screen.model.edit('name', ' A. Reader ');
  screen.model.edit('email', 'reader@example.com');
  return { device, orders, accept, ...screen };
}

async function openCheckout(device: Device) {
  const launched = await launch(device);
  const model = launched.models.get(CheckoutViewModel);
  const effects: CheckoutEffect[] = [];
  model.onEffect((effect) => effects.push(effect));
  return { ...launched, model, effects };
}

test('two taps place one order, which empties the cart and can be shown with no connection', async () => {
  const { device, model, cart, orders, effects, models } = await setUp();
  await Promise.all([model.submit(), model.submit()]);
  const [orderId] = orders.keys();
  expect([orders.size, effects, cart.contents.lines]).toEqual([1, [{ type: 'placed', orderId }], []]);
  device.online = false;
  const confirmation = models.get(OrderViewModel, { args: [orderId] });
  await confirmation.idle();
  expect(confirmation.state.order?.customer.name).toBe('A. Reader');
  expect([...device.disk.values()].join()).not.toContain('reader@example.com');
});

test('the same purchase made again is another order', async () => {
  const { device, model, orders } = await setUp();
  await model.submit();
  const next = await openCheckout(device);
  next.cart.add(emma);
  next.model.edit('name', 'A. Reader');
  next.model.edit('email', 'reader@example.com');
  await next.model.submit();
  expect(orders.size).toBe(2);
});

test('a bad field is named, and nothing is sent', async () => {
  const { model, orders, effects } = await setUp();
  model.edit('email', 'reader');
  await model.submit();
  expect([orders.size, effects]).toEqual([0, [{ type: 'invalid', field: 'email' }]]);
  expect(model.state.fieldErrors.email).toMatch(/name@example.com/);
});

test('a coupon that does not apply is not sent', async () => {
  const { model, cart, orders } = await setUp();
  cart.setCoupon(offer({ type: 'three-for-two' }, { code: 'THREE' }));
  await model.submit();
  expect([...orders.values()]).toEqual([expect.not.stringContaining('THREE')]);
});

test("a refused order shows the shop's reason, and the cart shows the stock that is left", async () => {
  const { device, model, cart } = await setUp();
  device.routes.orders = () => problem(409, 'out-of-stock');
  device.books = [{ ...emma, stock: 0 }];
  await model.submit();
  expect(model.state).toMatchObject({ error: 'Problem: out-of-stock.', sending: false });
  expect(cart.contents.lines).toMatchObject([{ quantity: 1, book: { stock: 0 } }]);
});

test('when the process dies while sending, the next launch has the form and sends the same key', async () => {
  const { device, model, orders, accept } = await setUp();
  device.routes.orders = (call) => (accept(call), never());
  void model.submit();
  await settle();
  expect(orders.size).toBe(1);

  device.routes.orders = accept;
  const next = await openCheckout(device);
  await next.model.submit();
  expect([orders.size, next.effects]).toEqual([1, [{ type: 'placed', orderId: [...orders.keys()][0] }]]);
});

test('when an unanswered order had arrived and the cart has changed since, it is found and not repeated', async () => {
  const { device, model, cart, orders, accept, notices } = await setUp();
  device.routes.orders = (call) => (accept(call), problem(503, 'unavailable'));
  await model.submit();
  expect(model.state.error).toMatch(/will not order twice/);

  device.routes.orders = accept;
  cart.add(faust);
  await model.submit();
  expect([orders.size, model.state.placed]).toEqual([1, true]);
  expect(cart.contents.lines).toEqual([{ book: faust, quantity: 1 }]);
  expect(notices()).toEqual([expect.stringContaining('earlier order')]);
});

test('when an unanswered order never arrived, the changed cart is ordered in its place', async () => {
  const { device, model, cart, orders } = await setUp();
  device.online = false;
  await model.submit();
  device.online = true;
  cart.add(faust);
  await model.submit();
  expect([[...orders.values()], cart.contents.lines]).toEqual([[expect.stringMatching(/emma.*faust/)], []]);
});

test.each([
  ['email', `${'a'.repeat(65)}@example.com`],
  ['email', `a@${'b.'.repeat(130)}com`],
  ['email', 'reader@example,com'],
  ['email', 'a\u0007@example.com'],
  ['name', 'A.\tReader'],
  ['name', 'a'.repeat(201)],
] as const)('a bad %s is refused in the form, in plain words (%#)', async (field, text) => {
  const { model, orders } = await setUp();
  model.edit(field, text);
  await model.submit();
  expect([orders.size, model.state.fieldErrors[field]]).toEqual([0, expect.stringMatching(/^Enter .*\.$/)]);
});

test.each(['zoë@bücher.example', "o'neill+books@mail.example.co.uk"])(
  'the address %s is taken',
  async (email) => {
    const { model } = await setUp();
    model.edit('email', email);
    await model.submit();
    expect(model.state.placed).toBe(true);
  },
);

test('a receipt outlives a restart with no connection, and follows the order once there is one', async () => {
  const { device, model, accept } = await setUp();
  let order: any;
  device.routes.orders = (call) => (call.body ? (order = accept(call)) : { ...order, status: 'collected' });
  await model.submit();
  device.online = false;
  const { models, app } = await launch(device);
  const receipt = models.get(OrderViewModel, { args: [order.id] });
  const list = models.get(ReceiptsViewModel);
  await Promise.all([receipt.idle(), list.idle()]);
  expect([receipt.state.order, ...list.state.orders]).toMatchObject([{ id: order.id }, { id: order.id }]);

  device.online = true;
  await app.get(Connection).refresh();
  expect([receipt.state.order?.status, list.state.orders[0]?.status]).toEqual(['collected', 'collected']);
});

test('when an unanswered order has expired meanwhile, the cart is kept and can be ordered anew', async () => {
  const { device, model, cart, orders, accept } = await setUp();
  device.routes.orders = (call) => ({ ...accept(call), status: 'expired' });
  await model.submit();
  expect(cart.contents.lines).toHaveLength(1);
  device.routes.orders = accept;
  await (await launch(device)).scope.get(PlaceOrder).run(model.state.customer);
  expect(orders.size).toBe(2);
});

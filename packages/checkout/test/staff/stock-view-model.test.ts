import { Shops } from '@quoin/data';
import { berlin, book, Device, problem } from '@quoin/data/testing';
import { expect, test } from 'vitest';
import { staffModule, StaffViewModel, StockViewModel } from '../../src';

const emma = book('emma');

async function setUp() {
  const device = new Device();
  device.routes.staff = ({ path }) => (path === 'staff/me' ? { subject: 'Clerk', permissions: [] } : emma);
  const { models, notices } = await device.launch([staffModule]);
  const staff = models.get(StaffViewModel);
  await staff.signIn(' Bearer a.b\n.c ');
  device.calls.length = 0;
  return { device, staff, notices, form: models.get(StockViewModel) };
}

test.each([
  ['8.99', '5', { priceCents: 899, expected: { priceCents: 1000 } }],
  [' 8,9 € ', '5', { priceCents: 890, expected: { priceCents: 1000 } }],
  ['$19.99', '5', { priceCents: 1999, expected: { priceCents: 1000 } }],
  ['10', '0', { stock: 0, expectedStock: 5 }],
])('the price "%s" and the stock "%s" send %o, and nothing that is unchanged', async (price, stock, body) => {
  const { device, form } = await setUp();
  expect(await form.change(emma, { price, stock })).toBe(true);
  expect(device.calls.map((call) => [call.headers.Authorization, call.body])).toEqual([
    ['Bearer a.b.c', body],
  ]);
});

test.each(['', '1.234', '1,299.00', '-1', '1e3', '8 99'])(
  'the price "%s" is refused, not guessed at',
  async (price) => {
    const { device, form } = await setUp();
    expect(await form.change(emma, { price, stock: '5' })).toBe(false);
    expect([device.calls, form.state.fieldErrors.price]).toEqual([[], 'Enter a price such as 8.99.']);
  },
);

test('a token that has expired is forgotten, and staff are asked for a new one', async () => {
  const { device, form, staff, notices } = await setUp();
  device.routes.staff = () => problem(401, 'unauthorized');
  await form.change(emma, { price: '1', stock: '5' });
  expect(staff.state).toMatchObject({ member: undefined, error: expect.stringContaining('no longer valid') });
  expect([device.disk.get('bookshop.us.staff'), notices()]).toEqual(['{"version":1,"value":null}', []]);
});

test('signing out signs out of every shop on the device', async () => {
  const { device } = await setUp();
  const { app, models } = await device.launch([staffModule], berlin);
  await app.get(Shops).refresh();
  await models.get(StaffViewModel).signIn('d.e.f');
  expect([...device.disk.values()].join()).toMatch(/a\.b\.c.*d\.e\.f/);
  await models.get(StaffViewModel).signOut();
  expect([...device.disk.values()].join()).not.toContain('token');
});

import { book, Device, problem, settle } from '@quoin/data/testing';
import { expect, test } from 'vitest';
import { BookEditViewModel, staffModule } from '../../src';

async function setUp() {
  const device = new Device();
  const shop = { book: book('emma', { stock: 6 }), sent: [] as object[], slow: Promise.resolve() };
  device.routes.staff = async ({ body }) => {
    shop.sent.push(body);
    await shop.slow;
    const { expected, ...change } = body;
    const unseen = Object.entries(expected).some(([name, value]) => (shop.book as any)[name] !== value);
    return unseen
      ? problem(409, 'book-changed', { book: shop.book })
      : (shop.book = { ...shop.book, ...change });
  };
  const { models } = await device.launch([staffModule]);
  return { device, shop, form: models.get(BookEditViewModel, { args: [shop.book] }) };
}

test('a price that is saved again after a failure does not write back the stock of before', async () => {
  const { device, shop, form } = await setUp();
  form.edit('price', '12');
  device.online = false;
  await form.save();
  expect(form.state).toMatchObject({ done: undefined, error: expect.stringContaining('may not be saved') });

  device.online = true;
  form.show((shop.book = { ...shop.book, stock: 5 }));
  await form.save();
  expect(shop.sent).toEqual([{ priceCents: 1200, expected: { priceCents: 1000 } }]);
  expect(form.state).toMatchObject({ done: 'Saved.', texts: { price: '12.00', stock: '5' } });
});

test('a colleague’s price is shown beside the editor’s, and no number of saves undoes it', async () => {
  const { shop, form } = await setUp();
  form.edit('price', '12');
  shop.book = { ...shop.book, priceCents: 1500 };
  for (let count = 0; count < 3; count += 1) await form.save();
  expect(shop.book.priceCents).toBe(1500);
  expect(form.state.conflicts).toEqual([{ field: 'price', seen: '10.00', theirs: '15.00', yours: '12' }]);

  shop.book = { ...shop.book, priceCents: 1600 };
  await form.keepMine();
  expect([shop.book.priceCents, form.state.conflicts[0]?.theirs]).toEqual([1600, '16.00']);
  await form.keepMine();
  expect([shop.book.priceCents, form.state.done]).toEqual([1200, 'Saved.']);
});

test('keeping theirs drops the fields in conflict, and no other edit', async () => {
  const { shop, form } = await setUp();
  form.edit('price', '12');
  form.edit('stock', '9');
  form.show((shop.book = { ...shop.book, stock: 5 }));
  form.keepTheirs();
  await form.save();
  expect(shop.book).toMatchObject({ priceCents: 1200, stock: 5 });
});

test('“Saved.” is never said of figures that were not sent', async () => {
  const { shop, form } = await setUp();
  await form.save();
  expect([form.state.done, shop.sent]).toEqual(['Nothing to save.', []]);

  let answer!: () => void;
  shop.slow = new Promise((resolve) => (answer = resolve));
  form.edit('price', '12');
  const saving = form.save();
  await settle();
  form.edit('price', '13');
  answer();
  await saving;
  expect(form.state).toMatchObject({ done: undefined, edited: true, texts: { price: '13' }, conflicts: [] });
  await form.save();
  expect([shop.book.priceCents, form.state.done]).toEqual([1300, 'Saved.']);
});

test('a price of 0 brings a question, and a bad field is named and not sent', async () => {
  const { shop, form } = await setUp();
  form.edit('price', '0,00');
  expect(form.state.question).toBe('Give emma away, at a price of 0?');
  form.edit('title', ' ');
  await form.save();
  expect([form.state.fieldErrors, shop.sent]).toEqual([{ title: 'Enter a title.' }, []]);
});

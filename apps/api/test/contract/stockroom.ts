import { beforeAll, expect, it } from 'vitest';
import { shopper, tally, times } from '../support/shopper';
import type { Api } from '../support/start-api.cjs';

export function stockroomTests(api: Api) {
  const [uk, de] = [shopper(api, 'uk'), shopper(api, 'de')];
  let token: string;
  const draft = {
    title: 'L’Étranger & Co.',
    author: 'A. Writer',
    year: 1900,
    genre: 'novel',
    priceCents: 500,
    stock: 3,
  };
  const add = (book: object, shop = uk) => shop.staff(token)('POST', '/books', { ...draft, ...book });
  const change = (id: string, body: object) => uk.staff(token)('PATCH', `/books/${id}`, body);
  beforeAll(async () => void (token = await api.staffToken('uk', 'de')));

  it('adds a title once, which can be found and bought in that shop alone', async () => {
    expect(tally(await times(4, () => add({})))).toEqual({ 201: 1, 409: 3 });
    const book = { ...draft, id: 'letranger-co', description: '', currency: 'GBP' };
    expect((await uk.get('/books?q=etranger+and+co')).items).toEqual([book]);
    expect([(await uk.order({ [book.id]: 1 })).status, (await de.order({ [book.id]: 1 })).status]).toEqual([
      201, 422,
    ]);
  });

  it('shares a title that another shop has added, and gives a namesake an id of its own', async () => {
    const answers = [
      await add({ title: 'Война и мир' }),
      await add({ title: 'ВОЙНА И МИР', priceCents: 1 }, de),
      await add({ title: 'Dracula' }),
      await add({ title: '?' }),
    ];
    expect(answers.map(({ body }) => body.id)).toEqual(['воина-и-мир', 'воина-и-мир', 'dracula-2', 'book']);
    expect(await de.get('/books/воина-и-мир')).toMatchObject({ title: 'Война и мир', priceCents: 1 });
    expect((await uk.get('/books/dracula')).author).toBe('Bram Stoker');
  });

  it('sets a price and a stock in one shop, and no order placed before', async () => {
    const [order, elsewhere] = [(await uk.order({ carmilla: 1 })).body, await de.get('/books/carmilla')];
    const stock = await uk.stock('carmilla');
    expect((await change('carmilla', { priceCents: 1 })).body).toMatchObject({ priceCents: 1, stock });
    expect((await change('carmilla', { stock: 0 })).body).toMatchObject({ priceCents: 1, stock: 0 });
    expect([await uk.get(`/orders/${order.id}`), await de.get('/books/carmilla')]).toEqual([
      order,
      elsewhere,
    ]);
    expect((await change('unwritten', { stock: 1 })).status).toBe(404);
  });

  it('refuses a count that would undo an order placed meanwhile', async () => {
    const expectedStock = await uk.stock('tartuffe');
    await uk.order({ tartuffe: 1 });
    const { body } = await change('tartuffe', { stock: 50, expectedStock });
    expect(body).toMatchObject({ status: 409, code: 'stock-changed', available: expectedStock - 1 });
    expect((await change('tartuffe', { stock: 50, expectedStock: body.available })).body.stock).toBe(50);
  });

  it.each([
    ['title', () => add({ title: ' ' })],
    ['genre', () => add({ genre: 'Science Fiction' })],
    ['priceCents', () => add({ priceCents: 8.99 })],
    ['stock', () => change('heidi', { stock: -1 })],
    ['price', () => change('heidi', { price: 1, stock: 1 })],
    ['body', () => change('heidi', {})],
  ])('names %s in a bad request', async (field, send) => {
    expect((await send()).body).toMatchObject({ status: 400, errors: [{ field }] });
  });
}

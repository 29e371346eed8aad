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

  it('refuses a change to a field that the editor has not seen, and shows the book as it is', async () => {
    const seen = await uk.get('/books/jane-eyre');
    await change(seen.id, { priceCents: 1234 });
    const mine = { priceCents: 777, stock: 40, expected: { priceCents: seen.priceCents, stock: seen.stock } };
    const now = { ...seen, priceCents: 1234 };
    expect((await change(seen.id, mine)).body).toMatchObject({
      status: 409,
      code: 'book-changed',
      book: now,
    });
    expect(await uk.get('/books/jane-eyre')).toEqual(now);

    const again = { priceCents: 777, expected: { priceCents: 1234 } };
    expect(tally([await change(seen.id, again), await change(seen.id, again)])).toEqual({ 200: 2 });
  });

  it('lets one of two colleagues who saw the same price change it', async () => {
    const { priceCents } = await uk.get('/books/the-moonstone');
    const answers = await times(4, (n) =>
      change('the-moonstone', { priceCents: n + 1, expected: { priceCents } }),
    );
    expect(tally(answers)).toEqual({ 200: 1, 409: 3 });
  });

  it.each([
    ["Children's", "children's"],
    ['Erzählung'.normalize('NFD'), 'erzählung'],
    ['Crime & thriller', 'crime-&-thriller'],
  ])('takes the genre %s', async (genre, id) => {
    const { body } = await add({ title: genre, genre });
    expect((await uk.get(`/books?genre=${encodeURIComponent(id)}`)).items).toEqual([body]);
  });

  it('keeps each shop’s own genre and description of a title', async () => {
    const here = (await add({ title: 'Two Views', description: 'Ours.' })).body;
    const there = (await add({ title: 'Two Views', genre: 'drama', description: 'Unsere.' }, de)).body;
    expect([await uk.get(`/books/${here.id}`), await de.get(`/books/${there.id}`)]).toMatchObject([
      { genre: 'novel', description: 'Ours.' },
      { genre: 'drama', description: 'Unsere.' },
    ]);
    expect((await add({ title: 'Two Views', genre: 'poetry' })).body.code).toBe('book-exists');
  });

  it('corrects a slip in a title of its own, and in none that another shop lists', async () => {
    const { id } = (await add({ title: 'Midlemarch' })).body;
    const correction = { title: 'Middlemarch', year: 1871, expected: { title: 'Midlemarch', year: 1900 } };
    expect((await change(id, correction)).status).toBe(200);
    expect((await uk.get('/books?q=middlemarch+writer')).items).toMatchObject([{ id, year: 1871 }]);
    expect((await change(id, { title: draft.title, year: 1900 })).body.code).toBe('book-exists');

    const before = await uk.get('/books/hamlet');
    expect((await change('hamlet', { genre: 'comedy', priceCents: 1 })).body.code).toBe('title-shared');
    expect([await uk.get('/books/hamlet'), (await de.get('/books/hamlet')).genre]).toEqual([before, 'drama']);
  });

  it('takes a title off sale and back, and its orders still return their copies', async () => {
    const book = (await add({ title: 'Passing' })).body;
    const order = (await uk.order({ passing: 1 })).body;
    const offSale = async () => (await uk.staff(token)('GET', '/off-sale')).body.items;
    await change('passing', { onSale: false });
    expect([
      (await uk.send('/books/passing')).status,
      await uk.get('/books?q=passing+writer'),
      (await uk.order({ passing: 1 })).body.code,
    ]).toMatchObject([404, { items: [] }, 'unknown-book']);
    expect(JSON.stringify(await uk.get('/books?q=passingg'))).not.toContain('Passing');

    await uk.staff(token)('POST', `/orders/${order.id}/cancel`);
    expect(await offSale()).toEqual([book]);
    await change('passing', { onSale: true });
    expect([await uk.get('/books/passing'), await offSale()]).toEqual([book, []]);

    await change('passing', { onSale: false });
    expect((await add({ title: 'Passing', stock: 9 })).body).toEqual({ ...book, stock: 9 });
  });

  it.each([
    ['title', () => add({ title: ' ' })],
    ['genre', () => add({ genre: ' & ' })],
    ['priceCents', () => add({ priceCents: 8.99 })],
    ['stock', () => change('heidi', { stock: -1 })],
    ['price', () => change('heidi', { price: 1, stock: 1 })],
    ['body', () => change('heidi', {})],
  ])('names %s in a bad request', async (field, send) => {
    expect((await send()).body).toMatchObject({ status: 400, errors: [{ field }] });
  });
}

import { expect, it } from 'vitest';
import { customer, shopper, tally, times } from '../support/shopper';
import type { Api } from '../support/start-api.cjs';

export function orderTests(api: Api) {
  const [us, uk, de] = [shopper(api), shopper(api, 'uk'), shopper(api, 'de')];

  it('sets the price itself, takes the stock in that shop alone, and shows the order there alone', async () => {
    const [book, elsewhere] = [await us.get('/books/dracula'), await de.stock('dracula')];
    const { status, body } = await us.order({ dracula: 2 }, { totalCents: 1 });
    expect(status).toBe(201);
    expect(body).toMatchObject({ customer, currency: 'USD', discounts: [], totalCents: 2 * book.priceCents });
    expect(await us.get(`/orders/${body.id}`)).toEqual(body);
    expect((await de.send(`/orders/${body.id}`)).status).toBe(404);
    expect([await us.stock('dracula'), await de.stock('dracula')]).toEqual([book.stock - 2, elsewhere]);
  });

  it('names the book that is short, and takes nothing', async () => {
    const [heidi, hamlet] = [await us.stock('heidi'), await us.stock('hamlet')];
    expect((await us.order({ heidi: 1, hamlet: hamlet + 1 })).body).toMatchObject({
      status: 409,
      code: 'out-of-stock',
      bookId: 'hamlet',
      available: hamlet,
      detail: expect.stringContaining('Hamlet'),
    });
    expect(await us.stock('heidi')).toBe(heidi);
  });

  it('never oversells to fifty buyers at once, whatever the order of their items', async () => {
    const stock = Math.min(await us.stock('walden'), await us.stock('faust'));
    const answers = await times(50, (n) =>
      us.order(n % 2 ? { walden: 1, faust: 1 } : { faust: 1, walden: 1 }),
    );
    expect(tally(answers)).toEqual({ 201: stock, 409: 50 - stock });
    expect(Math.min(await us.stock('walden'), await us.stock('faust'))).toBe(0);
  });

  it('gives every retry the same order, even one that took the last copies', async () => {
    const all = { kokoro: await us.stock('kokoro') };
    const answers = await times(8, () => us.order(all, { key: 'retried', couponCode: 'welcome' }));
    expect(tally(answers)).toEqual({ 201: 8 });
    expect(answers.map(({ body }) => body)).toEqual(Array(8).fill(answers[0]!.body));
  });

  it('refuses a key with another body, but not in another shop', async () => {
    const key = 'reused';
    await us.order({ carmilla: 1, rur: 1 }, { key });
    const answers = await Promise.all([
      us.order({ carmilla: 2, rur: 1 }, { key }),
      us.order({ carmilla: 1 }, { key }),
      us.order({ carmilla: 1, rur: 1 }, { key, couponCode: 'WELCOME' }),
      us.order({ carmilla: 1, rur: 1 }, { key, customer: { ...customer, name: 'B. Reader' } }),
      us.order({ carmilla: 1, rur: 1 }, { key, customer: { ...customer, email: 'b@example.com' } }),
    ]);
    expect(answers.map(({ body }) => body.code)).toEqual(Array(5).fill('idempotency-key-reused'));
    expect((await de.order({ carmilla: 2 }, { key })).status).toBe(201);
  });

  it('leaves the key of a refused order free', async () => {
    expect((await us.order({ tartuffe: 99 }, { key: 'refused' })).status).toBe(409);
    expect((await us.order({ tartuffe: 1 }, { key: 'refused' })).status).toBe(201);
  });

  it('gives one coupon code its own meaning in each shop, beside that shop’s promotions', async () => {
    const orders = [us, uk, de].map((shop) => shop.order({ frankenstein: 3 }, { couponCode: ' Welcome ' }));
    const totals = (await Promise.all(orders)).map(({ body }) => body.totalCents);
    expect(totals).toEqual([3 * 899 - 270, 2 * 699 - 200, 3 * 850 - 500]);
    expect((await uk.get('/promotions')).items).toMatchObject([
      { code: null, rule: { type: 'three-for-two' } },
    ]);
    expect((await us.get('/promotions')).items).toEqual([]);
  });

  it.each([
    ['THREE', 'unknown'],
    ['WELCOME', 'below-minimum'],
  ])('refuses the order when the coupon %s is %s', async (couponCode, reason) => {
    expect((await de.order({ germinal: 1 }, { couponCode })).body).toMatchObject({
      status: 422,
      code: 'coupon-refused',
      reason,
      errors: [{ field: 'couponCode' }],
    });
  });

  it('refuses an order at another total than the expected one, gives the figures, and stores nothing', async () => {
    const { priceCents, stock } = await us.get('/books/middlemarch');
    const order = (expectedTotalCents: number) =>
      us.order({ middlemarch: 2 }, { key: 'priced', expectedTotalCents });
    for (const expected of [0, 2 * priceCents - 1, 2 * priceCents + 1]) {
      expect((await order(expected)).body).toMatchObject({
        status: 409,
        code: 'price-changed',
        currency: 'USD',
        lines: [{ bookId: 'middlemarch', quantity: 2, unitPriceCents: priceCents }],
        subtotalCents: 2 * priceCents,
        discounts: [],
        totalCents: 2 * priceCents,
      });
    }
    expect(await us.stock('middlemarch')).toBe(stock);

    const placed = await order(2 * priceCents);
    expect([placed.status, (await order(1)).body]).toEqual([201, placed.body]);
  });

  it('gives an order a week to be collected', async () => {
    const { placedAt, collectBy, status } = (await us.order({ flatland: 1 })).body;
    expect([status, Date.parse(collectBy) - Date.parse(placedAt)]).toEqual(['placed', 7 * 86_400_000]);
  });

  it('stores a customer’s text as it was written', async () => {
    const written = { name: `Zoë O'Neill "<b>" \\ $1 📚`, email: 'zoe+books@example.com' };
    const { body } = await us.order({ flatland: 1 }, { customer: written });
    expect((await us.get(`/orders/${body.id}`)).customer).toEqual(written);
  });
}

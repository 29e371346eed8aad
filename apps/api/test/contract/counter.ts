import { beforeAll, expect, it } from 'vitest';
import { shopper, tally, times } from '../support/shopper';
import type { Api } from '../support/start-api.cjs';

export function counterTests(api: Api) {
  const [uk, de] = [shopper(api, 'uk'), shopper(api, 'de')];
  let token: string;
  const staff = (method: string, path: string) => uk.staff(token)(method, path);
  const found = async (query: string) =>
    (await staff('GET', `/orders?${query}`)).body.items.map(({ id }: any) => id);
  beforeAll(async () => void (token = await api.staffToken('uk', 'de')));

  it('finds an order by name, address or part of its id, in its own shop alone', async () => {
    const customer = { name: 'Zoë O’Hara Ångström', email: 'Z_100%@Example.com' };
    const { id } = (await uk.order({ hamlet: 1 }, { customer })).body;
    for (const q of [
      'angstrom, ZOE',
      'ohara',
      "o'hara",
      'z_100%@example.com',
      id.slice(0, 8).toUpperCase(),
      id,
      `#${id.slice(0, 6)}`,
      `Order ${id.slice(0, 6)}…`,
      `Order ${id}`,
      `order #${id.slice(0, 6)}, Zoe`,
    ])
      expect(await found(`q=${encodeURIComponent(q)}`), q).toEqual([id]);
    expect(await found('q=zoe&status=collected')).toEqual([]);
    expect((await de.staff(token)('GET', '/orders?q=angstrom')).body.items).toEqual([]);
    expect((await de.staff(token)('POST', `/orders/${id}/cancel`)).status).toBe(404);
  });

  it('pages through the orders, newest first and each once', async () => {
    await times(4, () => uk.order({ 'don-quixote': 1 }));
    const seen = [];
    for (let cursor = ''; cursor !== null;) {
      const { body } = await staff('GET', `/orders?limit=2&cursor=${cursor}`);
      seen.push(...body.items);
      cursor = body.nextCursor;
    }
    const placed = seen.map(({ placedAt }) => placedAt);
    expect(placed).toEqual([...placed].sort().reverse());
    expect(seen.map(({ id }) => id)).toEqual(await found('limit=100'));
    expect((await staff('GET', '/orders?cursor=elsewhere')).body.errors).toMatchObject([{ field: 'cursor' }]);
  });

  it('returns the stock and the coupon’s use of a cancelled order once, however many cancel it', async () => {
    await uk.addCoupon(token, { code: 'BACK', maxUses: 1 });
    const held = async () => [
      await uk.stock('walden'),
      await uk.stock('faust'),
      (await uk.get('/coupons/BACK')).usesLeft,
    ];
    const before = await held();
    const order = () => uk.order({ walden: 1, faust: 1 }, { key: 'cancelled', couponCode: 'back' });
    const { id } = (await order()).body;
    expect(await held()).toEqual(before.map((count) => count - 1));

    expect(tally(await times(6, () => staff('POST', `/orders/${id}/cancel`)))).toEqual({ 200: 6 });
    expect((await order()).body).toMatchObject({ id, status: 'cancelled' });
    expect(await held()).toEqual(before);
    const { body } = await staff('POST', `/orders/${id}/collect`);
    expect(body).toMatchObject({ status: 409, code: 'order-closed', orderStatus: 'cancelled' });
  });

  it('keeps the stock of a collected order, which cannot then be cancelled', async () => {
    const { id } = (await uk.order({ heidi: 1 })).body;
    const stock = await uk.stock('heidi');
    const answers = await times(2, () => staff('POST', `/orders/${id}/collect`));
    expect(answers.map(({ body }) => body.status)).toEqual(['collected', 'collected']);
    expect((await staff('POST', `/orders/${id}/cancel`)).body.code).toBe('order-closed');
    expect([await uk.stock('heidi'), await found('status=collected')]).toEqual([stock, [id]]);
  });

  it('undoes a collection, and no cancellation', async () => {
    const { id } = (await uk.order({ heidi: 1 })).body;
    const stock = await uk.stock('heidi');
    await staff('POST', `/orders/${id}/collect`);
    const answers = await times(2, () => staff('POST', `/orders/${id}/reopen`));
    expect([...answers.map(({ body }) => body.status), await uk.stock('heidi')]).toEqual([
      'placed',
      'placed',
      stock,
    ]);
    await staff('POST', `/orders/${id}/cancel`);
    expect((await staff('POST', `/orders/${id}/reopen`)).body).toMatchObject({
      code: 'order-closed',
      orderStatus: 'cancelled',
    });
    expect(await uk.stock('heidi')).toBe(stock + 1);
  });

  it('does not take a short name for part of an id', async () => {
    const customer = { name: 'Bo', email: 'bo@example.com' };
    const ids = (await times(4, () => uk.order({ dracula: 1 }, { customer }))).map(({ body }) => body.id);
    // A letter that one of the ids has, and the customer has not.
    const [letter] = ids.join('').match(/[df]/)!;
    expect([(await found('q=bo@example.com')).length, await found(`q=bo@example.com+${letter}`)]).toEqual([
      4,
      [],
    ]);
  });

  it('does not deadlock when orders and cancellations of the same books cross', async () => {
    const stock = await uk.stock('kokoro');
    const answers = await times(12, async (n) => {
      const { status, body } = await uk.order(n % 2 ? { kokoro: 1, rur: 1 } : { rur: 1, kokoro: 1 });
      return status === 409 ? { status: 200 } : staff('POST', `/orders/${body.id}/cancel`);
    });
    expect([tally(answers), await uk.stock('kokoro')]).toEqual([{ 200: 12 }, stock]);
  });
}

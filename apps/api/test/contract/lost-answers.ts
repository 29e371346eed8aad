import { expect, it } from 'vitest';
import { customer, shopper, times } from '../support/shopper';
import type { Api } from '../support/start-api.cjs';

export function lostAnswerTests(api: Api) {
  const de = shopper(api, 'de');
  const resolve = (key: string, email = customer.email, shop = de) =>
    shop.send('/order-attempts/resolve', { headers: { 'Idempotency-Key': key }, body: { email } });

  it('finds an order by its key, for whoever also knows its address', async () => {
    const { body: order } = await de.order({ heidi: 1 }, { key: 'arrived' });
    expect((await resolve('arrived')).body).toEqual({ order });
    expect((await resolve('arrived', 'other@example.com')).body.code).toBe('idempotency-key-reused');
    expect((await resolve('arrived', customer.email, shopper(api, 'uk'))).body).toEqual({ order: null });
    expect((await de.order({ heidi: 1 }, { key: 'arrived' })).body).toEqual(order);
  });

  it('refuses a request that arrives after its buyer was told that there is no order', async () => {
    const stock = await de.stock('heidi');
    expect((await times(2, () => resolve('late'))).map(({ body }) => body)).toEqual([
      { order: null },
      { order: null },
    ]);
    expect((await de.order({ heidi: 1 }, { key: 'late' })).body.code).toBe('idempotency-key-reused');
    expect(await de.stock('heidi')).toBe(stock);
  });

  it('tells the truth when the question and the order cross', async () => {
    await times(6, async (n) => {
      const key = `crossing-${n}`;
      const [placed, asked] = await Promise.all([de.order({ kokoro: 1 }, { key }), resolve(key)]);
      expect(asked.body.order).toEqual(placed.status === 201 ? placed.body : null);
    });
  });
}

import { once } from 'node:events';
import { request } from 'node:http';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { customer, shopper } from './support/shopper';
import { startApi, type Api } from './support/start-api.cjs';

describe('a process on PGlite', () => {
  let api: Api;
  beforeAll(async () => void (api = await startApi()));
  afterAll(() => api?.close());

  it('refuses a second process on its DATA_DIR, and goes on', async () => {
    await expect(startApi({ env: { DATA_DIR: api.dataDir } })).rejects.toThrow(
      /code 1:\nAnother process is using/,
    );
    expect(await shopper(api).get('/health')).toEqual({ status: 'ok' });
  });

  it('starts again after kill -9, with the order that it had just acknowledged', async () => {
    const us = shopper(api);
    const stock = await us.stock('heidi');
    const { body } = await us.order({ heidi: 1 }, { key: 'before-the-crash' });
    await api.stop('SIGKILL');
    await api.start();
    expect(await us.get(`/orders/${body.id}`)).toEqual(body);
    expect((await us.order({ heidi: 1 }, { key: 'before-the-crash' })).body).toEqual(body);
    expect(await us.stock('heidi')).toBe(stock - 1);
  });

  it('expires an order when its time has come, and keeps the time of those placed under another setting', async () => {
    const earlier = (await shopper(api).order({ hamlet: 1 })).body;
    await api.stop();
    const hasty = await startApi({ env: { DATA_DIR: api.dataDir, COLLECT_WITHIN: '500ms' } });
    try {
      const us = shopper(hasty);
      const stock = await us.stock('hamlet');
      const { id } = (await us.order({ hamlet: 2 })).body;
      await vi.waitFor(async () => expect((await us.get(`/orders/${id}`)).status).toBe('expired'), 60_000);
      expect([await us.stock('hamlet'), await us.get(`/orders/${earlier.id}`)]).toEqual([stock, earlier]);
    } finally {
      await hasty.close();
      await api.start();
    }
  });

  it('finishes an open request after SIGTERM, and then closes', async () => {
    const order = request(`${api.url}/api/orders`, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json', 'Idempotency-Key': 'late', Expect: '100-continue' },
    });
    await once(order, 'continue');
    const exit = api.stop('SIGTERM');
    await vi.waitFor(() => expect(api.logs.at(-1)?.msg).toBe('closing'), 10_000);
    order.end(JSON.stringify({ items: [{ bookId: 'heidi', quantity: 1 }], customer }));
    const [response] = await once(order, 'response');
    expect([response.resume().statusCode, await exit, api.logs.at(-1)?.msg]).toEqual([201, 0, 'closed']);
  });
});

it('lists every bad setting at once, and shows none of their values', async () => {
  const env = {
    PORT: 'eighty',
    HOST: '',
    DATABASE_URL: 'sqlite:hunter2',
    STAFF_TOKEN_SECRET: 'hunter2',
    COLLECT_WITHIN: '7',
    ORDER_LIMIT: '-1',
    TRUSTED_PROXIES: 'hunter2',
  };
  const { message } = await startApi({ env }).catch((error) => error);
  for (const name of Object.keys(env)) expect(message).toContain(`"${name}" must be`);
  expect(message).not.toMatch(/eighty|hunter2/);
});

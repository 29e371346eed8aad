import { randomUUID } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import journal from '../migrations/meta/_journal.json';
import { postgresPrograms, startShopPostgres } from './support/postgres';
import { customer, shopper, tally, times } from './support/shopper';
import { startApi, type Api } from './support/start-api.cjs';
import { patiently } from './support/waiting';

describe.skipIf(!postgresPrograms)('two processes on one PostgreSQL', () => {
  let postgres: Awaited<ReturnType<typeof startShopPostgres>>;
  let apis: Api[] = [];
  const via = (n: number) => shopper(apis[n % 2]!);
  const count = async (from: string) =>
    Number((await postgres.query(`select count(*) from ${from}`))[0].count);

  beforeAll(async () => {
    postgres = await startShopPostgres();
    // Holds both processes at the door of the migrations, so that they really arrive together.
    const door = postgres.query(
      `select pg_advisory_lock(hashtextextended('bookshop migrations', 0)), pg_sleep(120)`,
    );
    door.catch(() => {});
    await patiently(async () => expect(await count(`pg_locks where locktype = 'advisory'`)).toBe(1));
    // Orders must hold whatever the server's default.
    await postgres.query(`alter database shop set default_transaction_isolation = 'repeatable read'`);
    const starting = times(2, () => startApi({ env: { ...postgres.env, ORDER_LIMIT: '0' } }));
    await patiently(async () => expect(await count(`pg_locks where not granted`)).toBe(2));
    await postgres.query(
      `select pg_cancel_backend(pid) from pg_locks where locktype = 'advisory' and granted`,
    );
    apis = await starting;
  });
  afterAll(async () => {
    await Promise.all(apis.map((api) => api.close()));
    await postgres?.close();
  });

  it('migrate and seed once, though they start at the same moment', async () => {
    expect(await count('drizzle.__drizzle_migrations')).toBe(journal.entries.length);
    expect([await count('shops'), await count('listings')]).toEqual([3, 180]);
  });

  it('say that they wait for the migration lock', () => {
    for (const { logs } of apis) expect(logs[0]?.msg).toBe('waiting for another process to finish migrating');
  });

  it('never oversell', async () => {
    const stock = await via(0).stock('walden');
    expect(tally(await times(50, (n) => via(n).order({ walden: 1 })))).toEqual({
      201: stock,
      409: 50 - stock,
    });
    expect(await via(1).stock('walden')).toBe(0);
  });

  it('let a one-use coupon be used once', async () => {
    await via(0).addCoupon(await apis[0]!.staffToken('us'), { code: 'ONCE', maxUses: 1 });
    // A book each, so that only the coupon's own lock stands between the buyers.
    const { items } = await via(0).get('/books?limit=20');
    const answers = await times(20, (n) => via(n).order({ [items[n].id]: 1 }, { couponCode: 'ONCE' }));
    expect(tally(answers)).toEqual({ 201: 1, 422: 19 });
  });

  it('give a retry the same order, whichever it reaches', async () => {
    const stock = await via(0).stock('rur');
    const answers = await times(20, (n) => via(n).order({ rur: 1 }, { key: 'retried' }));
    expect(tally(answers)).toEqual({ 201: 20 });
    expect(new Set(answers.map(({ body }) => body.id)).size).toBe(1);
    expect(await via(1).stock('rur')).toBe(stock - 1);
  });

  it.for([
    ['fast', 'tartuffe'],
    ['immediate', 'the-moonstone'],
  ] as const)(
    'answer 503 through a restart (%s) under load, and lose no order',
    async ([mode, book], { annotate }) => {
      await postgres.query(`update listings set stock = 100000 where book_id = '${book}'`);
      const statuses: { status: number }[] = [];
      const acknowledged: string[] = [];
      let buying = true;
      const buyers = times(8, async (n) => {
        while (buying) {
          const key = randomUUID();
          // Each retry goes to the other process.
          for (let attempt = n; ; attempt++) {
            const { status, body } = await via(attempt).order({ [book]: 1 }, { key });
            statuses.push({ status });
            if (status === 201) acknowledged.push(body.id);
            if (status !== 503) break;
            await setTimeout(20);
          }
        }
      });

      await patiently(() => expect(acknowledged.length).toBeGreaterThan(100));
      await postgres.stop(mode);
      for (const answer of [await via(0).send('/health'), await shopper(apis[1]!, 'uk').send('/books')]) {
        expect([answer.body.code, answer.headers.get('Retry-After')]).toEqual(['unavailable', '1']);
      }
      const before = acknowledged.length;
      await postgres.start();
      await patiently(() => expect(acknowledged.length).toBeGreaterThan(before + 100));
      buying = false;
      await buyers;
      await annotate(JSON.stringify(tally(statuses)));

      expect(Object.keys(tally(statuses))).toEqual(['201', '503']);
      const stored = await postgres.query(`select order_id from order_lines where book_id = '${book}'`);
      expect(stored.map((row: any) => row.order_id).sort()).toEqual(acknowledged.sort());
      expect(await via(0).stock(book)).toBe(100_000 - acknowledged.length);
    },
  );

  it('answer a fault with a 500, and log it without the customer’s details', async () => {
    await postgres.query('alter table orders add constraint broken check (false) not valid');
    const { body } = await via(0).order({ kokoro: 1 });
    await postgres.query('alter table orders drop constraint broken');
    expect(body).toMatchObject({ status: 500, code: 'internal' });
    await patiently(() => expect(JSON.stringify(apis[0]!.logs)).toContain('violates check constraint'));
    expect(JSON.stringify(apis.map(({ logs }) => logs))).not.toContain(customer.email);
  });

  it('refuse to start on a port that is taken', async () => {
    const env = { ...postgres.env, PORT: new URL(apis[0]!.url).port };
    await expect(startApi({ env })).rejects.toThrow(/Set PORT or HOST[^]*EADDRINUSE/);
  });

  it('refuse to start with a default shop that does not exist', async () => {
    await expect(startApi({ env: { ...postgres.env, DEFAULT_SHOP: 'fr' } })).rejects.toThrow(
      'DEFAULT_SHOP is "fr"',
    );
  });

  it('refuse to start once their role can bypass row-level security', async () => {
    await postgres.query('alter role bookshop_app bypassrls');
    await expect(startApi({ env: postgres.env })).rejects.toThrow('Row-level security does not bind');
  });
});

import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { fixture } from './released/2ad187c/restore';
import { openApiOf } from './support/openapi';
import { postgresPrograms, startShopPostgres } from './support/postgres';
import { shopper, tally, times } from './support/shopper';
import { startApi, type Api } from './support/start-api.cjs';
import { holdLock, patiently } from './support/waiting';

const isClosing = ({ msg }: Api['logs'][number]) => msg === 'closing';

describe.skipIf(!postgresPrograms)('a shop in two processes, upgraded from the release', () => {
  const settings = {
    COLLECT_WITHIN: '1h',
    ORDER_LIMIT: '5',
    DATABASE_TIMEOUT: '3s',
    STAFF_TOKEN_SECRET: 's'.repeat(32),
  };
  let postgres: Awaited<ReturnType<typeof startShopPostgres>>;
  let apis: Api[] = [];
  let token: string;
  const via = (n: number, shop = 'us') => shopper(apis[n % 2]!, shop);
  const from = (address: string) => ({ headers: { 'X-Forwarded-For': address } });
  const count = async (what: string) =>
    Number((await postgres.query(`select count(*) from ${what}`))[0].count);
  const jobsOf = (id: string) => `pgboss.job where data->>'orderId' = '${id}'`;
  const makeDue = (id: string) =>
    postgres.query(`update pgboss.job set start_after = now() where id in (select id from ${jobsOf(id)})`);
  const hold = (statement: string) => holdLock(postgres.url('shop'), statement);

  beforeAll(async () => {
    postgres = await startShopPostgres();
    await postgres.query(`set role keeper; ${fixture('database.sql')}`);
    apis = await times(2, () => startApi({ env: { ...postgres.env, ...settings } }));
    const { check } = await openApiOf(apis[0]!.url);
    for (const api of apis) Object.assign(api, { check });
    token = await apis[0]!.staffToken('us', 'de');
  });
  afterAll(async () => {
    await Promise.all(apis.map((api) => api.close()));
    await postgres?.close();
  });

  it('never expires an order of the release, which staff can still cancel', async () => {
    expect([
      await count('pgboss.job'),
      await count(`orders where collect_by is null and status = 'placed'`),
    ]).toEqual([0, 5]);
    const de = via(0, 'de');
    const stock = await de.stock('a-dolls-house');
    await de.staff(token)('POST', '/orders/ced13e82-b50f-408a-ad1e-92f8630b4e13/cancel');
    expect([await de.stock('a-dolls-house'), (await de.get('/coupons/FRUEH')).usesLeft]).toEqual([
      stock + 2,
      5,
    ]);
  });

  it('queues an order’s expiry in its transaction, for its time', async () => {
    const { body } = await via(0).order({ hamlet: 1 }, from('192.0.2.1'));
    const due = await postgres.query(`select start_after from ${jobsOf(body.id)}`);
    expect(due).toEqual([{ start_after: new Date(Date.parse(body.placedAt) + 3_600_000) }]);

    await postgres.query('alter table order_lines add constraint broken check (false) not valid');
    const { status } = await via(0).order({ hamlet: 1 }, from('192.0.2.1'));
    await postgres.query('alter table order_lines drop constraint broken');
    expect([status, await count('pgboss.job')]).toEqual([500, 1]);
  });

  it('expires uncollected orders once, each in its shop, and leaves the others', async () => {
    const de = via(1, 'de');
    const held = async () => [
      await de.stock('walden'),
      await via(0).stock('walden'),
      (await de.get('/coupons/FRUEH')).usesLeft,
    ];
    const collected = (await de.order({ walden: 1 }, from('192.0.2.2'))).body.id;
    await de.staff(token)('POST', `/orders/${collected}/collect`);
    const before = await held();
    const cancelled = (await de.order({ walden: 1 }, from('192.0.2.2'))).body.id;
    await de.staff(token)('POST', `/orders/${cancelled}/cancel`);
    const left = (await de.order({ walden: 2 }, { couponCode: 'FRUEH', ...from('192.0.2.2') })).body.id;

    for (const id of [collected, cancelled, left]) await makeDue(id);
    await patiently(async () => expect(await count(`pgboss.job where state = 'completed'`)).toBe(3));
    // As if a process had died between the job's commit and its acknowledgement.
    await postgres.query(`update pgboss.job set state = 'retry' where state = 'completed'`);
    await patiently(async () => expect(await count(`pgboss.job where state = 'completed'`)).toBe(3));

    const statuses = await Promise.all(
      [collected, cancelled, left].map(async (id) => (await de.get(`/orders/${id}`)).status),
    );
    expect([statuses, await held()]).toEqual([['collected', 'cancelled', 'expired'], before]);
    const expired = apis.flatMap(({ logs }) => logs).filter(({ msg }) => msg === 'order expired');
    expect(expired).toMatchObject([{ tenant: 'de', order: left.slice(0, 8) }]);
  });

  it('expires an order once when the processes are killed in the middle of its job', async () => {
    const stock = await via(0).stock('faust');
    const { id } = (await via(0).order({ faust: 2 }, from('192.0.2.3'))).body;
    const release = await hold(`select from listings where book_id = 'faust' for update`);
    await makeDue(id);
    // The job has changed the order's status, and waits to return the stock.
    await patiently(async () => expect(await count('pg_locks where not granted')).toBe(1));
    await Promise.all(apis.map((api) => api.stop('SIGKILL')));
    await release();
    expect(await count(`orders where id = '${id}' and status = 'placed'`)).toBe(1);

    // Skips the minute after which a job counts as abandoned.
    await postgres.query(`update pgboss.job set started_on = now() - expire_in where state = 'active'`);
    await Promise.all(apis.map((api) => api.start()));
    await patiently(async () => expect(await count(`${jobsOf(id)} and state = 'completed'`)).toBe(1));
    expect([(await via(1).get(`/orders/${id}`)).status, await via(0).stock('faust')]).toEqual([
      'expired',
      stock,
    ]);
  });

  it('finishes the job under way after SIGTERM, and exits with 0', async () => {
    const { id } = (await via(0).order({ faust: 1 }, from('192.0.2.3'))).body;
    const release = await hold(`select from listings where book_id = 'faust' for update`);
    await makeDue(id);
    await patiently(async () => expect(await count('pg_locks where not granted')).toBe(1));
    const exits = Promise.all(apis.map((api) => api.stop('SIGTERM')));
    await patiently(() => expect(apis.map(({ logs }) => logs.some(isClosing))).toEqual([true, true]));
    await release();
    expect([await exits, await count(`${jobsOf(id)} and state = 'completed'`)]).toEqual([[0, 0], 1]);
    await Promise.all(apis.map((api) => api.start()));
  });

  it('limits one sender’s new orders across both processes, and no one else’s, nor a retry', async () => {
    await postgres.query(`update listings set stock = 100 where book_id = 'heidi'`);
    const order = (n: number, headers = {}) =>
      via(n).order(
        { heidi: 1 },
        { key: `many-${n}`, headers: { 'X-Forwarded-For': `198.51.100.${n}, 192.0.2.4`, ...headers } },
      );
    const answers = await times(12, (n) => order(n));
    expect([tally(answers), await via(0).stock('heidi')]).toEqual([{ 201: 5, 429: 7 }, 95]);
    const { body, headers } = answers.find(({ status }) => status === 429)!;
    expect(body).toMatchObject({ code: 'too-many-orders', detail: expect.stringMatching(/in \d+ minutes/) });
    expect(Number(headers.get('Retry-After'))).toBeGreaterThan(300);

    expect(tally(await times(12, (n) => order(n)))).toEqual({ 201: 5, 429: 7 });
    const others = [
      await order(20, from('192.0.2.5').headers),
      await order(21, { Authorization: `Bearer ${token}` }),
      await order(22, { Authorization: 'Bearer x' }),
    ];
    expect(others.map(({ status }) => status)).toEqual([201, 201, 429]);

    await postgres.query(`update order_counts set resets_at = now()`);
    expect((await order(23)).status).toBe(201);
    expect(await postgres.query(`select sender, count from order_counts where tenant_id = 'us'`)).toEqual([
      { sender: '192.0.2.4', count: 1 },
    ]);
  });

  it('leaves no query running on the server once it has given up on it', async () => {
    await hold('lock table listings');
    expect(tally(await times(4, () => via(0).send('/books')))).toEqual({ 503: 4 });
    expect(await count('pg_locks where not granted')).toBe(0);
  });

  it('mends or leaves out a shop with a bad row, says so once, and serves the others', async () => {
    await postgres.query(`insert into shops values
      ('fr', 'Paris', 'eur', 'fr_FR'), ('it', 'Rome', 'EUR', 'it_IT.UTF-8'), ('nl', ' ', 'EUR', 'Dutch, please'),
      ('es', 'Madrid', '€', 'es-ES'), ('my shop', 'Mine', 'EUR', 'en');
      insert into listings values ('fr', 'heidi', 500, 1)`);
    await via(0).get('/shops');
    const { items } = await via(0).get('/shops');
    expect(items.map(({ id, locale }: any) => `${id} ${locale}`).sort()).toEqual([
      'de de-DE',
      'fr fr-FR',
      'it it-IT',
      'nl en',
      'uk en-GB',
      'us en-US',
    ]);
    expect((await via(0, 'fr').get('/books/heidi')).currency).toBe('EUR');
    expect((await via(0, 'fr').order({ heidi: 1 }, { expectedTotalCents: 1 })).body.detail).toMatch(
      /5,00\s€/,
    );
    await patiently(() =>
      expect(apis[0]!.logs.filter(({ msg }) => /"es" is left out.*"€"/.test(String(msg)))).toHaveLength(1),
    );
  });

  it('is restored from a dump on a new server, with its orders, jobs, search and isolation', async () => {
    const { body: order } = await via(0).order({ kokoro: 1 }, { key: 'backed-up', ...from('192.0.2.6') });
    const folder = mkdtempSync(join(tmpdir(), 'quoin-backup-'));
    const other = await startShopPostgres();
    onTestFinished(async () => {
      await other.close();
      rmSync(folder, { recursive: true });
    });
    const run = (program: string, ...args: string[]) =>
      promisify(execFile)(join(postgresPrograms!, program), args, { cwd: folder });

    // The commands of docs/shop/running-the-shop.md.
    await run('pg_dump', '--format=custom', '--file=shop.dump', postgres.env.DATABASE_URL);
    await run(
      'pg_restore',
      '--no-owner',
      '--no-privileges',
      '--single-transaction',
      `--dbname=${other.env.DATABASE_URL}`,
      'shop.dump',
    );
    const restored = await startApi({ env: { ...other.env, ...settings } });
    onTestFinished(() => restored.close());

    const us = shopper(restored);
    expect((await us.order({ kokoro: 1 }, { key: 'backed-up' })).body).toEqual(order);
    expect((await us.order({ kokoro: 1 })).status).toBe(201);
    expect((await shopper(restored, 'de').send(`/orders/${order.id}`)).status).toBe(404);
    expect((await us.get('/books?q=H.G.+Wells')).items).toHaveLength(2);
    await other.query('update pgboss.job set start_after = now()');
    await patiently(async () => expect((await us.get(`/orders/${order.id}`)).status).toBe('expired'));
  });

  it('upgrades a database that is not in UTF-8, and still finds its books', async () => {
    await postgres.query(
      `create database bytes owner keeper encoding 'SQL_ASCII' template template0`,
      'postgres',
    );
    await postgres.query(
      `set role keeper; ${fixture('database.sql').replace(/^CREATE ROLE.*/, '')}`,
      'bytes',
    );
    const api = await startApi({ env: { DATABASE_URL: postgres.url('bytes', 'keeper') } });
    onTestFinished(() => api.close());
    expect((await shopper(api).get('/books?q=Capek, R.U.R.')).items).toMatchObject([
      { author: 'Karel Čapek' },
    ]);
  });
});

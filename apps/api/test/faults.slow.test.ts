import { setTimeout } from 'node:timers/promises';
import pg from 'pg';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { Database } from '../src/database/database';
import { postgresPrograms, startShopPostgres } from './support/postgres';
import { shopper, tally, times } from './support/shopper';
import { startApi, type Api } from './support/start-api.cjs';
import { holdLock, patiently } from './support/waiting';

describe.skipIf(!postgresPrograms)('a process whose PostgreSQL has a fault', () => {
  let postgres: Awaited<ReturnType<typeof startShopPostgres>>;
  let api: Api;
  let us: ReturnType<typeof shopper>;
  const health = async () => (await us.send('/health')).status;
  const healthBecomes = (status: number) => patiently(async () => expect(await health()).toBe(status));
  const waiting = async () => (await postgres.query('select from pg_locks where not granted')).length;
  const endConnections = () =>
    postgres.query(
      `select pg_terminate_backend(pid) from pg_stat_activity where usename = 'keeper'`,
      'postgres',
    );
  const hold = (statement: string) => holdLock(postgres.url('shop'), statement);

  beforeAll(async () => {
    postgres = await startShopPostgres();
    api = await startApi({ env: { ...postgres.env, ORDER_LIMIT: '0', DATABASE_TIMEOUT: '1m' } });
    us = shopper(api);
    await postgres.query('update listings set stock = 100000');
  });
  afterAll(async () => {
    await api?.close();
    await postgres?.close();
  });

  it('listens for errors on a connection at the moment that the pool hands it out', async () => {
    const database = await Database.open(postgres.env.DATABASE_URL, '');
    onTestFinished(() => database.close());
    const { connect } = pg.Pool.prototype as any;
    const listeners: number[] = [];
    const spy = vi.spyOn(pg.Pool.prototype, 'connect').mockImplementation(async function (this: pg.Pool) {
      const client = await connect.call(this);
      listeners.push(client.listenerCount('error'));
      await Promise.all([new Promise((ended) => client.once('end', ended)), endConnections()]);
      return client;
    });
    await expect(database.ping()).rejects.toThrow('The database is not available.');
    spy.mockRestore();
    await database.ping();
    expect(listeners).toEqual([1]);
  });

  it('answers only 201 and 503 while its connections are ended under load', async () => {
    const answers: { status: number }[] = [];
    let buying = true;
    const buyers = times(12, async (n) => {
      while (buying) answers.push(await shopper(api, ['us', 'uk', 'de'][n % 3]).order({ hamlet: 1 }));
    });
    for (let round = 0; round < 30; round += 1) await Promise.all([endConnections(), setTimeout(60)]);
    await patiently(() => expect(answers.at(-1)?.status).toBe(201));
    buying = false;
    await buyers;
    expect(Object.keys(tally(answers))).toEqual(['201', '503']);
    await healthBecomes(200);
  });

  it('serves other books and other shops while twelve orders wait for one row', async () => {
    const release = await hold(
      `select from listings where tenant_id = 'us' and book_id = 'faust' for update`,
    );
    const orders = times(12, () => us.order({ faust: 1 }));
    await patiently(async () => expect(await waiting()).toBeGreaterThanOrEqual(2));
    const others = [
      await shopper(api, 'uk').send('/books'),
      await us.send('/health'),
      await us.order({ rur: 1 }),
    ];
    expect([others.map(({ status }) => status), await waiting()]).toEqual([[200, 200, 201], 2]);
    await release();
    expect(tally(await orders)).toEqual({ 201: 12 });
  });

  it('serves other shops while all of one shop’s books are locked', async () => {
    const { items } = await us.get('/books?limit=12');
    const release = await hold(`select from listings where tenant_id = 'us' for update`);
    const orders = times(12, (n) => us.order({ [items[n].id]: 1 }));
    await patiently(async () => expect(await waiting()).toBeGreaterThanOrEqual(5));
    const others = [await shopper(api, 'uk').order({ rur: 1 }), await us.send('/health')];
    expect([others.map(({ status }) => status), await waiting()]).toEqual([[201, 200], 5]);
    await release();
    expect(tally(await orders)).toEqual({ 201: 12 });
  });

  it('answers 503 to health and to orders while it is read-only, and recovers', async () => {
    await postgres.query('alter database shop set default_transaction_read_only = on', 'postgres');
    await endConnections();
    await patiently(async () => expect((await us.send('/books')).status).toBe(200));
    expect([await health(), (await us.order({ rur: 1 })).status]).toEqual([503, 503]);
    await patiently(() => expect(JSON.stringify(api.logs)).toContain('in a read-only transaction'));

    await postgres.query('alter database shop reset default_transaction_read_only', 'postgres');
    await patiently(async () => expect((await us.order({ rur: 1 })).status).toBe(201));
    await healthBecomes(200);
  });

  it('is not healthy while it cannot fetch jobs, and says why', async () => {
    await postgres.query('alter table pgboss.job rename column started_on to moved');
    await healthBecomes(503);
    const cause = { message: expect.stringContaining('started_on') };
    expect(api.logs.filter(({ msg }) => msg === 'the job queue failed').at(-1)).toMatchObject({ err: cause });
    await postgres.query('alter table pgboss.job rename column moved to started_on');
    await healthBecomes(200);
  });

  it('expires an order that was reopened after its job had run', async () => {
    const { id } = (await us.order({ heidi: 1 })).body;
    const staff = us.staff(await api.staffToken('us'));
    await staff('POST', `/orders/${id}/collect`);
    await postgres.query(`delete from pgboss.job; update orders set collect_by = now() where id = '${id}'`);
    await staff('POST', `/orders/${id}/reopen`);
    await patiently(async () => expect((await us.get(`/orders/${id}`)).status).toBe('expired'));
  });

  it('leaves nothing of a first start that fails at its last step', async () => {
    await postgres.query('create database halfway owner keeper', 'postgres');
    await postgres.query(
      `create function refuse() returns event_trigger language plpgsql as $$ begin
         if to_regclass('pgboss.queue') is not null then raise 'no grants today'; end if;
       end $$;
       create event trigger refuse on ddl_command_start when tag in ('GRANT') execute function refuse()`,
      'halfway',
    );
    await expect(Database.open(postgres.url('halfway', 'keeper'), '')).rejects.toThrow('no grants today');
    // So the migrations and pg-boss ran in the transaction that holds the lock, and did not commit it.
    const tables = `select from pg_tables where schemaname in ('public', 'drizzle', 'pgboss')`;
    expect(await postgres.query(tables, 'halfway')).toEqual([]);
  });
});

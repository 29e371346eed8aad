import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { postgresPrograms, startShopPostgres } from './support/postgres';
import { shopper } from './support/shopper';
import { startApi, type Api } from './support/start-api.cjs';

describe.skipIf(!postgresPrograms)('on SIGHUP', () => {
  let postgres: Awaited<ReturnType<typeof startShopPostgres>>;
  let api: Api;
  const settings = (password: string, more = '') =>
    `DATABASE_URL=${postgres.env.DATABASE_URL.replace('keeper@', `keeper:${password}@`)}?application_name=pool-${password.length}\n${more}`;
  const logged = (message: string) => api.logs.filter(({ msg }) => msg === message);
  const pools = async () =>
    (
      await postgres.query(
        `select distinct application_name as name from pg_stat_activity where usename = 'keeper'`,
      )
    ).map(({ name }) => name);

  async function reload(text: string, answer = 'settings reloaded') {
    const before = logged(answer).length;
    writeFileSync(join(api.home, '.env'), text);
    api.signal('SIGHUP');
    await vi.waitUntil(() => logged(answer).length > before, 30_000);
  }

  beforeAll(async () => {
    postgres = await startShopPostgres();
    await postgres.query(`alter role keeper password 'first'`);
    const [{ hba_file: rules }] = await postgres.query('show hba_file');
    writeFileSync(rules, `host all keeper 127.0.0.1/32 scram-sha-256\n${readFileSync(rules, 'utf8')}`);
    await postgres.query('select pg_reload_conf()');
    api = await startApi({ envFile: settings('first'), env: { COLLECT_WITHIN: '300ms', ORDER_LIMIT: '0' } });
    await postgres.query('update listings set stock = 100000');
  });
  afterAll(async () => {
    await api?.close();
    await postgres?.close();
  });

  it('takes a new password while orders arrive: none fails or is lost, they go on expiring, and the old pool ends', async () => {
    const answers: { status: number; body: { id: string } }[] = [];
    let ordering = true;
    const buy = async (book: string) => {
      while (ordering) answers.push(await shopper(api).order({ [book]: 1 }));
    };
    const after = (more: number, from = answers.length) =>
      vi.waitUntil(() => answers.length > from + more, 30_000);
    const buyers = [buy('heidi')];
    await after(5);

    await postgres.query(`alter role keeper password 'the-second'`);
    // More buyers than the pool has connections, and it can open no more.
    buyers.push(...['hamlet', 'dracula', 'hamlet', 'dracula'].map(buy));
    await after(10);
    await reload(settings('the-second'));
    await after(20);
    ordering = false;
    await Promise.all(buyers);

    expect(answers.filter(({ status }) => status !== 201)).toEqual([]);
    const expired = async () =>
      (await postgres.query(`select id from orders where status = 'expired'`)).map(({ id }) => id);
    await vi.waitFor(
      async () => expect((await expired()).sort()).toEqual(answers.map(({ body }) => body.id).sort()),
      40_000,
    );
    expect([await pools(), logged('listening').length]).toEqual([['pool-10'], 1]);
    expect(await shopper(api).get('/health')).toEqual({ status: 'ok' });
  }, 120_000);

  it('changes nothing for a wrong password, and logs that without its value', async () => {
    const before = await pools();
    await reload(settings('a-wrong-one-hunter2'), 'the new settings were refused');
    expect(JSON.stringify(logged('the new settings were refused'))).toContain(
      'password authentication failed',
    );
    expect(JSON.stringify(api.logs)).not.toContain('hunter2');
    expect([(await shopper(api).order({ heidi: 1 })).status, await pools()]).toEqual([201, before]);
  });

  it('names the settings that need a restart', async () => {
    await reload(settings('the-second', 'DEFAULT_SHOP=de'));
    expect(logged('these settings change only with a restart')).toMatchObject([
      { settings: ['DEFAULT_SHOP'] },
    ]);
  });
});

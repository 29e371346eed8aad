// What commit 2ad187c stored, answered and accepted. Nothing in this folder is ever edited.
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import * as bookshop from '@quoin/bookshop';
import { decodeJwt, SignJWT } from 'jose';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { postgresPrograms } from '../../support/postgres';
import { startApi, type Api } from '../../support/start-api.cjs';
import { fixture, releasedPglite, releasedPostgres } from './restore';

const { orders, answers } = JSON.parse(fixture('answers.json'));
const secret = 'the secret of a released shop, 32+';
const settings = {
  HOST: '127.0.0.1',
  BASE_DOMAIN: 'shop.test',
  DEFAULT_SHOP: 'us',
  LOG_LEVEL: 'info',
  STAFF_TOKEN_SECRET: secret,
};
const inApi = (path: string) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

for (const engine of ['PGlite', 'PostgreSQL']) {
  describe.skipIf(engine === 'PostgreSQL' && !postgresPrograms)(`what 2ad187c stored in ${engine}`, () => {
    let stored: any;
    let rowsBefore: unknown[][];
    let api: Api;

    beforeAll(async () => {
      stored = await (engine === 'PGlite' ? releasedPglite() : releasedPostgres());
      rowsBefore = await stored.rows?.();
      api = await startApi({ env: { ...settings, ...stored.env } });
    });
    afterAll(async () => {
      await api?.close();
      await stored?.close();
    });

    async function call(shop: string, route: string, body?: object, headers = {}, method = 'POST') {
      const response = await fetch(`${api.url}${route}`, {
        headers: { 'X-Tenant-Id': shop, 'Content-Type': 'application/json', ...headers },
        ...(body && { method, body: JSON.stringify(body) }),
      });
      return { status: response.status, json: (await response.json()) as any };
    }
    // An answer may gain members. It may not lose or change one.
    async function expectTheReleasedAnswers() {
      for (const { shop, route, json } of answers)
        expect(await call(shop, route), `${shop} ${route}`).toMatchObject({ status: 200, json });
    }

    if (engine === 'PGlite') {
      // PostgreSQL opens no folder of another major version: an upgrade of PGlite must bring a migration.
      it('opens, from a folder of PostgreSQL 19', async () => {
        expect([stored.major, (await call('us', '/api/health')).status]).toEqual(['19', 200]);
      });
    } else {
      it('keeps every row', async () => {
        expect(rowsBefore.map((rows) => rows.length)).toEqual([1, 180, 7, 10, 5, 3, 60]);
        expect(await stored.rows()).toEqual(rowsBefore);
      });
    }

    it('gives the answers that it gave', expectTheReleasedAnswers);

    it('reads each order as before, and gives it to a retry, which takes nothing', async () => {
      for (const { shop, key, body, order } of orders) {
        expect(await call(shop, `/api/orders/${order.id}`)).toMatchObject({ status: 200, json: order });
        const retry = await call(shop, '/api/orders', body, { 'Idempotency-Key': key });
        expect(retry).toMatchObject({ status: 201, json: order });
      }
      await expectTheReleasedAnswers();
    });

    it.each(['as it was', 'changed'])(
      'is not ordered from twice by the device that lost its answer, with the cart %s',
      async (state) => {
        const { disk, scope, damaged } = await launchDevice(api.url);
        const cart = scope.get(bookshop.Cart);
        expect(cart.contents.lines.map(({ book }) => book.id)).toEqual([
          'leaves-of-grass',
          'les-fleurs-du-mal',
        ]);
        const { customer } = JSON.parse(disk.get('bookshop.us.cart')!).value.attempt.unanswered[0];
        if (state === 'changed') cart.add(scope.get(bookshop.Catalogue).savedBook('dracula')!);

        const order = await scope.get(bookshop.PlaceOrder).run(customer);
        expect(order).toMatchObject({ id: 'e60e424a-ea14-4a51-a42c-85cfd8d18f14', totalCents: 2498 });
        expect(cart.contents.lines.map(({ book }) => book.id)).toEqual(
          state === 'changed' ? ['dracula'] : [],
        );
        expect(damaged()).toEqual([]);
        await expectTheReleasedAnswers();
      },
    );

    it('is served by every released route, to a released token', async () => {
      const token = await new SignJWT({ tenants: { de: ['coupons:write', 'layout:write'] } })
        .setProtectedHeader({ alg: 'HS256' })
        .setSubject('staff')
        .setAudience('quoin-bookshop-staff')
        .setExpirationTime('1h')
        .sign(Buffer.from(secret));
      const staff = { Authorization: `Bearer ${token}` };
      const coupon = {
        code: 'KEPT',
        label: 'Kept',
        rule: { type: 'fixed', amountCents: 100 },
        minSpendCents: 1,
        startsAt: '2020-01-01T00:00:00.000Z',
        endsAt: '2999-01-01T00:00:00.000Z',
      };
      const source = { q: 'a', genre: 'gothic', limit: 2 };
      const sections = ['shelf', 'carousel'].map((type) => ({
        id: type,
        type,
        title: 'A',
        text: 'B',
        source,
      }));
      const layout = { version: 1, sections };
      const order = { ...orders[0].body, items: [{ bookId: 'dracula', quantity: 1 }], couponCode: 'kept' };
      const ids = (...names: string[]) => names.map((id) => ({ id }));

      expect([
        await call('de', '/api/health'),
        await call('de', '/api/shops'),
        await call('de', '/api/books/dracula'),
        await call('de', '/api/books?q=RONT&genre=gothic&limit=1'),
        await call('de', '/api/books?q=RONT&genre=gothic&limit=1&cursor=jane-eyre'),
        await call('de', '/api/staff/coupons', { ...coupon, maxUses: 2 }, staff),
        await call('de', '/api/staff/layout', layout, staff, 'PUT'),
        await call('de', '/api/orders', order, { 'Idempotency-Key': 'after-the-upgrade' }),
      ]).toMatchObject([
        { status: 200, json: { status: 'ok' } },
        { status: 200, json: { items: ids('de', 'uk', 'us') } },
        { status: 200, json: { title: 'Dracula', currency: 'EUR' } },
        { status: 200, json: { items: ids('jane-eyre'), nextCursor: 'jane-eyre' } },
        { status: 200, json: { items: ids('wuthering-heights'), nextCursor: null } },
        { status: 201, json: { ...coupon, usesLeft: 2 } },
        { status: 200, json: layout },
        { status: 201, json: { discounts: [{ code: 'KEPT', amountCents: 100 }] } },
      ]);
    });
  });
}

it.each(['0000_tables', '0001_app_role'])('the migration %s is the one that 2ad187c applied', (name) => {
  const hash = createHash('sha256').update(readFileSync(inApi(`migrations/${name}.sql`)));
  expect(fixture('database.sql')).toContain(hash.digest('hex'));
});

describe('the programs of 2ad187c', () => {
  const mintToken = async (...args: string[]) => {
    const options = { env: settings, cwd: tmpdir() };
    return (await promisify(execFile)(process.execPath, [inApi('dist/mint-token.js'), ...args], options))
      .stdout;
  };

  it('mint-token takes every released flag', async () => {
    const flags = '--subject me --shop de --shop uk --allow coupons:write --allow layout:write --expires 30m';
    const { sub, tenants, exp, iat } = decodeJwt((await mintToken(...flags.split(' '))).trim());
    const both = ['coupons:write', 'layout:write'];
    expect([sub, tenants, Math.round((exp! - iat!) / 60)]).toEqual(['me', { de: both, uk: both }, 30]);
  });

  it.each(['--help', '-h'])('mint-token %s explains itself', async (flag) => {
    expect(await mintToken(flag)).toContain('--subject');
  });

  it.each([
    ['package.json', ['build', 'dev', 'migration']],
    ['../../package.json', ['start', 'dev']],
  ])('%s has the released commands', (file, commands) => {
    const { scripts } = JSON.parse(readFileSync(inApi(file), 'utf8'));
    expect(Object.keys(scripts)).toEqual(expect.arrayContaining(commands));
  });

  it('the server reads every released setting', async () => {
    const names = ['HOST', 'PORT', 'DATA_DIR', 'BASE_DOMAIN', 'DEFAULT_SHOP', 'LOG_LEVEL'];
    const env = Object.fromEntries([...names, 'DATABASE_URL', 'STAFF_TOKEN_SECRET'].map((it) => [it, ' ']));
    const { message } = await startApi({ env }).catch((error) => error);
    for (const name of Object.keys(env)) expect(message).toContain(name);
  });
});

/** Today's app, on the storage of a released one. */
async function launchDevice(url: string) {
  const { value } = bookshop;
  const disk = new Map<string, string>(Object.entries(JSON.parse(fixture('device.json'))));
  const host = bookshop.defineModule('host', [
    value(bookshop.DeviceStorage, {
      getItem: (key) => disk.get(key) ?? null,
      setItem: (key, text) => void disk.set(key, text),
    }),
    value(bookshop.Http, fetch),
    value(bookshop.RandomId, () => crypto.randomUUID()),
    value(bookshop.Sharing, { share: async () => 'copied' as const }),
  ]);
  const modules = [bookshop.bookshopModule, host] as const;
  const app = bookshop.createContainer({ modules, properties: { 'api.url': url } });
  onTestFinished(() => app.close());
  const scope = await bookshop.openShop(app, (await app.getAsync(bookshop.Shops)).current!);
  return { disk, scope, damaged: () => [...disk.keys()].filter((key) => key.endsWith('.unreadable')) };
}

// What commit daaf214 stored, answered and accepted. Nothing in this folder is ever edited.
// device.json is a buyer's storage in `us`. device-staff-and-quote.json is what the same release stored in `de`,
// on the same database, after a staff sign-in and a `price-changed` answer.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import * as bookshop from '@quoin/bookshop';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { postgresPrograms } from '../../support/postgres';
import { startApi, type Api } from '../../support/start-api.cjs';
import { fixture, releasedPglite, releasedPostgres } from './restore';

const { orders, answers } = JSON.parse(fixture('answers.json'));
const device = {
  ...JSON.parse(fixture('device.json')),
  ...JSON.parse(fixture('device-staff-and-quote.json')),
};
const storedAs = (key: string) => JSON.parse(device[key]).value;
const staff = { Authorization: `Bearer ${storedAs('bookshop.de.staff').token}` };
const settings = { STAFF_TOKEN_SECRET: 'the secret of a released shop, 32+' };

for (const engine of ['PGlite', 'PostgreSQL']) {
  describe.skipIf(engine === 'PostgreSQL' && !postgresPrograms)(`what daaf214 stored in ${engine}`, () => {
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

    if (engine === 'PostgreSQL') {
      it('keeps every row, and every queued job', async () => {
        expect(rowsBefore.map((rows) => rows.length)).toEqual([6, 1, 181, 7, 3, 11, 6, 3, 61]);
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

    it('has the device’s receipts, books and cart, with no connection', async () => {
      const { scope, models, damaged } = await launchDevice(api.url, 'us', offline);
      expect(models.get(bookshop.ReceiptsViewModel).state.orders).toEqual(storedAs('bookshop.us.receipts'));
      expect(scope.get(bookshop.Catalogue).saved({})).toHaveLength(storedAs('bookshop.us.books').length);
      expect(scope.get(bookshop.Cart).contents).toMatchObject(storedAs('bookshop.us.cart'));
      expect(damaged()).toEqual([]);
    });

    it('has the cart’s quote and the staff sign-in, with no connection', async () => {
      const { scope, models, damaged } = await launchDevice(api.url, 'de', offline);
      const { lines, quote } = storedAs('bookshop.de.cart');
      expect(scope.get(bookshop.Cart).contents).toMatchObject({ lines, quote });
      expect(models.get(bookshop.StaffViewModel).state.member?.subject).toBe('counter');
      expect(damaged()).toEqual([]);
    });

    it.each(['as it was', 'changed'])(
      'is not ordered from twice by the device that lost its answer, with the cart %s',
      async (state) => {
        const { scope, damaged } = await launchDevice(api.url, 'us');
        const cart = scope.get(bookshop.Cart);
        const { customer } = storedAs('bookshop.us.cart').attempt.unanswered[0];
        if (state === 'changed') cart.add(scope.get(bookshop.Catalogue).savedBook('dracula')!);

        const order = await scope.get(bookshop.PlaceOrder).run(customer);
        expect(order).toMatchObject({ id: '1effeeac-2d5d-4d99-91ae-dbca2a36f584', totalCents: 2198 });
        expect(cart.contents.lines.map(({ book }) => book.id)).toEqual(
          state === 'changed' ? ['dracula'] : [],
        );
        expect(damaged()).toEqual([]);
        await expectTheReleasedAnswers();
      },
    );

    it('lists orders under the stored sign-in, and orders the stored cart at its quote', async () => {
      const { scope, models } = await launchDevice(api.url, 'de');
      const counter = models.get(bookshop.StaffOrdersViewModel);
      await counter.idle();
      expect(counter.state.orders).toMatchObject([orders[3].order]);
      const order = await scope.get(bookshop.PlaceOrder).run(orders[3].body.customer);
      expect(order).toMatchObject(storedAs('bookshop.de.cart').quote);
    });

    it('is served by every route that the release added', async () => {
      const book = {
        title: 'Kept',
        author: 'A. Writer',
        year: 1900,
        genre: 'novel',
        priceCents: 500,
        stock: 3,
      };
      const body = { ...orders[0].body, items: [{ bookId: 'kept', quantity: 1 }] };
      const order = (key: string, expectedTotalCents: number) =>
        call('de', '/api/orders', { ...body, expectedTotalCents }, { 'Idempotency-Key': key });
      const change = (fields: object) => call('de', '/api/staff/books/kept', fields, staff, 'PATCH');
      const close = async (key: string, verb: string) =>
        call('de', `/api/staff/orders/${(await order(key, 600)).json.id}/${verb}`, {}, staff);

      expect([
        await call('de', '/api/openapi.json'),
        await call('de', '/api/staff/me', undefined, staff),
        await call('de', '/api/staff/orders?q=4de4289f+otest&status=placed&limit=1', undefined, staff),
        await call('de', '/api/staff/books', book, staff),
        await call('de', '/api/staff/books', book, staff),
        await change({ priceCents: 600 }),
        await change({ stock: 9, expectedStock: 2 }),
        await change({ stock: 9, expectedStock: 3 }),
        await order('at-the-old-price', 500),
        await close('to-collect', 'collect'),
        await close('to-cancel', 'cancel'),
        await close('to-cancel', 'collect'),
      ]).toMatchObject([
        { status: 200, json: { openapi: '3.1.0' } },
        { status: 200, json: { subject: 'counter' } },
        { status: 200, json: { items: [orders[3].order], nextCursor: null } },
        { status: 201, json: { ...book, id: 'kept' } },
        { status: 409, json: { code: 'book-exists', bookId: 'kept' } },
        { status: 200, json: { priceCents: 600, stock: 3 } },
        { status: 409, json: { code: 'stock-changed', available: 3 } },
        { status: 200, json: { stock: 9 } },
        { status: 409, json: { code: 'price-changed', totalCents: 600 } },
        { status: 200, json: { status: 'collected' } },
        { status: 200, json: { status: 'cancelled' } },
        { status: 409, json: { code: 'order-closed', orderStatus: 'cancelled' } },
      ]);
    });

    if (engine === 'PostgreSQL') {
      it('runs a job that the release queued', async () => {
        await stored.query('update pgboss.job set start_after = now()');
        const status = async () => (await call('uk', `/api/orders/${orders[2].order.id}`)).json.status;
        await vi.waitFor(async () => expect(await status()).toBe('expired'), 60_000);
      });
    }
  });
}

it('the migration 0002 is the one that daaf214 applied', () => {
  const migration = readFileSync(
    new URL('../../../migrations/0002_search_and_order_status.sql', import.meta.url),
  );
  expect(fixture('database.sql')).toContain(createHash('sha256').update(migration).digest('hex'));
});

it('the server reads every setting that daaf214 added', async () => {
  const names = [
    'COLLECT_WITHIN',
    'DATABASE_TIMEOUT',
    'ORDER_LIMIT',
    'ORDER_LIMIT_WINDOW',
    'TRUSTED_PROXIES',
  ];
  const env = Object.fromEntries(names.map((name) => [name, '?']));
  const { message } = await startApi({ env }).catch((error) => error);
  for (const name of names) expect(message).toContain(`"${name}"`);
});

const offline: bookshop.Http = () => Promise.reject(new TypeError('Failed to fetch'));

/** Today's app, on the storage of a released one. */
async function launchDevice(url: string, shopId: string, http: bookshop.Http = fetch) {
  const { value } = bookshop;
  const disk = new Map<string, string>(Object.entries(device));
  const host = bookshop.defineModule('host', [
    value(bookshop.DeviceStorage, {
      getItem: (key) => disk.get(key) ?? null,
      setItem: (key, text) => void disk.set(key, text),
    }),
    value(bookshop.Http, http),
    value(bookshop.Log, { warn() {} }),
    value(bookshop.RandomId, () => crypto.randomUUID()),
    value(bookshop.Sharing, { share: async () => 'copied' as const }),
  ]);
  const modules = [bookshop.bookshopModule, bookshop.staffModule, host] as const;
  const app = bookshop.createContainer({ modules, properties: { 'api.url': url } });
  onTestFinished(() => app.close());
  const shop = (await app.getAsync(bookshop.Shops)).all.find(({ id }) => id === shopId)!;
  const scope = await bookshop.openShop(app, shop);
  const models = new bookshop.ViewModelStore(scope);
  onTestFinished(() => models.clear());
  return { scope, models, damaged: () => [...disk.keys()].filter((key) => key.endsWith('.unreadable')) };
}

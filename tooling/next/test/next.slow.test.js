import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startPostgres } from '@quoin/config/postgres';
import { findChromium, findPostgres, launchChromium } from '@quoin/config/programs';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { askOver, contract } from '../../../packages/quoin/test/hosts/contract/suite.ts';
import { installShop } from './project.js';
import { afterTheClientHasLeft, expectSingleToSeeNoRequest } from './shared.js';

const [chromium, postgresPrograms] = [findChromium(), findPostgres()];
let shop, postgres, database, browser, server;

const count = (line) => server.log().filter((other) => other === line).length;
const idIn = (visit) => visit.trim().split(' ').at(-1);
const closings = (visit) => count(`closed ${idIn(visit)}`);
const orders = async (note) => (await database.query('select from orders where note = $1', [note])).rowCount;

function ask(path, { user = 'ann', tenant = 'de', headers, ...init } = {}) {
  return fetch(`http://127.0.0.1:${server.port}${path}`, {
    redirect: 'manual',
    headers: { cookie: user ? `user=${user}` : '', 'x-tenant-id': tenant, ...headers },
    ...init,
  });
}

/** A signed-in user's tab in a tenant's shop. Anything that the page logs as an error or warning fails the test. */
async function tabOf(user, tenant) {
  const baseURL = `http://${tenant}.localhost:${server.port}`;
  const context = await browser.newContext({ baseURL });
  context.setDefaultTimeout(120_000);
  await context.addCookies([{ name: 'user', value: user, url: baseURL }]);
  const page = await context.newPage();
  const complaints = [];
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => /error|warning/.test(message.type()) && complaints.push(message.text()));
  onTestFinished(async () => {
    await context.close();
    expect(complaints).toEqual([]);
  });
  return page;
}

async function expectHooksToHydrate() {
  const pages = await Promise.all([tabOf('ann', 'de'), tabOf('bob', 'uk')]);
  const responses = await Promise.all(pages.map((page) => page.goto('/client')));
  const [forAnn, forBob] = await Promise.all(responses.map((response) => response.text()));
  expect(forAnn).toContain('>Hello, ann: ann has 0<');
  expect(forBob).toContain('>Hello, bob: bob has 0<');

  await pages[0].getByRole('button', { name: 'Hello' }).last().click();
  await expect.poll(() => pages[0].getByRole('button', { name: 'Hello, ann: ann has 1' }).count()).toBe(2);
}

async function startSubject(url) {
  const { port, log, stop } = await shop.serve('start', { DATABASE_URL: url });
  const ask = (plan) => askOver(port, plan, '/api/contract');
  await ask({ id: `first at ${port}` }).sawSuccess;
  const commands = `http://127.0.0.1:${/commands at (\d+)/.exec(log().join())[1]}`;
  return {
    ask,
    control: async (command) =>
      (await fetch(commands, { method: 'POST', body: JSON.stringify(command) })).json(),
    // Next.js may exit before it has answered the last command.
    stop: (meanwhile) => Promise.all([stop('SIGTERM'), meanwhile?.().catch(() => undefined)]),
  };
}

describe.runIf(chromium && postgresPrograms)('a Next.js application', () => {
  beforeAll(async () => {
    shop = await installShop();
    // There is no database yet, and no property that names one.
    await shop.build();
    [postgres, browser] = await Promise.all([startPostgres(postgresPrograms), launchChromium(chromium)]);
    database = new (shop.require('pg').Client)(postgres.url());
    await database.connect();
    await database.query('create table orders (note text unique deferrable initially deferred)');
  });

  afterAll(async () => {
    await Promise.all([browser?.close(), database?.end()]);
    await postgres?.close();
    shop?.remove();
  });

  const serving = (command) =>
    beforeAll(async () => {
      server = await shop.serve(command, { DATABASE_URL: postgres.url() });
      return () => server.stop();
    });

  describe('under next start', () => {
    serving('start');

    test('overlapping users each have one scope, from the metadata to the end of the stream', async () => {
      const users = [
        ['ann', 'de'],
        ['bob', 'uk'],
        ['cyd', 'de'],
      ];
      const pages = await Promise.all(users.map(([user, tenant]) => tabOf(user, tenant)));
      await Promise.all(pages.map((page, at) => page.goto(`/stream?until=${at}`, { waitUntil: 'commit' })));
      const visits = await Promise.all(pages.map((page) => page.textContent('#layout')));
      expect(visits.map((visit) => visit.split(',')[0])).toEqual(users.map((user) => user.join(' in ')));
      expect(new Set(visits.map(idIn)).size).toBe(3);

      for (const at of [2, 0, 1]) {
        expect(closings(visits[at])).toBe(0);
        server.openGate(String(at));
        expect(await pages[at].textContent('#late')).toBe(visits[at]);
        await expect.poll(() => pages[at].title()).toBe(visits[at]);
        await expect.poll(() => closings(visits[at])).toBe(1);
      }
    });

    test('overlapping calls of a route handler each have one scope, with their own headers', async () => {
      const names = Array.from({ length: 20 }, (_, at) => `user${at}`);
      const answers = await Promise.all(
        names.map(async (user) => (await ask('/api/who', { user, headers: { 'user-agent': user } })).json()),
      );
      expect(answers).toMatchObject(
        names.map((user) => ({
          shared: true,
          agent: user,
          visit: expect.stringContaining(`${user} in de, open`),
        })),
      );
      await expect.poll(() => answers.map(({ visit }) => closings(visit))).toEqual(names.map(() => 1));
    });

    test("pages and route handlers have a container each, but one pool, and one of each tenant's till", async () => {
      server.openGate('now');
      const tillsOf = async (tenant) => [
        /data-till="(.+?)"/.exec(await (await ask('/stream?until=now', { tenant })).text())[1],
        (await (await ask('/api/who', { tenant })).json()).till,
      ];
      const [de, uk] = [await tillsOf('de'), await tillsOf('uk')];

      expect([count('container started, edition 1'), count('pool opened')]).toEqual([2, 1]);
      expect([de[0] === de[1], uk[0] === uk[1], de[0] === uk[0]]).toEqual([true, true, false]);
    });

    afterTheClientHasLeft(() => server);

    test('under force-static, every call in a render has one scope', async () => {
      expect(await (await ask('/api/static')).json()).toEqual({ shared: true });
    });

    test('a single is built outside the request that came first', async () => {
      expect(await (await ask('/api/who')).json()).toMatchObject({ sawRequest: false });
    });

    test.each(['is read to its end', 'is left by its client'])(
      "a route handler's scope closes once its stream %s",
      async (how) => {
        const leaving = new AbortController();
        const { body } = await ask(`/api/stream?until=${how}`, { signal: leaving.signal });
        const lines = body.pipeThrough(new TextDecoderStream()).getReader();
        const { value: visit } = await lines.read();
        if (how.includes('left')) leaving.abort();
        else {
          server.openGate(how);
          expect((await lines.read()).value).toBe(visit);
        }
        await expect.poll(() => closings(visit)).toBe(1);
      },
    );

    test('keepScope holds the scope for work after the response', async () => {
      const id = /<p>(.+?)</.exec(await (await ask('/later')).text())[1];
      await expect.poll(() => count('receipt begun')).toBe(1);
      await ask('/api/who');
      server.openGate('receipt');
      await expect.poll(() => closings(id)).toBe(1);
      expect(server.log()).toContain(`receipt for ann in de, open ${id}`);
    });

    test.each(['/book/emma', '/api/who'])('redirect() in a definition redirects %s', async (path) => {
      const { status, headers } = await ask(path, { user: '' });
      expect([status, headers.get('location')]).toEqual([307, '/sign-in']);
    });

    test.each(['/book/none', '/api/who?book=none'])(
      'notFound() in a definition makes %s a 404',
      async (path) => {
        expect((await ask(path)).status).toBe(404);
      },
    );

    test.each([
      ['unknown', { tenant: 'fr' }, 404],
      ['not named', { tenant: '' }, 404],
      ['named by a bad token', { headers: { authorization: 'Bearer nonsense' } }, 401],
      ["not its token's", { headers: { authorization: 'Bearer {"tenant":"uk"}' } }, 403],
    ])('a request whose tenant is %s is refused', async (_how, request, status) => {
      const responses = await Promise.all(['/book/emma', '/api/who'].map((path) => ask(path, request)));
      expect(responses.map((response) => response.status)).toEqual([status, status]);
    });

    test.each([
      ['succeed', 201, 1, 'ok'],
      ['throw', 500, 0, 'Out of stock.'],
      ['refuse', 409, 0, 'the status 409'],
      ['not found', 404, 0, 'NEXT_HTTP_ERROR_FALLBACK;404'],
      ['repeat', 500, 0, 'duplicate key'],
      ['no outcome', 200, 0, 'Do the work in getScope.run()'],
    ])(
      'an order that ends with "%s" answers %i, and has stored %i by then',
      async (then, status, stored, told) => {
        const response = await ask('/api/order', {
          method: 'POST',
          body: JSON.stringify({ note: then, then }),
        });
        expect([response.status, await orders(then)]).toEqual([status, stored]);
        await expect.poll(() => server.log().find((line) => line.startsWith(`${then}: `))).toContain(told);
        const open = "select from pg_stat_activity where state like 'idle in transaction%'";
        await expect.poll(async () => (await database.query(open)).rowCount).toBe(0);
      },
    );

    test('a job keeps its scope, and commits, though its client leaves', async () => {
      const leaving = new AbortController();
      const body = JSON.stringify({ note: 'left', then: 'wait' });
      ask('/api/order', { method: 'POST', body, signal: leaving.signal }).catch(() => undefined);
      await expect.poll(() => count('order waiting')).toBe(1);
      leaving.abort();
      await expect.poll(() => count('client left')).toBe(1);
      await ask('/api/who');
      server.openGate('order');

      await expect.poll(() => orders('left')).toBe(1);
      const line = server.log().find((other) => other.startsWith('order by'));
      expect(line).toContain('open');
      await expect.poll(() => closings(line)).toBe(1);
    });

    test('server actions have a scope; one that redirects commits, and lands in the same tenant', async () => {
      const page = await tabOf('bob', 'uk');
      await page.goto('/form');
      await page.getByText('Who am I?').click();
      const visit = await page.textContent('output');
      expect(visit).toContain('bob in uk, open');
      await expect.poll(() => closings(visit)).toBe(1);

      await page.fill('[name=note]', 'from a form');
      await page.getByText('Order').click();
      expect([await page.textContent('h1'), await orders('from a form')]).toEqual(['Emma, for bob', 1]);
    });

    test('client components render on the server for each user, and hydrate', expectHooksToHydrate);

    test("a server component can use the umbrella's functions, and render its providers", async () => {
      const page = await tabOf('ann', 'de');
      await page.goto('/umbrella');
      expect(await page.textContent('h1')).toBe('$8.99');
    });
  });

  describe('on its first request', () => {
    serving('start');
    test('a single is built outside the request that loaded quoin/next', () =>
      expectSingleToSeeNoRequest(server));
  });

  describe('as a unit of work', () =>
    contract({ lacks: ['work in a stream'], start: startSubject }, () => postgres.url()));

  describe('under next dev', () => {
    serving('dev');

    test('edits close the containers that they replace, and keep the one pool', async () => {
      server.openGate('now');
      const file = join(shop.folder, 'lib/modules.ts');
      const useBoth = async () => {
        await (await ask('/stream?until=now')).text();
        return (await ask('/api/who')).json();
      };
      for (const edition of [1, 2, 3]) {
        if (edition > 1)
          writeFileSync(file, readFileSync(file, 'utf8').replace(/edition \d/, `edition ${edition}`));
        await expect
          .poll(async () => (await useBoth(), count(`container started, edition ${edition}`)), {
            interval: 500,
          })
          .toBeGreaterThan(1);
      }
      expect(await useBoth()).toMatchObject({ shared: true, sawRequest: false });

      const started = () => server.log().filter((line) => line.startsWith('container started')).length;
      await expect.poll(() => started() - count('container closed')).toBe(2);
      expect(count('pool opened')).toBe(1);
    });

    test('client components hydrate with no warning, under StrictMode', expectHooksToHydrate);
  });
});

import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { getRequestListener } from '@hono/node-server';
import { findChromium, launchChromium } from '@quoin/config/programs';
import {
  createContainer,
  defineModule,
  defineScope,
  factory,
  healthCheck,
  service,
  single,
  singleAsync,
} from 'quoin';
import { startApp, startupTask, type Container } from 'quoin';
import { inspector } from 'quoin/inspect';
import { createTenants } from 'quoin/tenancy';
import { expect, onTestFinished, test } from 'vitest';
import { fail, key, thrown } from '../../core/support';

const chromium = findChromium();
const markup = '</script><img src=x onerror=alert(1)>';

test.skipIf(!chromium)(
  'the page shows 2,000 definitions and 10,000 scopes by keyboard, as text, and loads nothing else',
  async () => {
    const keys = Array.from({ length: 2000 }, (_, at) => key(`S${at}`));
    const [Db, Broken] = [key('Db'), key(markup)];
    const definitions = keys.map((one, at) =>
      single(one, [keys[at >> 1] === one ? Db : keys[at >> 1]!], () => ({})).eager(at < 1000),
    );
    const modules = Array.from({ length: 40 }, (_, at) =>
      defineModule(`m${at}`, definitions.slice(at * 50, at * 50 + 50)),
    );
    const app = defineModule(markup, [
      singleAsync(Db, [], () => sleep(100)),
      factory(Broken, [], fail(new TypeError('no'))),
      startupTask(markup, [], () => sleep(300)),
      service(markup, [], () => {}),
      healthCheck(markup, [], () => false),
    ]);
    const inspect = inspector();
    const container: Container = createContainer({
      modules: [app, ...modules],
      extensions: [inspect],
    } as never);
    await startApp(container);
    thrown(() => container.get(Broken));
    const kind = defineScope(markup);
    for (let scopes = 0; scopes < 10_000; scopes++) container.createScope(kind);
    await createTenants(container, { ids: ['de'] }).run('de', () => {});

    const server = createServer(getRequestListener(inspect.fetch)).listen(0, '127.0.0.1');
    const [browser] = await Promise.all([launchChromium(chromium), once(server, 'listening')]);
    onTestFinished(() => browser.close().then(() => void server.close()));
    const page = await browser.newPage({ colorScheme: 'dark' });
    const [complaints, requests] = [[] as string[], [] as string[]];
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (message) => complaints.push(message.text()));
    page.on('request', (request) => requests.push(new URL(request.url()).pathname));
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/_quoin/`);
    const shown = () => page.locator('[role=tabpanel]:visible');
    const press = async (...names: string[]) => {
      for (const name of names) await page.keyboard.press(name);
    };

    expect(
      await shown().locator('tr', { hasText: markup }).filter({ hasText: 'task' }).innerText(),
    ).toContain('critical');
    expect(await page.evaluate(() => getComputedStyle(document.body).backgroundColor)).toBe(
      'rgb(21, 23, 27)',
    );

    await press('Tab', 'ArrowRight', 'Tab', 'Tab');
    await page.keyboard.type('S1999');
    await press('Enter');
    await expect
      .poll(() => page.locator('#detail:focus').innerText())
      .toMatch(/S1999\s+single · unbuilt.*S999/s);
    expect(await page.locator('main .built').count()).toBe(1001);

    await page.getByRole('tab', { selected: true }).focus();
    await press('ArrowRight');
    expect(await shown().locator('h2').allInnerTexts()).toEqual([
      'By the line that opened them',
      '10,000 open scopes, oldest first',
      '1 idle tenant',
    ]);
    expect(await shown().locator('tbody tr').first().innerText()).toMatch(
      /<img.*10,000.*page\.test\.ts:\d+/s,
    );
    await page.getByRole('button', { name: 'Show more' }).press('Enter');
    expect(await shown().locator('section').nth(1).locator('tbody tr').count()).toBe(600);

    await page.getByRole('tab', { selected: true }).press('End');
    await expect
      .poll(() => shown().innerText())
      .toMatch(/<img.*running.*Health.*<img.*failed.*Recent failures.*<img.*TypeError/s);
    await Promise.all([
      page.waitForEvent('load'),
      page.getByRole('button', { name: 'Refresh' }).press('Enter'),
    ]);
    expect(await page.getByRole('tab', { selected: true }).innerText()).toContain('Services');

    expect([complaints, new Set(requests), await page.locator('img').count()]).toEqual([
      [],
      new Set(['/_quoin/']),
      0,
    ]);
  },
);

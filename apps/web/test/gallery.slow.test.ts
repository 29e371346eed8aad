import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { launchChromium } from '@quoin/config/programs';
import type { Browser, Page } from 'playwright-core';
import { matchRoutes } from 'react-router';
import { createServer, type ViteDevServer } from 'vite';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { stories } from '../gallery/stories';
import { routes } from '../src/routes';
import { chromium, violations } from './shop';

const root = join(import.meta.dirname, '..');
const all = Object.entries(stories).flatMap(([screen, states]) =>
  Object.entries(states).map(([state, story]) => ({ name: `${screen}/${state}`, ...story })),
);

test('every screen of the router has a story', () => {
  const screensOf = (list: typeof routes): unknown[] =>
    list.flatMap(({ children, Component }) => (children ? screensOf(children) : [Component]));
  const shown = new Set(all.map(({ path }) => matchRoutes(routes, path)!.at(-1)!.route.Component));
  expect(shown).toEqual(new Set(screensOf(routes)));
});

test('a build has nothing of the gallery', () => {
  expect(
    readdirSync(join(root, 'dist'), { recursive: true }).filter((file) => /gallery/.test(String(file))),
  ).toEqual([]);
});

describe.skipIf(!chromium)('the gallery', () => {
  let server: ViteDevServer;
  let browser: Browser;
  let page: Page;
  const faults: unknown[] = [];

  beforeAll(async () => {
    server = await createServer({ root, logLevel: 'error', server: { host: '127.0.0.1', port: 0 } });
    [browser] = await Promise.all([launchChromium(chromium), server.listen()]);
    page = await browser.newPage({ viewport: { width: 320, height: 800 }, reducedMotion: 'reduce' });
    page.on('pageerror', (error) => faults.push(error));
    await page.route(
      (url) => url.pathname.startsWith('/api/'),
      (route) => (faults.push(route.request().url()), route.abort()),
    );
    await page.goto(`${server.resolvedUrls!.local[0]}gallery.html`, {
      waitUntil: 'networkidle',
      timeout: 100_000,
    });
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  test('lists every story', async () => {
    await page.getByRole('heading', { name: 'Gallery' }).waitFor();
    expect([await page.getByRole('link').count(), await violations(page)]).toEqual([all.length, []]);
  });

  test.each(all)('$name has no axe violation, fits 320 pixels, and calls no API', async ({ name }) => {
    await page.evaluate((hash) => (location.hash = hash), name);
    await page.locator(`body[data-story="${name}"]`).waitFor();
    await page.evaluate(
      'Promise.all(document.getAnimations().map(({ finished }) => finished.catch(() => {})))',
    );
    const width = await page.evaluate('document.documentElement.scrollWidth');
    expect([await violations(page), width, faults.splice(0)]).toEqual([[], 320, []]);
  });
});

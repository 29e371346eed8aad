import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { startApi, type Api } from '@quoin/api/testing';
import { findChromium, launchChromium } from '@quoin/config/programs';
import type { Browser, BrowserContextOptions, Locator, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';

export const chromium = findChromium();

/** The real API, serving the built app, and a browser: one of each for the enclosing suite. */
export function useShop() {
  let api: Api;
  let browser: Browser;
  let token: string | undefined;
  beforeAll(async () => {
    [api, browser] = await Promise.all([startApi(), launchChromium(chromium)]);
  });
  afterAll(() => Promise.all([api?.close(), browser?.close()]));

  return {
    get api() {
      return api;
    },
    /** A page in a new browser profile. An uncaught error in it fails the test. */
    async visitor(options: BrowserContextOptions = {}) {
      const context = await browser.newContext({ baseURL: api.url, serviceWorkers: 'block', ...options });
      const errors: unknown[] = [];
      context.on('weberror', (error) => errors.push(error.error()));
      onTestFinished(async () => {
        await context.close();
        expect(errors).toEqual([]);
      });
      return context.newPage();
    },
    /** Calls a staff route of the shop `us`. */
    async asStaff(method: string, path: string, body: object) {
      token ??= await api.staffToken('us');
      const headers = { Authorization: `Bearer ${token}`, 'Content-Type': 'application/json' };
      const response = await fetch(`${api.url}/api/staff${path}`, {
        method,
        headers,
        body: JSON.stringify(body),
      });
      expect(response.ok).toBe(true);
    },
    /** The totals of the orders that the shop has for this name, newest first. */
    async totalsFor(name: string): Promise<number[]> {
      token ??= await api.staffToken('us');
      const headers = { Authorization: `Bearer ${token}` };
      const { items } = await (await fetch(`${api.url}/api/staff/orders?q=${name}`, { headers })).json();
      return items.map(({ totalCents }: any) => totalCents);
    },
    async stockOf(id: string): Promise<number> {
      return (await (await fetch(`${api.url}/api/books/${id}`)).json()).stock;
    },
  };
}

export const press = (page: Page, name: string) => page.getByRole('button', { name }).click();
export const follow = (page: Page, name: string | RegExp) => page.getByRole('link', { name }).first().click();
export const see = (page: Page, text: string | RegExp) => page.getByText(text).first().waitFor();
export const seeHeading = (page: Page, name: string) => page.getByRole('heading', { name }).waitFor();
export const seeTotal = (page: Page, total: string) => page.locator('.total', { hasText: total }).waitFor();

/** As when the buyer comes back to the tab. */
export const returnToTab = (page: Page) =>
  page.evaluate(`document.dispatchEvent(new Event('visibilitychange'))`);

export async function addToCart(page: Page, id: string) {
  await page.goto(`/books/${id}`);
  await press(page, 'Add to cart');
  await see(page, 'is in your cart');
}

export async function fillInCheckout(page: Page, name = 'A. Reader') {
  await follow(page, /^Cart/);
  await follow(page, 'Check out');
  await page.getByLabel('Name').fill(name);
  await page.getByLabel('Email').fill('reader@example.com');
}

/** Waits until the focus is on the element that the locator finds. */
export const seeFocus = (locator: Locator) => locator.and(locator.page().locator(':focus')).waitFor();

const axe = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

/** Every violation that axe finds on the page, whatever its impact. */
export async function violations(page: Page): Promise<string[]> {
  if (await page.evaluate(`typeof axe === 'undefined'`)) await page.evaluate(axe);
  const { violations } = await page.evaluate<any>('axe.run()');
  return violations.flatMap(({ id, nodes }: any) => nodes.map(({ html }: any) => `${id}: ${html}`));
}

import { startApi, type Api } from '@quoin/api/testing';
import { afterAll, describe, expect, test } from 'vitest';
import { chromium, serve } from './serve';

describe.skipIf(!chromium)('the examples, against the real API', () => {
  let api: Api;
  const site = serve('examples', async () => (api = await startApi()).url);
  afterAll(() => api?.close());

  test.each(['vue', 'svelte'])(
    'a buyer in %s searches, fills a cart, and finds it after a reload',
    async (framework) => {
      const { title, priceCents } = await (await fetch(`${api.url}/api/books/frankenstein`)).json();
      const { page, shows } = await site.visit(`${framework}/index.html`);
      await expect.poll(() => page.locator('[aria-label=Books] li').count()).toBeGreaterThan(10);
      await page.getByRole('searchbox').pressSequentially('shelley frank');
      await shows('[aria-label=Books] li', `Add ${title}`);
      await page.getByRole('button', { name: 'Add' }).click();
      await shows('[role=status]', `${title} is in your cart.`);
      await shows('output', `$${(priceCents / 100).toFixed(2)}`);

      await page.reload();
      await shows('[aria-label=Cart] li', `1 × ${title} Remove`);
      await page.getByRole('button', { name: 'Remove' }).click();
      await shows('output', '$0.00');
    },
  );
});

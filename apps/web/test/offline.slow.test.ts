import { describe, expect, test } from 'vitest';
import {
  addToCart,
  chromium,
  fillInCheckout,
  follow,
  press,
  see,
  seeHeading,
  useShop,
  violations,
} from './shop';

describe.skipIf(!chromium)('the web shop, when things fail', () => {
  const shop = useShop();

  test('with the server stopped, a reload, search and the cart work, and the order goes once it is back', async () => {
    const page = await shop.visitor({ serviceWorkers: 'allow' });
    const stock = await shop.stockOf('dracula');
    await page.goto('/', { waitUntil: 'networkidle' });
    await page.waitForFunction(
      () => navigator.serviceWorker.controller && localStorage['bookshop.us.books']?.includes('Wuthering'),
    );

    await shop.api.stop();
    try {
      await page.reload();
      await see(page, 'You are offline');
      await see(page, 'Book of the month');
      await page.getByRole('searchbox').fill('STOKER');
      await follow(page, /Dracula/);
      await press(page, 'Add to cart');
      await fillInCheckout(page);
      await press(page, 'Place order');
      await see(page, 'Your cart is kept');
      expect(await violations(page)).toEqual([]);
    } finally {
      await shop.api.start();
    }

    await press(page, 'Reconnect');
    await see(page, 'was not placed');
    await press(page, 'Place order');
    await seeHeading(page, 'Thank you');
    expect(await page.getByText(/You are offline|cannot be reached|was not placed/).count()).toBe(0);
    expect(await shop.stockOf('dracula')).toBe(stock - 1);

    await page.context().setOffline(true);
    await page.reload();
    await seeHeading(page, 'Thank you');
    await follow(page, 'Your orders');
    await follow(page, 'Dracula');
    await see(page, '1 × Dracula');
  }, 120_000);

  test('a book that sells out during checkout is named, and marked in the cart', async () => {
    const page = await shop.visitor();
    await addToCart(page, 'jane-eyre');
    await fillInCheckout(page);
    const items = [{ bookId: 'jane-eyre', quantity: await shop.stockOf('jane-eyre') }];
    const data = { items, customer: { name: 'B. Reader', email: 'b@example.com' } };
    await page.request.post('/api/orders', { headers: { 'Idempotency-Key': 'quicker' }, data });
    await press(page, 'Place order');
    expect(await page.getByRole('alert').textContent()).toContain('Jane Eyre');
    await follow(page, 'Back to the cart');
    await see(page, 'Sold out');
    expect(await page.getByRole('button', { name: 'Check out' }).isDisabled()).toBe(true);
  });

  test('a slow first start shows the splash, and a failed one a way to try again', async () => {
    const page = await shop.visitor();
    const held = new Promise<any>((resolve) => void page.route('**/api/shops', resolve, { times: 1 }));
    await page.goto('/');
    await page.getByRole('progressbar').waitFor();
    await (await held).abort();
    await see(page, 'The shop cannot be reached.');
    expect(await violations(page)).toEqual([]);
    await press(page, 'Try again');
    await see(page, 'Book of the month');
  });

  test('a damaged cart gives a message and a working shop', async () => {
    const page = await shop.visitor();
    await addToCart(page, 'dracula');
    await page.evaluate(() => localStorage.setItem('bookshop.us.cart', '{"version":1,"val'));
    await addToCart(page, 'frankenstein');
    await see(page, 'Your saved cart could not be read');
    await press(page, 'Dismiss');
    expect(await page.getByText('could not be read').count()).toBe(0);
    await page.getByRole('link', { name: 'Cart 1' }).waitFor();
  });

  test('with storage full, the buyer is told and can still buy', async () => {
    const page = await shop.visitor();
    await page.addInitScript(() => {
      for (let size = 2 ** 23; size >= 1; size /= 2) {
        try {
          localStorage.setItem(String(size), 'x'.repeat(size));
        } catch {
          // Half as much may still fit.
        }
      }
    });
    await addToCart(page, 'dracula');
    await see(page, 'Storage on this device is full');
    await fillInCheckout(page);
    await press(page, 'Place order');
    await seeHeading(page, 'Thank you');
    expect(await page.evaluate(() => localStorage.getItem('bookshop.us.cart'))).toBeNull();
  });
});

import type { Page } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import {
  addToCart,
  chromium,
  fillInCheckout,
  follow,
  press,
  see,
  seeFocus,
  seeHeading,
  seeTotal,
  useShop,
  violations,
} from './shop';
import { staffTests } from './staff';

describe.skipIf(!chromium)('the web shop', () => {
  const shop = useShop();

  test('a buyer finds a book, keeps the cart over a reload, and pays what the coupon preview said', async () => {
    const page = await shop.visitor();
    const stock = await shop.stockOf('frankenstein');
    await page.goto('/');
    await page.getByRole('searchbox').pressSequentially('shelley frank');
    await seeHeading(page, 'Results for “shelley frank”');
    await follow(page, /Frankenstein/);
    await press(page, 'Add to cart');
    await follow(page, 'View cart');
    await press(page, 'One more of Frankenstein');
    await page.getByLabel('Coupon code').fill('welcome');
    await press(page, 'Apply');
    await seeTotal(page, '$16.18');
    await page.reload();
    await seeTotal(page, '$16.18');

    await fillInCheckout(page, '<b>A. Reader</b>');
    await press(page, 'Place order');
    await seeHeading(page, 'Thank you, <b>A. Reader</b>');
    await page.reload();
    await seeTotal(page, '$16.18');
    await page.getByRole('link', { name: 'Cart 0' }).waitFor();
    expect(await shop.stockOf('frankenstein')).toBe(stock - 2);
  });

  test('the addresses of a receipt and of a shared book open their shop in another browser', async () => {
    const page = await shop.visitor({ permissions: ['clipboard-read', 'clipboard-write'] });
    await page.goto('/shops/de/books/faust');
    await press(page, 'Copy link');
    await see(page, 'Link copied.');
    expect(await page.evaluate('navigator.clipboard.readText()')).toBe(page.url());
    await press(page, 'Add to cart');
    await fillInCheckout(page);
    await press(page, 'Place order');
    await seeHeading(page, 'Thank you');

    const other = await shop.visitor();
    await other.goto(page.url());
    await see(other, 'put aside at Quoin Berlin until');
    await other.getByLabel('Shop').selectOption('uk');
    await other.getByRole('link', { name: 'Quoin London' }).waitFor();
    await see(other, /£/);
    await other.goto('/shops/nowhere/orders/1');
    await seeHeading(other, 'No such shop');
  });

  test.each(['/', '/search'])(
    'Back returns to the place in the list of %s, and to the link that was followed',
    async (path) => {
      const page = await shop.visitor();
      await page.goto(path, { waitUntil: 'networkidle' });
      const books = page.locator('.rows a, .grid a');
      for (const first of [24, 48]) {
        await press(page, 'Show more');
        await seeFocus(books.nth(first));
      }
      await books.nth(55).scrollIntoViewIfNeeded();
      const top = await page.evaluate('scrollY');
      await books.nth(55).click();
      await seeFocus(page.getByRole('heading', { level: 1 }));
      await page.goBack();
      await seeFocus(books.nth(55));
      expect([await books.count(), await page.evaluate('scrollY')]).toEqual([60, top]);
    },
  );

  test('the focus goes to a neighbour when a line is removed, and to the heading after the last', async () => {
    const page = await shop.visitor();
    for (const id of ['heidi', 'walden']) await addToCart(page, id);
    await follow(page, /^Cart/);
    await seeFocus(page.getByRole('heading', { name: 'Your cart' }));
    await press(page, 'Remove Heidi');
    await seeFocus(page.getByRole('link', { name: 'Walden' }));
    await press(page, 'One fewer of Walden');
    await seeFocus(page.getByRole('heading', { name: 'Your cart is empty' }));
  });

  test('with no JavaScript the first screen says so, and robots are kept from receipts', async () => {
    const page = await shop.visitor({ javaScriptEnabled: false });
    await page.goto('/');
    const box = await page.locator('noscript p').last().boundingBox();
    expect(box!.y + box!.height).toBeLessThan(page.viewportSize()!.height);
    expect(await (await page.request.get('/robots.txt')).text()).toContain('Disallow: /shops/*/orders/');
  });

  test('every script and style sheet comes compressed', async () => {
    const page = await shop.visitor();
    const encodings: unknown[] = [];
    page.on(
      'response',
      (it) => /\.(js|css)$/.test(it.url()) && encodings.push(it.headers()['content-encoding']),
    );
    await page.goto('/', { waitUntil: 'networkidle' });
    expect(new Set(encodings)).toEqual(new Set(['br']));
  });

  test('a book can be bought with the keyboard alone', async () => {
    const page = await shop.visitor();
    const activate = async (name: string) => {
      await see(page, name);
      await tabTo(page, name);
      await page.keyboard.press('Enter');
    };
    await page.goto('/');
    for (const name of ['See the book', 'Add to cart', 'View cart', 'Check out', 'Place order'])
      await activate(name);
    // The empty form is refused, and the focus is on the first field at fault.
    await see(page, 'Enter your name.');
    await page.keyboard.type('A. Reader');
    await page.keyboard.press('Tab');
    await page.keyboard.type('reader@example.com\n');
    await seeHeading(page, 'Thank you, A. Reader');
    expect(page.url()).toMatch(/\/orders\/[\da-f-]{36}$/);
  });

  test('each shop has its own currency, coupons and cart, and the choice is remembered', async () => {
    const page = await shop.visitor();
    await addToCart(page, 'frankenstein');
    await page.getByLabel('Shop').selectOption('de');
    await page.getByRole('link', { name: 'Cart 0' }).waitFor();
    for (let copies = 0; copies < 2; copies++) await press(page, 'Add to cart');
    await page.goto('/cart');
    await page.getByLabel('Coupon code').fill('WELCOME');
    await press(page, 'Apply');
    await see(page, /WELCOME needs an order of at least 20,00\s€/);
    await press(page, 'One more');
    await see(page, /−5,00\s€/);
    await page.getByLabel('Shop').selectOption('us');
    await seeTotal(page, '$8.99');
    expect(await page.getByLabel('Coupon code').inputValue()).toBe('');
  });

  test('a subdomain opens its shop', async () => {
    const page = await shop.visitor();
    await page.goto(shop.api.url.replace('127.0.0.1', 'de.localhost'));
    await page.getByRole('link', { name: 'Quoin Berlin' }).waitFor();
    expect(await page.getByLabel('Shop').inputValue()).toBe('de');
  });

  test('two tabs share one cart', async () => {
    const first = await shop.visitor();
    await addToCart(first, 'frankenstein');
    await addToCart(await first.context().newPage(), 'dracula');
    await first.getByRole('link', { name: 'Cart 2' }).waitFor();
    await press(first, 'Add to cart');
    await follow(first, 'Cart 3');
    await seeHeading(first, 'Your cart');
    expect(await first.getByRole('listitem').count()).toBe(2);
  });

  test("sharing copies the book's address, which names even the default shop", async () => {
    const page = await shop.visitor({ permissions: ['clipboard-read', 'clipboard-write'] });
    await page.goto('/books/dracula');
    await press(page, 'Copy link');
    await see(page, 'Link copied.');
    expect(await page.evaluate('navigator.clipboard.readText()')).toBe(
      `${shop.api.url}/shops/us/books/dracula`,
    );
  });

  test("the home screen follows the server's layout, and skips a type that it does not know", async () => {
    const page = await shop.visitor({ extraHTTPHeaders: { 'X-Tenant-Id': 'uk' } });
    await page.goto('/');
    await seeHeading(page, 'All books');
    const sections = ['video', 'shelf'].map((type) => ({
      id: type,
      type,
      title: `A new ${type}`,
      source: { genre: 'poetry' },
    }));
    const headers = { Authorization: `Bearer ${await shop.api.staffToken('uk')}` };
    expect(
      (await page.request.put('/api/staff/layout', { headers, data: { version: 1, sections } })).ok(),
    ).toBe(true);

    const warning = page.waitForEvent('console', (message) => message.text().includes('"video"'));
    await page.reload();
    await Promise.all([warning, seeHeading(page, 'A new shelf')]);
    expect(await page.locator('h2').allTextContents()).toEqual(['A new shelf']);
  });

  test('the checkout screens are a download of their own, which browsing does not wait for', async () => {
    const page = await shop.visitor();
    const held = page.waitForRequest(/assets\/checkout/);
    await page.route(/assets\/checkout/, () => {});
    await page.goto('/', { waitUntil: 'commit' });
    await Promise.all([held, see(page, 'Book of the month')]);
    await follow(page, /^Cart/);
    await see(page, 'Loading…');
    expect(await page.getByText('Your cart is empty').count()).toBe(0);
  });

  test.each([1280, 320])(
    'at %i pixels wide, no screen has an axe violation or scrolls sideways',
    async (width) => {
      const page = await shop.visitor({ viewport: { width, height: 800 } });
      const check = async (text: string) => {
        await see(page, text);
        await page.locator('.loading').first().waitFor({ state: 'detached' });
        expect([text, await violations(page)]).toEqual([text, []]);
        expect([text, await page.evaluate('document.documentElement.scrollWidth')]).toEqual([text, width]);
      };
      const screens = {
        '/': 'Book of the month',
        '/search?q=bronte': 'Jane Eyre',
        '/search?q=zzz': 'No books found',
        '/books/none': 'No such book',
        '/cart': 'Your cart is empty',
      };
      for (const [path, text] of Object.entries(screens)) await page.goto(path).then(() => check(text));
      await addToCart(page, 'dracula');
      await check('is in your cart');
      await follow(page, /^Cart/);
      await check('Coupon code');
      await fillInCheckout(page, '');
      await press(page, 'Place order');
      await check('Enter your name.');
      await page.getByLabel('Name').fill('A. Reader');
      await press(page, 'Place order');
      await check('Thank you');
      await follow(page, 'Your orders');
      await check('To collect ·');
    },
    120_000,
  );

  describe('for staff', () => staffTests(shop));
});

async function tabTo(page: Page, text: string) {
  for (let presses = 0; presses < 20; presses++) {
    await page.keyboard.press('Tab');
    if ((await page.evaluate<string>('document.activeElement.textContent')).startsWith(text)) return;
  }
  throw new Error(`Tab never reached "${text}".`);
}

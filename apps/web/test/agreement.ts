import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import {
  addToCart,
  fillInCheckout,
  follow,
  press,
  returnToTab,
  see,
  seeHeading,
  seeTotal,
  type useShop,
} from './shop';

export function agreementTests(shop: ReturnType<typeof useShop>) {
  const setPrice = (priceCents: number) => shop.asStaff('PATCH', '/books/hamlet', { priceCents, stock: 50 });

  /** A buyer with Hamlet at $8.99 in the cart. */
  async function buyer() {
    await setPrice(899);
    const page = await shop.visitor();
    await addToCart(page, 'hamlet');
    return page;
  }

  /** The order arrives, and then the shop cannot be asked about it until the returned function is called. */
  async function loseTheAnswer(page: Page) {
    await page.route('**/api/orders', (route) => route.fetch().then(() => route.abort()), { times: 1 });
    await page.route('**/api/order-attempts/*', (route) => route.abort());
    await press(page, 'Place order');
    await seeHeading(page, 'Unconfirmed order');
    return () => page.unroute('**/api/order-attempts/*');
  }

  test('a price that changes between the cart and the checkout is shown with its reason, and needs a yes', async () => {
    const page = await buyer();
    await follow(page, /^Cart/);
    await seeTotal(page, '$8.99');
    await page.waitForLoadState('networkidle');
    await setPrice(1899);
    await fillInCheckout(page, 'Between');
    await see(page, 'The total has changed from $8.99 to $18.99.');
    await see(page, 'Hamlet was $8.99, and is now $18.99.');
    await page.reload();
    await page.getByRole('button', { name: 'Place order' }).click({ force: true });

    await setPrice(4500);
    await returnToTab(page);
    await see(page, 'The total has changed from $8.99 to $45.00.');
    expect([await page.getByText('$18.99').count(), await shop.totalsFor('Between')]).toEqual([0, []]);
    await press(page, 'Accept $45.00');
    await press(page, 'Place order · $45.00');
    await seeHeading(page, 'Thank you');
    expect(await shop.totalsFor('Between')).toEqual([4500]);
  });

  test.each(['in the field', 'on the button'])(
    'a held or repeated Enter %s agrees to nothing',
    async (where) => {
      const page = await buyer();
      await fillInCheckout(page, 'Holder');
      await page.route('**/api/orders', (route) => setPrice(2500).then(() => route.continue()));
      if (where === 'on the button') await page.getByRole('button', { name: 'Place order' }).focus();
      await page.keyboard.down('Enter');
      await page.getByRole('button', { name: 'Accept $25.00', disabled: false }).waitFor();
      for (let count = 0; count < 5; count += 1) await page.keyboard.down('Enter');
      await page.keyboard.up('Enter');
      for (let count = 0; count < 5; count += 1) await page.keyboard.press('Enter');
      await page.waitForLoadState('networkidle');
      await see(page, 'The total has changed from $8.99 to $25.00.');
      expect(await shop.totalsFor('Holder')).toEqual([]);
    },
  );

  test('an order that was tried offline is not placed on reconnecting, and a new price needs a yes', async () => {
    const page = await buyer();
    await fillInCheckout(page, 'Tunnel');
    await page.context().setOffline(true);
    await press(page, 'Place order · $8.99');
    await seeHeading(page, 'Unconfirmed order');
    await setPrice(1999);
    await page.context().setOffline(false);
    await see(page, 'was not placed');
    await see(page, 'The total has changed from $8.99 to $19.99.');
    expect([await page.getByText('cannot be reached').count(), await shop.totalsFor('Tunnel')]).toEqual([
      0,
      [],
    ]);
  });

  test('an answer that is lost alone still ends on the receipt', async () => {
    const page = await buyer();
    await fillInCheckout(page, 'Blip');
    await page.route('**/api/orders', (route) => route.fetch().then(() => route.abort()));
    await press(page, 'Place order');
    await seeHeading(page, 'Thank you, Blip');
    expect(await shop.totalsFor('Blip')).toEqual([899]);
  });

  test('an unconfirmed order shows in the cart and under Your orders, and is found before another is offered', async () => {
    const page = await buyer();
    await fillInCheckout(page, 'Lost');
    const reconnect = await loseTheAnswer(page);
    await addToCart(page, 'frankenstein');
    for (const path of ['/orders', '/cart', '/checkout']) {
      await page.goto(path);
      await see(page, '1 × Hamlet, $8.99');
      expect(await page.getByText(/No orders yet|Place order/).count()).toBe(0);
    }
    await page.getByRole('button', { name: 'Check now', disabled: false }).waitFor();
    await reconnect();
    await press(page, 'Check now');
    await see(page, 'went through: 1 × Hamlet, $8.99');
    await press(page, 'Place order');
    await seeHeading(page, 'Thank you');
    await see(page, '1 × Frankenstein');
    await follow(page, 'Your orders');
    await page.getByRole('link', { name: 'Hamlet' }).waitFor();
    expect(await shop.totalsFor('Lost')).toHaveLength(2);
  });

  test('a buyer who leaves during “Sending…”, even for another shop, is told that the order is placed', async () => {
    const page = await buyer();
    await fillInCheckout(page, 'Leaver');
    const held = new Promise<any>((resolve) => void page.route('**/api/orders', resolve));
    await press(page, 'Place order');
    await see(page, 'Sending…');
    await follow(page, 'Back to the cart');
    await seeHeading(page, 'Sending your order');
    await page.getByLabel('Shop').selectOption('de');
    await see(page, 'Your cart is empty');
    await (await held).continue();
    await see(page, 'Your order at Quoin New York is placed: 1 × Hamlet, $8.99');
  });
}

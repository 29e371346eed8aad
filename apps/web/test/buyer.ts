import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { addToCart, fillInCheckout, follow, press, returnToTab, see, seeHeading, type useShop } from './shop';

export function buyerTests(shop: ReturnType<typeof useShop>) {
  const seeShop = (page: Page, name: string) => page.getByRole('link', { name }).waitFor();

  test('a double click applies a coupon once, and removes one line', async () => {
    const page = await shop.visitor();
    for (const id of ['heidi', 'walden']) await addToCart(page, id);
    await follow(page, /^Cart/);
    await page.getByLabel('Coupon code').fill('welcome');
    await page.getByRole('button', { name: 'Apply' }).dblclick({ delay: 100 });
    await page.getByRole('button', { name: 'Remove Heidi' }).dblclick({ delay: 50 });
    await see(page, '10% off your order');
    expect(await page.locator('.lines .title').allTextContents()).toEqual(['Walden']);
  });

  test('a code that is typed and not applied goes along to the checkout, or stops it with the reason', async () => {
    const page = await shop.visitor();
    await addToCart(page, 'heidi');
    await follow(page, /^Cart/);
    await page.getByLabel('Coupon code').fill('wlecome');
    await follow(page, 'Check out');
    await see(page, 'has no coupon “wlecome”');
    await page.getByLabel('Coupon code').fill('welcome');
    await follow(page, 'Check out');
    await seeHeading(page, 'Checkout');
    await see(page, '10% off your order');
  });

  test('a search that finds nothing shows the nearest titles and says so, offline too', async () => {
    const page = await shop.visitor();
    await page.goto('/search?q=Frankenstein+by+Mary+Shelley', { waitUntil: 'networkidle' });
    await see(page, 'No book has all of these words');
    expect(await page.locator('.grid .title').allTextContents()).toEqual(['Frankenstein']);
    await page.context().setOffline(true);
    await page.getByRole('searchbox').fill('Lefanu');
    await see(page, 'No book saved on this device has all of these words');
    expect(await page.locator('.grid .title').allTextContents()).toEqual(['Carmilla']);
  });

  test('a reload keeps the tab’s shop, whatever another tab has chosen', async () => {
    const first = await shop.visitor();
    await first.goto('/cart');
    await seeHeading(first, 'Your cart is empty');
    const second = await first.context().newPage();
    await second.goto('/shops/de');
    await see(second, 'You are now in Quoin Berlin');
    await first.reload();
    await seeHeading(first, 'Your cart is empty');
    expect([await first.getByLabel('Shop').inputValue(), await first.locator('.notice').count()]).toEqual([
      'us',
      0,
    ]);
  });

  test('after a link or the menu has switched shop, Back shows the earlier screen in its own shop', async () => {
    const page = await shop.visitor();
    await addToCart(page, 'heidi');
    await follow(page, /^Cart/);
    await seeHeading(page, 'Your cart');
    await page.goto('/shops/de/books/faust');
    await see(page, 'You are now in Quoin Berlin');
    await page.goBack();
    await seeShop(page, 'Quoin New York');
    await see(page, 'Heidi');

    await follow(page, 'Your orders');
    await page.getByLabel('Shop').selectOption('uk');
    await see(page, 'no receipt from Quoin London');
    await page.goBack();
    await see(page, 'You are now in Quoin New York');
    await see(page, 'Heidi');
  });

  test('Your orders names its shop, follows a return to the tab, and takes in no link that is opened', async () => {
    const page = await shop.visitor();
    await addToCart(page, 'heidi');
    await fillInCheckout(page);
    await press(page, 'Place order');
    await seeHeading(page, 'Thank you');
    const receipt = page.url();
    await page.getByRole('banner').getByRole('link', { name: 'Your orders' }).click();
    await see(page, 'From Quoin New York');
    await page.waitForLoadState('networkidle');
    await shop.asStaff('POST', `/orders/${receipt.split('/').pop()}/collect`, {});
    await returnToTab(page);
    await see(page, 'Collected ·');

    const friend = await shop.visitor();
    await friend.goto(receipt);
    await friend.getByRole('button', { name: 'Add to Your orders' }).waitFor();
    await follow(friend, 'Your orders');
    await seeHeading(friend, 'No orders yet');
  });
}

import { expect, test } from 'vitest';
import { follow, press, see, seeFocus, seeHeading, violations, type useShop } from './shop';

export async function signedIn(shop: ReturnType<typeof useShop>) {
  const page = await shop.visitor({ viewport: { width: 320, height: 800 } });
  await page.goto('/staff');
  await page.getByLabel('Staff token').fill(await shop.api.staffToken('us'));
  await press(page, 'Sign in');
  await seeHeading(page, 'Orders');
  const order = (bookId: string, name: string) =>
    page.request.post('/api/orders', {
      headers: { 'Idempotency-Key': crypto.randomUUID() },
      data: { items: [{ bookId, quantity: 1 }], customer: { name, email: 'counter@example.com' } },
    });
  const expectSound = async () =>
    expect([await violations(page), await page.evaluate('document.documentElement.scrollWidth')]).toEqual([
      [],
      320,
    ]);
  return { page, order, expectSound };
}

export function staffTests(shop: ReturnType<typeof useShop>) {
  test('the token of another shop is refused, with the reason', async () => {
    const page = await shop.visitor();
    await page.goto('/staff/books');
    await page.getByLabel('Staff token').fill(await shop.api.staffToken('de'));
    await press(page, 'Sign in');
    await see(page, 'does not grant anything in the shop "us"');
    expect(await violations(page)).toEqual([]);
  });

  test('staff find orders, hand one over and cancel another, and sign out', async () => {
    const { page, order, expectSound } = await signedIn(shop);
    const stock = await shop.stockOf('kokoro');
    for (const name of ['<i>Zoë</i> Comes', 'Zoë Stays-Away']) await order('kokoro', name);
    await page.getByLabel('Name, email or order number').fill('zoe');
    await press(page, 'Find');
    await press(page, 'Mark collected for <i>Zoë</i> Comes');
    await seeFocus(page.getByRole('listitem').filter({ hasText: /^Collected/ }));
    await expectSound();
    await press(page, 'Undo collection for <i>Zoë</i> Comes');
    const held = new Promise<any>((resolve) => void page.route('**/collect', resolve));
    await press(page, 'Mark collected for <i>Zoë</i> Comes');
    await see(page, 'Saving…');
    await (await held).continue();
    await see(page, 'Undo collection');
    page.once('dialog', (dialog) => dialog.accept());
    await press(page, 'Cancel order for Zoë Stays-Away');
    await page
      .getByRole('listitem')
      .filter({ hasText: /^Cancelled/ })
      .waitFor();
    expect([await page.getByRole('listitem').count(), await shop.stockOf('kokoro')]).toEqual([2, stock - 1]);

    await page.reload();
    await page.getByLabel('Shop').selectOption('de');
    await page.getByLabel('Staff token').fill(await shop.api.staffToken('de'));
    await press(page, 'Sign in');
    await press(page, 'Sign out');
    await see(page, 'Paste the token');
    expect(await page.evaluate('JSON.stringify(localStorage)')).not.toMatch(/eyJ|counter@example/);
  });

  test('staff add a title and set its price and stock, without undoing an order placed meanwhile', async () => {
    const { page, order, expectSound } = await signedIn(shop);
    await follow(page, 'Add a title');
    const typed = {
      Title: 'Zuleika Dobson',
      Author: 'Max Beerbohm',
      'First published': '1911',
      Genre: 'Comic novel',
      'Price (USD)': '7.505',
      Stock: '3',
    };
    for (const [label, text] of Object.entries(typed))
      await page.getByLabel(label, { exact: true }).fill(text);
    await press(page, 'Add the title');
    await see(page, 'Enter a price such as');
    await seeFocus(page.getByLabel('Price'));
    await expectSound();
    await page.getByLabel('Price').fill('7,50');
    await press(page, 'Add the title');
    await see(page, 'Zuleika Dobson is on sale.');

    await follow(page, 'Prices and stock');
    await page.getByLabel('Find a book').fill('zuleika');
    await page.getByLabel('Price of Zuleika').fill('9');
    await page.getByLabel('Stock of Zuleika').fill('10');
    await order('zuleika-dobson', 'Quick');
    await press(page, 'Save Zuleika');
    await see(page, 'Stock has changed from 3 to 2 meanwhile. You typed 10.');
    await expectSound();
    await press(page, 'Replace it with mine');
    await see(page, 'Saved.');
    const book = await (await page.request.get('/api/books/zuleika-dobson')).json();
    expect(book).toMatchObject({ genre: 'comic-novel', year: 1911, priceCents: 900, stock: 10 });
  });
}

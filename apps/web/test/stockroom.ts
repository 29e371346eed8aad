import { expect, test } from 'vitest';
import { follow, press, returnToTab, see, seeHeading, type useShop } from './shop';
import { signedIn } from './staff';

export function stockroomTests(shop: ReturnType<typeof useShop>) {
  test('a price that is saved again leaves the stock alone, and a second Save leaves a colleague’s price', async () => {
    const { page, order } = await signedIn(shop);
    const tartuffe = async () => (await page.request.get('/api/books/tartuffe')).json();
    const { stock } = await tartuffe();
    await follow(page, 'Prices and stock');
    await page.getByLabel('Find a book').fill('tartuffe');
    await page.getByLabel('Price of Tartuffe').fill('20');
    await page.route('**/api/staff/books/*', (route) => route.abort(), { times: 1 });
    await press(page, 'Save Tartuffe');
    await see(page, 'may not be saved');
    await order('tartuffe', 'Quick');
    await returnToTab(page);
    await press(page, 'Save Tartuffe');
    await see(page, 'Saved.');
    expect(await tartuffe()).toMatchObject({ priceCents: 2000, stock: stock - 1 });

    await page.getByLabel('Price of Tartuffe').fill('21');
    await shop.asStaff('PATCH', '/books/tartuffe', { priceCents: 3000 });
    for (let count = 0; count < 2; count += 1) {
      await press(page, 'Save Tartuffe');
      await see(page, 'so nothing was saved');
    }
    await see(page, 'Price has changed from 20.00 to 30.00 meanwhile. You typed 21.');
    await press(page, 'Keep the new value');
    expect([await page.getByLabel('Price of Tartuffe').inputValue(), (await tartuffe()).priceCents]).toEqual([
      '30.00',
      3000,
    ]);
  });

  test('staff are asked about a price of 0, correct a slip, and take a title off sale and back', async () => {
    const { page, expectSound } = await signedIn(shop);
    await follow(page, 'Add a title');
    const typed = {
      Title: 'Kiddnapped',
      Author: 'R. L. Stevenson',
      'First published': '1886',
      Genre: "Children's",
      'Price (USD)': '0',
      Stock: '3',
    };
    for (const [label, text] of Object.entries(typed))
      await page.getByLabel(label, { exact: true }).fill(text);
    const questions: string[] = [];
    page.once('dialog', (dialog) => (questions.push(dialog.message()), dialog.dismiss()));
    await press(page, 'Add the title');
    expect(questions).toEqual(['Give Kiddnapped away, at a price of 0?']);
    await page.getByLabel('Price').fill('6');
    await press(page, 'Add the title');
    await see(page, 'Kiddnapped is on sale.');

    await follow(page, 'Prices and stock');
    await page.getByLabel('Find a book').fill('napped');
    await page.getByText('Details of Kiddnapped').click();
    await page.getByLabel('Title of Kiddnapped').fill('Kidnapped');
    await expectSound();
    await press(page, 'Save Kiddnapped');
    await see(page, 'Saved.');
    const found = async () => (await (await page.request.get('/api/books?q=kidnapped')).json()).items;
    expect(await found()).toMatchObject([{ title: 'Kidnapped', genre: "children's", priceCents: 600 }]);

    page.once('dialog', (dialog) => dialog.accept());
    await press(page, 'Take off sale');
    await seeHeading(page, 'Off sale');
    expect(await found()).toEqual([]);
    await press(page, 'Put back on sale');
    await page.getByLabel('Price of Kidnapped').waitFor();
  });
}

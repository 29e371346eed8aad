import type { Book, Offer, Order, Shop } from '@quoin/bookshop';

export const shop: Shop = { id: 'us', name: 'Quoin New York', currency: 'USD', locale: 'en-US' };
export const otherShop: Shop = { id: 'de', name: 'Quoin Berlin', currency: 'EUR', locale: 'de-DE' };

function book(id: string, title: string, author: string, year: number, stock = 12): Book {
  const description = 'A sample description, about as long as those of the real shop.';
  return { id, title, author, year, genre: 'gothic', description, priceCents: 899, currency: 'USD', stock };
}

export const dracula = book('dracula', 'Dracula', 'Bram Stoker', 1897);
export const carmilla = book('carmilla', 'Carmilla', 'Sheridan Le Fanu', 1872, 0);
export const books = [carmilla, dracula, book('frankenstein', 'Frankenstein', 'Mary Shelley', 1818, 2)];

export const coupon: Offer = {
  id: 'welcome',
  code: 'WELCOME',
  label: '10% off your order',
  rule: { type: 'percentage', percent: 10 },
  minSpendCents: 0,
  startsAt: null,
  endsAt: null,
  usesLeft: null,
};

export const customer = { name: 'A. Reader', email: 'reader@example.com' };

export const order: Order = {
  id: '1a2b3c4d-0000-4000-8000-000000000000',
  placedAt: '2026-01-05T10:00:00.000Z',
  customer,
  currency: 'USD',
  lines: [{ bookId: 'dracula', title: 'Dracula', quantity: 1, unitPriceCents: 899 }],
  subtotalCents: 899,
  discounts: [],
  totalCents: 899,
  status: 'placed',
  collectBy: '2026-01-12T10:00:00.000Z',
};

export const layout = {
  version: 1,
  sections: [
    { id: 'lead', type: 'banner', title: 'Book of the month', source: { q: 'Frankenstein', limit: 1 } },
    { id: 'shelf', type: 'shelf', title: 'After dark', source: { genre: 'gothic' } },
    { id: 'all', type: 'list', title: 'All books', source: {} },
  ],
};

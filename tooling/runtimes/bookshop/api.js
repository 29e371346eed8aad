// The Hermes VM has no sockets, so the API's answers come from here.

const shop = { id: 'us', name: 'New York', currency: 'USD', locale: 'en-US' };
const book = (id, title) => ({
  id,
  title,
  author: 'Émile Zola',
  year: 1880,
  genre: 'novel',
  description: '',
  priceCents: 899,
  currency: 'USD',
  stock: 5,
});
const books = [book('nana', 'Nana'), book('therese', 'Thérèse Raquin')];
const coupon = {
  id: 'c1',
  code: 'WELCOME',
  label: '10% off',
  rule: { type: 'percentage', percent: 10 },
  minSpendCents: 0,
  startsAt: null,
  endsAt: null,
  usesLeft: null,
};
const order = {
  id: 'o1',
  placedAt: '2026-01-05T10:00:00.000Z',
  customer: { name: 'A. Reader', email: 'reader@example.com' },
  currency: 'USD',
  lines: [{ bookId: 'therese', title: 'Thérèse Raquin', quantity: 2, unitPriceCents: 899 }],
  subtotalCents: 1798,
  discounts: [{ label: coupon.label, code: coupon.code, amountCents: 180 }],
  totalCents: 1618,
};

const answers = {
  shops: { items: [shop] },
  shop,
  layout: { version: 1, sections: [{ id: 'all', type: 'list', title: 'All books', source: {} }] },
  books: { items: books, nextCursor: null },
  'books/therese': books[1],
  promotions: { items: [] },
  'coupons/WELCOME': coupon,
  orders: order,
  'orders/o1': order,
};

export const api = {
  up: true,
  /** Each order that was sent, whether or not it arrived. */
  sent: [],
  async fetch(url, { headers, body }) {
    const path = /api\/([^?]*)/.exec(url)[1];
    if (path === 'orders') api.sent.push({ key: headers['Idempotency-Key'], ...JSON.parse(body) });
    if (!api.up) throw new TypeError('Network request failed');
    // It has no route to ask after a lost order, as in earlier releases, so the app sends that again with its key.
    const answer = answers[path] ?? { code: 'not-found', detail: 'There is no such route.' };
    return { status: path in answers ? 200 : 404, text: async () => JSON.stringify(answer) };
  },
};

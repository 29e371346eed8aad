import { books, carmilla, coupon, customer, dracula, layout, order } from './samples';
import { page, problem, type Story } from './story';

const offline = { '*': 'offline' } as const;
const line = { book: dracula, quantity: 1 };
const cart = { lines: [line], promotions: [] };
const request = { items: [{ bookId: 'dracula', quantity: 1 }], customer, expectedTotalCents: 899 };
const lostCart = { ...cart, attempt: { key: 'lost', unanswered: [request] } };
const cannotAsk = { 'order-attempts/resolve': 'offline' } as const;
const dearer = { 'books/dracula': { ...dracula, priceCents: 1899 } };
const ordering = [['Name', customer.name], ['Email', customer.email], 'Place order'] as const;
const receipt = `/orders/${order.id}`;
const staff = {
  token: 'a.b.c',
  subject: 'counter',
  permissions: ['orders:read', 'orders:write', 'books:write'],
};
const stock = { path: '/staff/books', stored: { staff, books } };
const newPrice = [['Price of Dracula', '9.50'], 'Save Dracula'] as const;
const newTitle = [
  ['Title', 'Emma'],
  ['Author', 'Jane Austen'],
  ['First published', '1815'],
  ['Genre', 'Novel'],
  ['Price', '7'],
  ['Stock', '3'],
  'Add the title',
] as const;

/** Every screen of the web app, in each of its states. */
export const stories: Readonly<Record<string, Readonly<Record<string, Story>>>> = {
  Start: {
    slow: { path: '/', firstStart: true, answers: { '*': 'pending' }, shows: 'Quoin' },
    failed: { path: '/', firstStart: true, answers: offline, shows: 'cannot be reached' },
  },
  Home: {
    loaded: { path: '/', shows: 'Book of the month' },
    loading: { path: '/', answers: { books: 'pending' }, shows: 'Loading…' },
    offline: {
      path: '/',
      stored: { books, layout: layout.sections },
      answers: offline,
      shows: 'You are offline',
    },
    'out of date': {
      path: '/',
      stored: { books },
      answers: { books: problem(500, 'internal', 'A fault.') },
      shows: 'may be out of date',
    },
    'damaged storage': { path: '/', stored: { cart: 'damaged' }, shows: 'could not be read' },
    'after a link to another shop': { path: '/shops/de', shows: 'You are now in Quoin Berlin' },
  },
  Search: {
    results: {
      path: '/search?q=a',
      answers: { books: { items: books, nextCursor: 'more' } },
      shows: 'Show more',
    },
    loading: { path: '/search?q=a', answers: { books: 'pending' }, shows: 'Loading…' },
    nearest: {
      path: '/search?q=drakula',
      answers: { books: { ...page(), nearest: [dracula] } },
      shows: 'the nearest',
    },
    nothing: { path: '/search?q=zzz', answers: { books: page() }, shows: 'No books found' },
    failed: { path: '/search?q=a', answers: offline, shows: 'Try again' },
  },
  Book: {
    'in stock': { path: '/books/dracula', shows: 'In stock' },
    'sold out': { path: '/books/carmilla', shows: 'Sold out' },
    added: { path: '/books/dracula', steps: ['Add to cart'], shows: 'is in your cart' },
    refused: { path: '/books/dracula', steps: ['Copy link'], shows: 'would not share' },
    loading: { path: '/books/emma', answers: { 'books/emma': 'pending' }, shows: 'Loading…' },
    failed: { path: '/books/emma', answers: offline, shows: 'Try again' },
    unknown: { path: '/books/emma', shows: 'No such book' },
  },
  Cart: {
    empty: { path: '/cart', shows: 'Your cart is empty' },
    'with a coupon': { path: '/cart', stored: { cart: { ...cart, coupon } }, shows: coupon.label },
    'unknown coupon': {
      path: '/cart',
      stored: { cart },
      steps: [['Coupon code', 'NOPE'], 'Apply'],
      shows: 'has no coupon',
    },
    'ended coupon': {
      path: '/cart',
      stored: { cart: { ...cart, coupon } },
      answers: { 'coupons/WELCOME': { ...coupon, usesLeft: 0 } },
      shows: 'used up',
    },
    'sold out': {
      path: '/cart',
      stored: { cart: { ...cart, lines: [line, { book: carmilla, quantity: 1 }] } },
      shows: 'too few copies',
    },
    'changed total': { path: '/cart', stored: { cart }, answers: dearer, shows: 'Accept $18.99' },
    'unconfirmed order': {
      path: '/cart',
      stored: { cart: lostCart },
      answers: cannotAsk,
      shows: 'Check now',
    },
  },
  Checkout: {
    empty: { path: '/checkout', shows: 'nothing to order' },
    ready: { path: '/checkout', stored: { cart }, shows: 'Place order · $8.99' },
    'bad fields': { path: '/checkout', stored: { cart }, steps: ['Place order'], shows: 'Enter your name.' },
    changed: { path: '/checkout', stored: { cart }, answers: dearer, shows: 'Accept $18.99' },
    sending: {
      path: '/checkout',
      stored: { cart },
      answers: { orders: 'pending' },
      steps: ordering,
      shows: 'Sending…',
    },
    refused: {
      path: '/checkout',
      stored: { cart },
      answers: { orders: problem(409, 'out-of-stock', 'Dracula is sold out.') },
      steps: ordering,
      shows: 'is sold out',
    },
    checking: {
      path: '/checkout',
      stored: { cart: lostCart },
      answers: { 'order-attempts/resolve': 'pending' },
      shows: 'Checking…',
    },
    unconfirmed: { path: '/checkout', stored: { cart: lostCart }, answers: cannotAsk, shows: 'Check now' },
    'not placed': {
      path: '/checkout',
      stored: { cart: lostCart },
      answers: { 'order-attempts/resolve': { order: null } },
      shows: 'was not placed',
    },
  },
  Receipt: {
    'to collect': { path: receipt, stored: { receipts: [order] }, shows: 'put aside' },
    ...Object.fromEntries(
      (['collected', 'cancelled', 'expired'] as const).map((status) => [
        status,
        { path: receipt, answers: { [`orders/${order.id}`]: { ...order, status } }, shows: status },
      ]),
    ),
    'unknown to the shop': {
      path: '/orders/gone',
      stored: { receipts: [{ ...order, id: 'gone' }] },
      shows: 'no record',
    },
    loading: { path: '/orders/slow', answers: { 'orders/slow': 'pending' }, shows: 'Loading…' },
    failed: { path: receipt, answers: offline, shows: 'Try again' },
    unknown: { path: '/orders/none', shows: 'No such order' },
  },
  'Your orders': {
    empty: { path: '/orders', shows: 'No orders yet' },
    listed: { path: '/orders', stored: { receipts: [order] }, shows: 'To collect' },
    unconfirmed: { path: '/orders', stored: { cart: lostCart }, answers: cannotAsk, shows: 'Check now' },
    found: {
      path: '/orders',
      stored: { cart: lostCart },
      answers: { 'order-attempts/resolve': { order } },
      shows: 'went through',
    },
  },
  'Staff sign-in': {
    empty: { path: '/staff', shows: 'Paste the token' },
    refused: { path: '/staff', steps: ['Sign in'], shows: 'Paste the whole token' },
    'no permission': {
      path: '/staff',
      stored: { staff: { ...staff, permissions: [] } },
      shows: 'Nothing to do here',
    },
  },
  'Staff orders': {
    listed: { path: '/staff', stored: { staff }, shows: 'Mark collected' },
    saving: {
      path: '/staff',
      stored: { staff },
      answers: { [`staff/orders/${order.id}/collect`]: 'pending' },
      steps: ['Mark collected'],
      shows: 'Saving…',
    },
    collected: {
      path: '/staff',
      stored: { staff },
      answers: { 'staff/orders': page({ ...order, status: 'collected' }) },
      shows: 'Undo collection',
    },
    refused: {
      path: '/staff',
      stored: { staff },
      answers: {
        [`staff/orders/${order.id}/collect`]: problem(409, 'order-closed', 'This order has expired.', {
          orderStatus: 'expired',
        }),
      },
      steps: ['Mark collected'],
      shows: 'has expired',
    },
    loading: { path: '/staff', stored: { staff }, answers: { 'staff/orders': 'pending' }, shows: 'Loading…' },
    nothing: {
      path: '/staff',
      stored: { staff },
      answers: { 'staff/orders': page() },
      shows: 'No orders found',
    },
    failed: { path: '/staff', stored: { staff }, answers: offline, shows: 'Try again' },
  },
  'Prices and stock': {
    listed: { ...stock, shows: 'Frankenstein' },
    details: { ...stock, steps: ['Details of Dracula'], shows: 'Take off sale' },
    'bad field': { ...stock, steps: [['Price of Dracula', 'much'], 'Save Dracula'], shows: 'Enter a price' },
    saving: { ...stock, answers: { 'staff/books/dracula': 'pending' }, steps: newPrice, shows: 'Saving…' },
    saved: {
      ...stock,
      answers: { 'staff/books/dracula': { ...dracula, priceCents: 950 } },
      steps: newPrice,
      shows: 'Saved.',
    },
    conflict: {
      ...stock,
      answers: {
        'staff/books/dracula': problem(
          409,
          'book-changed',
          'Dracula has changed meanwhile, so nothing was saved.',
          { book: { ...dracula, priceCents: 1200 } },
        ),
      },
      steps: newPrice,
      shows: 'Replace it with mine',
    },
    'off sale': {
      ...stock,
      answers: { books: page(), 'staff/off-sale': page(carmilla) },
      shows: 'Put back on sale',
    },
    failed: { ...stock, answers: offline, shows: 'Try again' },
  },
  'Add a title': {
    empty: { path: '/staff/books/new', stored: { staff }, shows: 'Add the title' },
    'bad fields': {
      path: '/staff/books/new',
      stored: { staff },
      steps: ['Add the title'],
      shows: 'Enter a title.',
    },
    added: {
      path: '/staff/books/new',
      stored: { staff },
      answers: { 'staff/books': dracula },
      steps: newTitle,
      shows: 'Emma is on sale.',
    },
    refused: {
      path: '/staff/books/new',
      stored: { staff },
      answers: { 'staff/books': problem(409, 'book-exists', 'This shop already sells Emma.') },
      steps: newTitle,
      shows: 'already sells',
    },
  },
  Lost: {
    'no such page': { path: '/nowhere', shows: 'No such page' },
    'no such shop': { path: '/shops/nowhere', shows: 'No such shop' },
    crashed: { path: '/crash', shows: 'did not load' },
  },
};

// A purchase through the umbrella's view models, with no renderer. It prints what a buyer would have seen.
import './host-globals.js';
import { BookListViewModel, bookshopModule, BookViewModel, Cart, CartViewModel } from '@quoin/bookshop';
import { createContainer } from '@quoin/bookshop/mini';
import { CheckoutViewModel, defineModule, DeviceStorage, HomeViewModel, Http } from '@quoin/bookshop';
import { OrderViewModel, RandomId, SectionRenderer, Sharing, ShellViewModel, value } from '@quoin/bookshop';
import { ViewModelStore } from '@quoin/bookshop';
import { api } from './api.js';

const stored = new Map();
let ids = 0;
const host = defineModule('host', [
  value(DeviceStorage, {
    getItem: async (name) => stored.get(name) ?? null,
    setItem: async (name, text) => void stored.set(name, text),
  }),
  value(Http, api.fetch),
  value(RandomId, () => `id-${++ids}`),
  value(Sharing, { share: async () => 'shared' }),
  value(SectionRenderer, { type: 'list' }),
]);

async function shown(store, Class, ...args) {
  const model = store.get(Class, { args });
  await model.idle();
  return model;
}

/** Starts the app, as after the death of its process, and closes it when `visit` is done. */
async function session(visit) {
  const app = createContainer({ modules: [bookshopModule, host], properties: { 'api.url': '' } });
  await app.start();
  const root = new ViewModelStore(app);
  const { open, failure } = (await shown(root, ShellViewModel, app)).state;
  if (!open) throw new Error(failure);
  const screens = new ViewModelStore(open.scope);
  const seen = await visit((...args) => shown(screens, ...args), open.scope);
  await screens.clear();
  await root.clear();
  await app.close();
  return seen;
}

const titles = (list) => list.state.books.map(({ title }) => title);

async function fillCartThenGoOffline(show, scope) {
  const sections = (await show(HomeViewModel)).state.sections.map(({ section }) => section.title);
  const listed = titles(await show(BookListViewModel, {}));
  scope.get(Cart).add((await show(BookViewModel, 'therese')).state.book);
  const cart = await show(CartViewModel);
  cart.setQuantity('therese', 2);
  await cart.applyCoupon('WELCOME');
  const checkout = await show(CheckoutViewModel);
  checkout.edit('name', 'A. Reader');
  checkout.edit('email', 'reader@example.com');

  api.up = false;
  const foundOffline = titles(await show(BookListViewModel, { q: '“THERESE”, Zola' }));
  await checkout.submit();
  return {
    sections,
    listed,
    foundOffline,
    totalCents: scope.get(Cart).assess().totalCents,
    error: checkout.state.error,
  };
}

async function sendAgain(show) {
  const checkout = await show(CheckoutViewModel);
  await checkout.submit();
  const effects = [];
  checkout.onEffect((effect) => effects.push(effect));
  return { effects, confirmed: (await show(OrderViewModel, 'o1')).state.order?.id };
}

async function journey() {
  const first = await session(fillCartThenGoOffline);
  api.up = true;
  return { ...first, ...(await session(sendAgain)), sent: api.sent };
}

journey().then(
  (seen) => print(JSON.stringify(seen)),
  (error) => print(JSON.stringify({ crashed: error.stack })),
);

// A host and a server that import only the umbrella.
import assert from 'node:assert/strict';
import { BookListViewModel, BookRepository, bookshopModule, Cart, createContainer } from '@quoin/bookshop';
import { CurrentShop, defineModule, defineScope, DeviceStorage, formatMoney, Http } from '@quoin/bookshop';
import { openShop, RandomId, Sharing, Shops, ShopScope, value, ViewModelStore } from '@quoin/bookshop';
import { scoped, within, type Book, type Money, type Shop } from '@quoin/bookshop';
import { ContainerProvider, ShopProvider, useInject, usePrice, useShell } from '@quoin/bookshop/react';
import {
  bookshopServerModule,
  createTenants,
  fromHeader,
  LayoutStore,
  OfferStore,
} from '@quoin/bookshop/server';
import { OrderDesk, OrderStore, Refusal, requestScope, ShopDirectory } from '@quoin/bookshop/server';
import { TenantId, TenantScope } from '@quoin/bookshop/server';
import { Hono } from 'hono';
import { createElement as h } from 'react';
import { renderToString } from 'react-dom/server';

const shop: Shop = { id: 'us', name: 'New York', currency: 'USD', locale: 'en-US' };
const emma: Book = {
  id: 'emma',
  title: 'Emma',
  author: 'Jane Austen',
  year: 1815,
  genre: 'novel',
  description: '',
  priceCents: 899,
  currency: 'USD',
  stock: 3,
};
const answers: Record<string, unknown> = {
  shop,
  shops: { items: [shop] },
  books: { items: [emma], nextCursor: null },
  promotions: { items: [] },
  layout: { version: 1, sections: [] },
};
const host = defineModule('host', [
  value(DeviceStorage, { getItem: () => null, setItem() {} }),
  value(Http, async (url) => Response.json(answers[/api\/(\w+)/.exec(String(url))?.[1] ?? ''])),
  value(RandomId, () => crypto.randomUUID()),
  value(Sharing, { share: async () => 'copied' as const }),
]);

const app = createContainer({ modules: [bookshopModule, host], properties: { 'api.url': '' } });
await app.start();
const scope = await openShop(app, await app.get(Shops).refresh());
assert.deepEqual([scope.kind, scope.get(CurrentShop).id], [ShopScope, 'us']);
assert.equal((await scope.get(BookRepository).search({})).items[0]?.title, 'Emma');

const list = new ViewModelStore(scope).get(BookListViewModel, { args: [{}] });
await list.idle();
for (const book of list.state.books) scope.get(Cart).add(book);
const total: Money = { cents: scope.get(Cart).assess().totalCents, currency: 'USD' };
assert.equal(formatMoney(total, 'en-US'), '$8.99');

const Total = () => usePrice()(useInject(Cart).assess().totalCents);
assert.equal(renderToString(h(ContainerProvider, { container: scope }, h(Total))), '$8.99');
assert.equal(renderToString(h(ShopProvider, { container: app, splash: 'opening' }, h(Total))), '');
assert.throws(() => renderToString(h(() => String(useShell().state))), { code: 'NO_PROVIDER' });
await app.close();

// The stores are never reached: the route only asks for what the features build from them.
const stores = defineModule('stores', [
  value(ShopDirectory, { list: async () => [shop], find: async () => shop }),
  within(TenantScope, [
    scoped(LayoutStore, [], () => ({}) as LayoutStore),
    scoped(OfferStore, [], () => ({}) as OfferStore),
    scoped(OrderStore, [], () => ({}) as OrderStore),
  ]),
]);
const tenants = createTenants(createContainer({ modules: [bookshopServerModule, stores] }), { ids: ['us'] });
const scopes = requestScope(tenants, defineScope('request', { parent: TenantScope }), {
  tenant: fromHeader(),
});
const server = new Hono().use(scopes).get('/', async (c) => {
  const desk = await c.var.scope.getAsync(OrderDesk);
  return c.json([c.var.scope.get(TenantId), desk instanceof OrderDesk]);
});
assert.deepEqual(await (await server.request('/', { headers: { 'X-Tenant-Id': 'us' } })).json(), [
  'us',
  true,
]);
await scopes.close();

const refusal = new Refusal('forbidden', 'Not yours.', { field: 'shop' });
assert.deepEqual([refusal.code, refusal.details.field], ['forbidden', 'shop']);

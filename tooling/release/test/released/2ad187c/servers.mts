// quoin/tenancy, quoin/hono, quoin/express and quoin/fastify.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { asNumber, createContainer, defineModule, defineScope, scoped, supplied, token, within } from 'quoin';
import type { Container, Scope, ScopeKind } from 'quoin';
import * as onExpress from 'quoin/express';
import * as onFastify from 'quoin/fastify';
import { HonoContext, keepScope, requestScope } from 'quoin/hono';
import type { RequestScopeOptions, ScopeEnv, ScopeMiddleware, ScopeOf } from 'quoin/hono';
import { currentScope, runInScope } from 'quoin/node';
import {
  createTenants,
  firstOf,
  fixedTenant,
  fromClaim,
  fromCookie,
  fromHeader,
  fromHost,
} from 'quoin/tenancy';
import { fromPath, fromSubdomain, mayInTenant, perTenant, perTenantAsync, tenantFetch } from 'quoin/tenancy';
import { TenantId, tenantKey, tenantLogger, tenantOf, tenantProperty, TenantScope } from 'quoin/tenancy';
import type {
  TenantLease,
  TenantRequest,
  TenantResolver,
  TenantResult,
  Tenants,
  TenantsOptions,
} from 'quoin/tenancy';

export const Tax = token('Tax').of<number>();
export const Path = token('Path').of<string>();
export class Pricing {
  constructor(readonly tax: number) {}
}
export class Premium extends Pricing {}
export const Prices = token('Prices').of<Pricing>();
export const SlowPrices = token('SlowPrices').of<Pricing>();
export const Request = defineScope('request', { parent: TenantScope });
export const Plain = defineScope('plain');

export const shop = defineModule('shop', [
  tenantProperty(Tax, 'tax', { parse: asNumber(), default: 0 }),
  within(TenantScope, [
    scoped(Pricing, [Tax]),
    scoped(Premium, [Tax]),
    perTenant(Prices, Pricing, { uk: Premium }),
    perTenantAsync(SlowPrices, Pricing, { de: Premium }),
  ]),
  within(Request, [supplied(HonoContext), scoped(Path, [HonoContext], (c) => c.req.path)]),
  within(Plain, [supplied(onExpress.ExpressRequest), supplied(onFastify.FastifyRequest)]),
]);
export const open = () => createContainer({ modules: [shop], properties: { 'tenants.de.tax': '7' } });

const settings: TenantsOptions = {
  ids: ['de'],
  exists: async (id) => id === 'uk',
  maxLive: 5,
  idleMs: 60_000,
  around: runInScope,
  onCloseError: (error, id) => assert.fail(`${id}: ${error}`),
};
export const tenants = createTenants(open(), settings);
assert.ok(await tenants.run('de', async (scope) => (await scope.getAsync(SlowPrices)) instanceof Premium));
const taxes: TenantResult<number>[] = await tenants.runEach(['de', 'fr'], (scope) => scope.get(Tax), {
  concurrency: 1,
});
assert.deepEqual(
  taxes.map((one) => (one.status === 'fulfilled' ? one.value : one.reason.code)),
  [7, 'TENANT_UNKNOWN'],
);
tenants.add('fr');
const lease: TenantLease = await tenants.lease('fr');
assert.deepEqual([tenantOf(lease.scope), lease.scope.get(TenantId)], ['fr', 'fr']);
lease.release();
await tenants.retire('fr');

const asked: TenantRequest = {
  host: 'uk.shop.example',
  path: '/t/uk/books',
  header: (name) => ({ 'x-shop': 'uk', cookie: 'shop=uk', authorization: 'Bearer uk' })[name.toLowerCase()],
  raw: undefined,
};
const resolvers: TenantResolver[] = [
  fromHeader('X-Shop'),
  fromCookie('shop'),
  fromPath('/t'),
  fromSubdomain('shop.example', { ignore: ['www'] }),
  fromHost({ 'uk.shop.example': 'uk' }),
  fromHost(async (host) => host.slice(0, 2)),
  fromClaim('shop', (text) => ({ shop: text })),
  firstOf(() => undefined, fixedTenant('uk')),
];
for (const resolver of resolvers) assert.equal(await resolver(asked), 'uk');

assert.notEqual(tenantKey('de', 'books', 1), tenantKey('uk', 'books', 1));
assert.equal(mayInTenant({}, 'de', 'edit', 'rights'), false);
const lines: string[] = [];
const write = (line: string) => void lines.push(line);
tenantLogger('de', { debug: write, info: write, warn: write, error: write }).info('opened');
assert.match(lines.join(), /de.*opened/);
const call: typeof fetch = tenantFetch({
  origins: ['https://billing.example'],
  tenant: () => tenantOf(currentScope()),
  header: 'X-Shop',
  fetch: async (_url, init) => new Response(new Headers(init?.headers).get('X-Shop')),
});
assert.equal(await tenants.run('de', async () => (await call('https://billing.example/')).text()), 'de');
await assert.rejects(call('https://billing.example/'), { code: 'NO_CURRENT_TENANT' });

export const mount = (
  source: Container | Tenants,
  kind: ScopeKind,
  options?: RequestScopeOptions,
): ScopeMiddleware => requestScope(source, kind, options);
assert.throws(() => mount(tenants, Plain), { code: 'INVALID_REQUEST_SCOPE' });

export type RequestScope = ScopeOf<typeof tenants, typeof Request>;
const routes = new Hono<ScopeEnv<RequestScope>>().get('/tax', async (c) =>
  c.text(`${c.var.scope.get(Path)} ${await keepScope(c, Promise.resolve(c.var.scope.get(Prices).tax))}`),
);
export const scopes = requestScope(tenants, Request, {
  tenant: fromHeader(),
  around: runInScope,
  abandonMs: 1000,
  onCloseError: (error) => assert.fail(String(error)),
});
const hono = new Hono().use(scopes).route('/', routes);
const answers = ['de', 'xx', 'no good', undefined].map(async (id) => {
  const response = await hono.request('/tax', { headers: id ? { 'X-Tenant-Id': id } : {} });
  const text = await response.text();
  return response.ok ? text : response.status;
});
assert.deepEqual(await Promise.all(answers), ['/tax 7', 404, 400, 400]);
await scopes.close();
await assert.rejects(tenants.lease('de'), { code: 'TENANTS_CLOSED' });

const forExpress = open();
const middleware: onExpress.ScopeMiddleware<onExpress.ScopeOf<typeof forExpress, typeof Plain>> =
  onExpress.requestScope(forExpress, Plain);
const server = express()
  .use(middleware)
  .get('/books', async (req, res) => {
    await onExpress.keepScope(req, Promise.resolve(req.scope satisfies Scope));
    res.send(middleware.of(req).get(onExpress.ExpressRequest).path);
  })
  .listen(0, '127.0.0.1');
const closed = middleware.closeWith(server);
await once(server, 'listening');
assert.equal(
  await (await fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}/books`)).text(),
  '/books',
);
server.close();
await closed;

const forFastify = open();
const plugin: onFastify.ScopePlugin<onFastify.ScopeOf<typeof forFastify, typeof Plain>> =
  onFastify.requestScope(forFastify, Plain, {} satisfies onFastify.RequestScopeOptions);
const fastify = Fastify();
await fastify.register(plugin);
fastify.get('/books', async (request) => {
  await onFastify.keepScope(request, Promise.resolve(request.scope satisfies Scope));
  return plugin.of(request).get(onFastify.FastifyRequest).url;
});
assert.equal((await fastify.inject('/books')).body, '/books');
await fastify.close();
assert.deepEqual([forExpress.closed, forFastify.closed], [true, true]);
assert.throws(() => onFastify.keepScope({}, Promise.resolve()), { code: 'NO_REQUEST_SCOPE' });

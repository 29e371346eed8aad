// Compiles only if every line under a @ts-expect-error is refused, and every other is accepted.
import { initTRPC } from '@trpc/server';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import {
  asNumber,
  createContainer,
  defineModule,
  defineScope,
  scoped,
  single,
  supplied,
  token,
  within,
} from 'quoin';
import * as forExpress from 'quoin/express';
import * as forFastify from 'quoin/fastify';
import { fetchHandler } from 'quoin/fetch';
import { HonoContext, requestScope, type ScopeEnv, type ScopeOf } from 'quoin/hono';
import {
  createTenants,
  fromHeader,
  perTenant,
  TenantId,
  tenantOf,
  tenantProperty,
  TenantScope,
  type TenantResolver,
} from 'quoin/tenancy';
import { procedureScope } from 'quoin/trpc';

export const Request = defineScope('request', { parent: TenantScope });
export const Rate = token('Rate').of<number>();
export const Path = token('Path').of<string>();
export const Absent = token('Absent').of<string>();
export const Pricing = token('Pricing').of<{ rate: number }>();
export class Standard {
  constructor(readonly rate: number) {}
}
export class Premium extends Standard {
  readonly premium = true;
}

export const shop = defineModule('shop', [
  tenantProperty(Rate, 'rate', { parse: asNumber() }),
  within(TenantScope, [
    supplied(TenantId),
    scoped(Standard, [Rate]),
    perTenant(Pricing, Standard, { a: Premium }),
  ]),
  within(Request, [supplied(HonoContext), scoped(Path, [HonoContext], (c) => c.req.path)]),
]);
export const premium = defineModule('premium', [within(TenantScope, [scoped(Premium, [Rate])])]);
export const container = createContainer({ modules: [shop, premium] });
export const tenants = createTenants(container, { ids: ['a'] });

// @ts-expect-error one tenant's choice has no definition
createContainer({ modules: [shop] });
const holder = defineModule('holder', [single(Path, [Pricing], String)]);
// @ts-expect-error a root single cannot hold a tenant's service
createContainer({ modules: [shop, premium, holder] });
// @ts-expect-error a choice must fit the key
perTenant(Pricing, Standard, { a: Path });
// @ts-expect-error a number needs a parser
tenantProperty(Rate, 'rate');
// @ts-expect-error the parser must fit the key
tenantProperty(Path, 'path', { parse: asNumber() });

export const rate: Promise<number> = tenants.run('a', async (scope) => scope.get(Pricing).rate);
export const lease = tenants.lease('a');
export const ids = tenants.runEach(['a'], tenantOf);
// @ts-expect-error a job has no request
tenants.run('a', (scope) => scope.get(Path));

const options = { tenant: fromHeader() };
export const middleware = requestScope(tenants, Request, options);
new Hono().use(middleware).get('/', (c) => {
  // @ts-expect-error nothing defines it
  c.var.scope.get(Absent);
  return c.text(c.var.scope.get(Path) + c.get('scope').get(Pricing).rate);
});
new Hono<ScopeEnv<ScopeOf<typeof container, typeof Request>>>().use(middleware).get('/', (c) => {
  // @ts-expect-error nothing defines it
  c.var.scope.get(Absent);
  return c.text(c.var.scope.get(Path));
});
const unchecked = new Hono<ScopeEnv>();
unchecked.use(middleware);
unchecked.get('/', (c) => c.text(c.var.scope.get(Absent)));

export const handler = forExpress.requestScope(tenants, Request, options);
express()
  .use(handler)
  .get('/:id', (req, res) => {
    // @ts-expect-error nothing defines it
    handler.of(req).get(Absent);
    res.send(handler.of(req).get(Path) + req.scope.get(Absent));
  });

export const plugin = forFastify.requestScope(tenants, Request, options);
Fastify()
  .register(plugin)
  .get('/', async (request) => {
    // @ts-expect-error nothing defines it
    plugin.of(request).get(Absent);
    return plugin.of(request).get(Path) + request.scope.get(Absent);
  });

export const fetching = fetchHandler(
  tenants,
  Request,
  (request, scope, env: { name: string }) => {
    // @ts-expect-error nothing defines it
    scope.get(Absent);
    return new Response(request.url + scope.get(Path) + env.name);
  },
  options,
);
// @ts-expect-error the handler needs its argument
fetching(new globalThis.Request(''));
// @ts-expect-error a handler returns a Response
fetchHandler(tenants, Request, () => 'text');

const resolvers = [fromHeader()];
const own: TenantResolver = (request) => request.header('shop');
resolvers.push(own);

const t = initTRPC.context<{ request: globalThis.Request; user?: string }>().create();
const signedIn = t.procedure.use(({ ctx, next }) => next({ ctx: { user: ctx.user ?? 'guest' } }));
export const procedure = signedIn.use(
  procedureScope(tenants, Request, {
    tenant: ({ ctx }) => options.tenant(ctx.request),
    supply: ({ ctx }) => [[Path, ctx.user]],
  }),
);
procedure.query(({ ctx }) => {
  // @ts-expect-error nothing defines it
  ctx.scope.get(Absent);
  return ctx.scope.get(Pricing).rate + ctx.user.length;
});
t.procedure.use(procedureScope(container, Request)).query(({ ctx }) => ctx.request.url + ctx.scope.get(Path));
// @ts-expect-error the value must fit the key
t.procedure.use(procedureScope(tenants, Request, { supply: ({ ctx }) => [[Rate, ctx.request]] }));
// @ts-expect-error the context has no such member
t.procedure.use(procedureScope(tenants, Request, { tenant: ({ ctx }) => ctx.shop }));

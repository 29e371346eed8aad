import { createContainer, defineModule, defineScope, scoped, supplied, within } from 'quoin';
import {
  createTenants,
  firstOf,
  fromClaim,
  fromCookie,
  fromHeader,
  fromPath,
  fromSubdomain,
  TenantId,
  TenantScope,
} from 'quoin/tenancy';
import { describe, expect, it, onTestFinished } from 'vitest';
import { aMoment, call, eventually, gate } from './client';
import { frameworks, type Handler } from './frameworks';

const Request = defineScope('request', { parent: TenantScope });

class Ledger {
  constructor(readonly tenant: string) {}
}

const tenant = firstOf(
  fromHeader(),
  fromSubdomain('shop.example'),
  fromCookie('shop'),
  fromPath('/shops'),
  fromClaim('tenant', (token) => JSON.parse(token)),
);

describe.each(frameworks)('$name with tenants', ({ serve }) => {
  async function start(
    handler: Handler = (scope) => scope.get(Ledger).tenant,
    build = (id: string) => new Ledger(id),
  ) {
    const closed: string[] = [];
    const ledger = scoped(Ledger, [TenantId], build).onClose(({ tenant }) => closed.push(tenant));
    const container = createContainer({
      modules: [defineModule('app', [within(TenantScope, [supplied(TenantId), ledger])])],
    });
    const tenants = createTenants(container, { ids: ['a', 'b'] });
    const running = await serve({ source: tenants, kind: Request, options: { tenant }, handler });
    onTestFinished(running.close);
    const as = (id: string) => call(running.port, { headers: { 'X-Tenant-Id': id } });
    return { ...running, container, tenants, closed, as };
  }

  it('shows interleaved requests for A, B and A only their own tenant', async () => {
    const all = gate();
    const ledgers: Ledger[] = [];
    const app = await start(async (scope) => {
      const before = scope.get(Ledger);
      if (ledgers.push(before) === 3) all.open();
      await all;
      return before.tenant + scope.get(Ledger).tenant;
    });
    const answers = await Promise.all(['a', 'b', 'a'].map(app.as));
    expect(answers.map(({ text }) => text)).toEqual(['aa', 'bb', 'aa']);
    expect(new Set(ledgers).size).toBe(2);
  });

  it('finds the tenant in the host, a cookie, the path and a token', async () => {
    const { port } = await start();
    const answers = await Promise.all([
      call(port, { headers: { Host: 'B.Shop.Example:8443' } }),
      call(port, { headers: { Host: 'b.shop.example.' } }),
      call(port, { headers: { Cookie: 'theme=dark; shop=b' } }),
      call(port, { path: '/shops/b?page=2' }),
      call(port, { headers: { Authorization: 'Bearer {"tenant":"b"}' } }),
    ]);
    expect(answers).toEqual(Array(5).fill({ status: 200, text: 'b' }));
  });

  it.each([
    ['no tenant', 400, {}],
    ['the bare domain', 400, { Host: 'shop.example' }],
    ['an empty id', 400, { 'X-Tenant-Id': '' }],
    ['a malformed id', 400, { 'X-Tenant-Id': 'a b' }],
    ['two ids', 400, { 'X-Tenant-Id': ['a', 'b'] }],
    ['an unknown id', 404, { 'X-Tenant-Id': 'c' }],
    ['a token that is not genuine', 401, { 'X-Tenant-Id': 'a', Authorization: 'Bearer forged' }],
    ['a token for another tenant', 403, { 'X-Tenant-Id': 'a', Authorization: 'Bearer {"tenant":"b"}' }],
  ])('refuses %s with %i', async (_, status, headers) => {
    const { port } = await start(() => 'reached');
    expect((await call(port, { headers })).status).toBe(status);
  });

  it('tries again when the first request of a tenant fails to build a service', async () => {
    let attempts = 0;
    const app = await start(undefined, (id) => {
      if (attempts++ === 0) throw new Error('not yet');
      return new Ledger(id);
    });
    expect((await app.as('a')).status).toBe(500);
    expect(await app.as('a')).toEqual({ status: 200, text: 'a' });
  });

  it('gives a request the services that a background job built first', async () => {
    const app = await start((scope) => String(scope.get(Ledger) === built));
    const built: Ledger = await app.tenants.run('a', (scope) => scope.get(Ledger));
    expect((await app.as('a')).text).toBe('true');
  });

  it('lets a request finish when its tenant is retired under it', async () => {
    const [started, resume] = [gate(), gate()];
    const app = await start((scope) => (started.open(), resume.then(() => scope.get(Ledger).tenant)));
    const answer = app.as('a');
    await started;
    const retired = app.tenants.retire('a');
    expect((await app.as('a')).status).toBe(404);
    await aMoment();
    resume.open();
    expect(await answer).toEqual({ status: 200, text: 'a' });
    await retired;
    expect(app.closed).toEqual(['a']);
  });

  it('closes the tenants and the container with the server', async () => {
    const app = await start();
    await app.as('b');
    await app.close();
    await eventually(() => expect(app.closed).toEqual(['b']));
    expect(app.container.closed).toBe(true);
  });

  it('refuses at set-up a scope kind or options that do not fit the source', async () => {
    const { container, tenants } = await start();
    const Plain = defineScope('plain');
    for (const setup of [
      { source: container, kind: Request },
      { source: container, kind: Plain, options: { tenant } },
      { source: tenants, kind: Plain, options: { tenant } },
      { source: tenants, kind: Request },
    ]) {
      await expect(async () => serve({ ...setup, handler: () => '' })).rejects.toMatchObject({
        code: 'INVALID_REQUEST_SCOPE',
      });
    }
  });
});

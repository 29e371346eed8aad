import {
  asInteger,
  createContainer,
  defineModule,
  intercept,
  property,
  reconfigure,
  scoped,
  single,
  token,
  within,
} from 'quoin';
import { createContainer as createMini } from 'quoin/mini';
import { createTenants, perTenant, tenantProperty, TenantScope } from 'quoin/tenancy';
import { expect, test } from 'vitest';
import { gate } from '../../core/support';

class Pool {
  closed = false;
  constructor(readonly setting: unknown) {}
}
const Size = token('Size').of<number>();
const Shared = token('Shared').of<Pool>();
const close = (pool: Pool) => (pool.closed = true);
const shop = defineModule('shop', [
  tenantProperty(Size, 'size', { parse: asInteger(), default: 1 }),
  single(Shared, [property('url', { default: 'a' })], (url) => new Pool(url)).onClose(close),
  within(TenantScope, [scoped(Pool, [Size]).onClose(close)]),
]);

function setUp(drainMs?: number) {
  const app = createContainer({ modules: [shop], drainMs });
  const tenants = createTenants(app, { ids: ['north', 'south'] });
  return { app, tenants, poolOf: (id: string) => tenants.run(id, (scope) => scope.get(Pool)) };
}

test("a tenant's property rebuilds that tenant, and the others keep their instances", async () => {
  const { app, poolOf } = setUp();
  const [north, south] = [await poolOf('north'), await poolOf('south')];
  await reconfigure(app, { 'tenants.north.size': '5' });
  expect([north.closed, south.closed]).toEqual([true, false]);
  expect(await poolOf('north')).toEqual(new Pool(5));
  expect(await poolOf('south')).toBe(south);
});

test('a bad value is refused for a listed tenant that is not open, and ignored for a retired one', async () => {
  const { app, tenants } = setUp();
  const bad = { 'tenants.north.size': 'many', url: 'b' };
  await expect(reconfigure(app, bad)).rejects.toMatchObject({ code: 'INVALID_TENANT_PROPERTIES' });
  expect(app.get(Shared).setting).toBe('a');
  await tenants.retire('north');
  await reconfigure(app, bad);
  expect(app.get(Shared).setting).toBe('b');
});

test('a job keeps what it was given until it ends, though it awaits the change itself', async () => {
  const { app, tenants, poolOf } = setUp();
  const held = await tenants.run('north', async (scope) => {
    const pools = [scope.get(Pool), scope.get(Shared)];
    await reconfigure(app, { size: '2', url: 'b' });
    expect([pools.map(({ closed }) => closed), (await poolOf('north')).setting]).toEqual([[false, false], 2]);
    return pools;
  });
  await expect.poll(() => held.map(({ closed }) => closed)).toEqual([true, true]);
});

test('a job that outlasts drainMs fails, and the next does not', async () => {
  const { app, tenants, poolOf } = setUp(1);
  const pool = await poolOf('north');
  const [begun, resume] = [gate(), gate()];
  const job = tenants.run('north', () => (begun.open(), resume.promise));
  await begun.promise;
  await reconfigure(app, { size: '2' });
  await expect.poll(() => pool.closed).toBe(true);
  resume.open();
  await expect(job).rejects.toMatchObject({ code: 'WORK_OUTLASTED' });
  expect((await poolOf('north')).setting).toBe(2);
});

test('a choice of perTenant is intercepted once', async () => {
  const [Chosen, seen] = [token('Chosen').of<Pool>(), [] as string[]];
  const noting = intercept(
    [],
    (instance, { name }) => (instance instanceof Pool && seen.push(name), instance),
  );
  const app = createContainer({
    modules: [shop, defineModule('more', [within(TenantScope, [perTenant(Chosen, Pool, {})]), noting])],
  });
  await createTenants(app, { ids: ['north'] }).run('north', (scope) => scope.get(Chosen));
  expect(seen).toEqual(['Pool']);
});

test('the small container is refused', () => {
  const create = () => createTenants(createMini({ modules: [] }) as never, { ids: [] });
  expect(create).toThrow(expect.objectContaining({ code: 'NOT_IN_MINI' }));
});

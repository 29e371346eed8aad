import { describe, expect, it, vi } from 'vitest';
import {
  asNumber,
  createContainer,
  defineModule,
  scoped,
  scopedAsync,
  single,
  supplied,
  token,
  within,
  type ScopeEntry,
} from '../../../src/index';
import {
  createTenants,
  perTenant,
  perTenantAsync,
  TenantId,
  tenantProperty,
  TenantScope,
} from '../../../src/features/tenancy/index';

describe('definitions per tenant', () => {
  const Pricing = token('Pricing').of<object>();
  class Standard {}
  class Premium {
    [Symbol.dispose] = vi.fn();
  }

  function tenantsWith(...entries: ScopeEntry[]) {
    const module: any = defineModule('app', [
      single(Standard),
      within(TenantScope, [supplied(TenantId), ...entries]),
    ]);
    return createTenants(createContainer({ modules: [module] }), { exists: () => true });
  }

  it('gives the named tenants their own, with the lifetime of its definition', async () => {
    const tenants = tenantsWith(scoped(Premium), perTenant(Pricing, Standard, { a: Premium, b: Premium }));
    const [a, again, b, c, d] = await Promise.all(
      ['a', 'a', 'b', 'c', 'constructor'].map((id) => tenants.run(id, (scope) => scope.get(Pricing))),
    );
    expect([a, b, c].map((pricing) => pricing!.constructor)).toEqual([Premium, Premium, Standard]);
    expect([a === again, a === b, c === d]).toEqual([true, false, true]);
    await tenants.close();
    expect((a as Premium)[Symbol.dispose]).toHaveBeenCalledOnce();
  });

  it('builds an async choice only for the tenant that has it', async () => {
    const create = vi.fn(async () => new Premium());
    const tenants = tenantsWith(
      scopedAsync(Premium, [], create),
      perTenantAsync(Pricing, Standard, { a: Premium }),
    );
    expect(await tenants.run('b', (scope) => scope.getAsync(Pricing))).toBeInstanceOf(Standard);
    expect(create).not.toHaveBeenCalled();
    expect(await tenants.run('a', (scope) => scope.getAsync(Pricing))).toBeInstanceOf(Premium);
  });

  it.each([perTenant, perTenantAsync])('reports a missing choice at start-up', (choose) => {
    expect(() => tenantsWith(choose(Pricing, Standard, { a: Premium }))).toThrow(/Pricing -> Premium/);
  });
});

describe('properties per tenant', () => {
  const TaxRate = token('TaxRate').of<number>();

  function containerWith(properties: Record<string, string>, options = {}) {
    const module = tenantProperty(TaxRate, 'tax.rate', { parse: asNumber(), ...options });
    return createContainer({ modules: [module], properties });
  }

  it.each([
    [{ 'tenants.de.tax.rate': '0', 'tax.rate': '0.2' }, 0],
    [{ 'tenants.uk.tax.rate': '0', 'tax.rate': '0.2' }, 0.2],
    [{}, 0.1],
  ])(
    'prefers the tenant’s value to the general one, and that to the default: %o',
    async (properties, rate) => {
      const tenants = createTenants(containerWith(properties, { default: 0.1 }), { ids: ['de'] });
      expect(await tenants.run('de', (scope) => scope.get(TaxRate))).toBe(rate);
    },
  );

  it('checks the general value with the graph', () => {
    expect(() => containerWith({ 'tax.rate': 'high' })).toThrow('"tax.rate" must be');
  });

  it('reports every tenant’s bad or missing value at start-up, and shows none of them', () => {
    const container = containerWith({ 'tenants.de.tax.rate': 'secret', 'tenants.us.tax.rate': '0' });
    const start = () => createTenants(container, { ids: ['de', 'uk', 'us'] });
    expect(start).toThrow(/tenants\.de\.tax\.rate" must be[^]*tenants\.uk\.tax\.rate" is not set/);
    expect(start).not.toThrow(/secret|tenants\.us/);
  });

  it('adds a tenant only once its properties are right', async () => {
    const container = containerWith({});
    const tenants = createTenants(container, { ids: [] });
    expect(() => tenants.add('fr')).toThrow(expect.objectContaining({ code: 'INVALID_TENANT_PROPERTIES' }));
    await expect(tenants.lease('fr')).rejects.toMatchObject({ code: 'TENANT_UNKNOWN' });
    container.setProperty('tenants.fr.tax.rate', '0.055');
    tenants.add('fr');
    expect(await tenants.run('fr', (scope) => scope.get(TaxRate))).toBe(0.055);
  });
});

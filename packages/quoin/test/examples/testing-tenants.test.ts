import { defineModule, scoped, supplied, token, value, within } from 'quoin';
import { createTenants, TenantId, tenantProperty, TenantScope } from 'quoin/tenancy';
import { withTestContainer } from 'quoin/testing';
import { expect, test } from 'vitest';

const Currency = token('Currency').of<string>();
const Rates = token('Rates').of<{ vat: number }>();
class Till {
  readonly sales: number[] = [];
  constructor(
    readonly currency: string,
    readonly rates: { vat: number },
  ) {}
}
const shop = defineModule('shop', [
  tenantProperty(Currency, 'currency', { default: 'EUR' }),
  within(TenantScope, [
    supplied(TenantId),
    scoped(Rates, [TenantId], (): { vat: number } => {
      throw new Error('This would ask the tax office.');
    }),
    scoped(Till, [Currency, Rates]),
  ]),
]);

test('each tenant has its own till', async () => {
  // #region tenants
  const options = {
    modules: [shop],
    properties: { 'tenants.north.currency': 'GBP' },
    overrides: [value(Rates, { vat: 0.2 })],
  };

  await withTestContainer(options, async (app) => {
    const tenants = createTenants(app, { ids: ['north', 'south'] });
    const tillOf = (id: string) => tenants.run(id, (scope) => scope.get(Till));

    (await tillOf('north')).sales.push(12);
    expect(await tillOf('north')).toMatchObject({ currency: 'GBP', sales: [12] });
    expect(await tillOf('south')).toMatchObject({ currency: 'EUR', sales: [] });
    await expect(tillOf('west')).rejects.toMatchObject({ code: 'TENANT_UNKNOWN' });
    await tenants.close();
  });
  // #endregion
});

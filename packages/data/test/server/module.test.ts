import { createContainer, defineModule, value } from 'quoin';
import { createTenants } from 'quoin/tenancy';
import { expect, it } from 'vitest';
import { CurrentShop } from '../../src/shops/shop';
import { dataServerModule, ShopDirectory } from '../../src/server/index';

const berlin = { id: 'de', name: 'Berlin', currency: 'EUR', locale: 'de-DE' };
const directory = {
  list: async () => [berlin],
  find: async (id: string) => (id === 'de' ? berlin : undefined),
};

it('gives each tenant its shop from the directory, and refuses one that has left it', async () => {
  const host = defineModule('host', [value(ShopDirectory, directory)]);
  const tenants = createTenants(createContainer({ modules: [dataServerModule, host] }), {
    ids: ['de', 'fr'],
  });
  expect(await tenants.runEach(['de', 'fr'], (scope) => scope.getAsync(CurrentShop))).toMatchObject([
    { value: berlin },
    { reason: { cause: { code: 'not-found' } } },
  ]);
});

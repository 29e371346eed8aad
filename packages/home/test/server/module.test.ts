import { ShopDirectory } from '@quoin/data/server';
import { createContainer, defineModule, scoped, within } from 'quoin';
import { createTenants, TenantScope } from 'quoin/tenancy';
import { expect, it } from 'vitest';
import type { Layout } from '../../src/layout/layout';
import { homeServerModule, LayoutEditor, LayoutStore } from '../../src/server/index';
import { standardLayout } from '../../src/server/standard-layout';

class MemoryStore {
  layout: Layout | undefined;
  read = async () => this.layout;
  write = async (layout: Layout) => void (this.layout = layout);
}

it('shows the standard layout until a shop publishes its own', async () => {
  const host = defineModule('host', [within(TenantScope, [scoped(MemoryStore).bind(LayoutStore)])]);
  const container = createContainer({ modules: [homeServerModule, host], external: [ShopDirectory] });
  const tenants = createTenants(container, { ids: ['de', 'uk'] });
  const own: Layout = { version: 1, sections: [{ id: 'all', type: 'list', title: 'Alles', source: {} }] };

  await tenants.run('de', (scope) => scope.get(LayoutEditor).publish(own));
  const results = await tenants.runEach(['de', 'uk'], (scope) => scope.get(LayoutEditor).current());
  expect(results).toMatchObject([{ value: own }, { value: standardLayout }]);
});

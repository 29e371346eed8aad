import { createContainer, type ContainerOf, type Properties } from '@quoin/bookshop';
import { bookshopServerModule, compiledWiring } from '@quoin/bookshop/server';
import { platformModule } from './module';
import { servicesModule } from './services';

export type ApiContainer = ContainerOf<[typeof bookshopServerModule, typeof platformModule]>;

export function createApiContainer(properties: readonly Properties[]): ApiContainer {
  const container: ApiContainer = createContainer({
    modules: [bookshopServerModule, platformModule, servicesModule(() => container)],
    properties,
    allowOverride: false,
    wiring: compiledWiring,
  });
  return container;
}

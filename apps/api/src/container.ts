import { createContainer, type ContainerOf, type Extension, type Properties } from '@quoin/bookshop';
import { bookshopServerModule, compiledWiring } from '@quoin/bookshop/server';
import { platformModule } from './module';
import { servicesModule } from './services';

export type ApiContainer = ContainerOf<
  [typeof bookshopServerModule, typeof platformModule, typeof servicesModule]
>;

export function createApiContainer(
  properties: readonly Properties[],
  extensions?: readonly Extension[],
): ApiContainer {
  return createContainer({
    modules: [bookshopServerModule, platformModule, servicesModule],
    properties,
    extensions,
    allowOverride: false,
    wiring: compiledWiring,
  });
}

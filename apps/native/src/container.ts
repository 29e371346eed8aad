import { bookshopModule, createContainer, type ContainerOf } from '@quoin/bookshop';
import { apiUrl } from './api-url';
import { platformModule } from './platform';
import { sectionsModule } from './sections/module';

export type AppContainer = ContainerOf<[typeof bookshopModule, typeof platformModule, typeof sectionsModule]>;

export function createApp(): AppContainer {
  return createContainer({
    modules: [bookshopModule, platformModule, sectionsModule],
    properties: { 'api.url': apiUrl() },
  });
}

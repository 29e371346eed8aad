import { bookshopModule } from '@quoin/bookshop';
import { createContainer, type ContainerOf } from '@quoin/bookshop/mini';
import { apiUrl } from './api-url';
import { platformModule } from './platform';
import { sectionsModule } from './sections/module';

/** The small container does not check the whole graph, so a test passes these to `verify`. */
export const modules = [bookshopModule, platformModule, sectionsModule] as const;

export type AppContainer = ContainerOf<typeof modules>;

export function createApp(): AppContainer {
  return createContainer({ modules, properties: { 'api.url': apiUrl() } });
}

import { bookshopModule, staffModule } from '@quoin/bookshop';
import { createContainer } from '@quoin/bookshop/mini';
import { platformModule } from './platform';
import { sectionsModule } from './sections/module';

/** The small container does not check the whole graph, so a test passes these to `verify`. */
export const options = {
  modules: [bookshopModule, staffModule, platformModule, sectionsModule],
  properties: { 'api.url': '' },
} as const;

export const app = createContainer(options);

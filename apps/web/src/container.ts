import { bookshopModule, createContainer, staffModule } from '@quoin/bookshop';
import { platformModule } from './platform';
import { sectionsModule } from './sections/module';

export const app = createContainer({
  modules: [bookshopModule, staffModule, platformModule, sectionsModule],
  properties: { 'api.url': '' },
});

export { searchTerms } from '../books/search-text';
export { dataServerModule } from './module';
export { Refusal, type RefusalCode } from './refusal';
export { ShopDirectory } from './shop-directory';

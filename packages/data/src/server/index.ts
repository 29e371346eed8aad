export { genreId } from '../books/genre';
export { looserSearches, nearestBooks } from '../books/nearest-books';
export { searchTerms } from '../books/search-text';
export { dataServerModule } from './module';
export { Refusal, type RefusalCode } from './refusal';
export { ShopDirectory } from './shop-directory';

import type { Catalogue, Connection } from '@quoin/data';
import type { Param } from 'quoin';
import { BookListViewModel } from './book-list-view-model';
import type { ListPlaces } from './list-places';

const typingPauseMs = 200;

/**
 * The results for one search text; an empty text or genre means any. A screen makes a new one on each
 * keystroke, so only the one that outlives a pause in typing asks the shop.
 */
export class SearchViewModel extends BookListViewModel {
  constructor(
    text: Param<string>,
    genre: Param<string>,
    catalogue: Catalogue,
    connection: Connection,
    places?: ListPlaces,
  ) {
    super({ q: text.trim(), genre }, catalogue, connection, places);
  }

  protected override loadFirstPage(): void {
    const timer = setTimeout(() => void this.refresh(), typingPauseMs);
    this.onClear(() => clearTimeout(timer));
  }
}

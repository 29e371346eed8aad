import { asApiError, type Book, type BookQuery, type Catalogue, type Connection } from '@quoin/data';
import type { Param } from 'quoin';
import { ViewModel } from 'quoin/view-model';
import type { ListPlaces } from './list-places';

const pageSize = 24;

/** A list of books. With no books, it is loading, failed or empty, in that order. */
export interface BookListState {
  readonly books: readonly Book[];
  readonly loading: boolean;
  readonly hasMore: boolean;
  /** Why the last request failed. The books are then those that the device remembers. */
  readonly error: string | undefined;
  /** When no book has all the words: the nearest titles, best first. */
  readonly nearest?: readonly Book[];
}

/** The books that fit a query: at once from the device, then from the shop. */
export class BookListViewModel extends ViewModel<BookListState> {
  readonly #query: BookQuery;
  readonly #catalogue: Catalogue;
  readonly #connection: Connection;
  readonly #places: ListPlaces | undefined;
  #pages: number;
  #nextCursor: string | null = null;

  constructor(query: Param<BookQuery>, catalogue: Catalogue, connection: Connection, places?: ListPlaces) {
    const { books, hasMore, pages } = places?.of(query) ?? { ...remembered(catalogue, query, 1), pages: 1 };
    // The catalogue may have met a newer price since.
    const current = books.map((book) => catalogue.savedBook(book.id) ?? book);
    const nearest = current.length === 0 ? catalogue.savedNearest(query) : [];
    super({ books: current, hasMore, loading: true, error: undefined, nearest });
    this.#places = places;
    this.#pages = pages;
    this.#query = query;
    this.#catalogue = catalogue;
    this.#connection = connection;
  }

  protected override onStart(): void {
    this.onClear(this.#connection.onRefresh(() => this.refresh()));
    this.loadFirstPage();
  }

  /** Fetches every page on show again. */
  refresh(): Promise<void> {
    return this.#load([], undefined, this.#pages);
  }

  async loadMore(): Promise<void> {
    if (this.state.loading || !this.state.hasMore) return;
    this.#pages += 1;
    await (this.#nextCursor === null ? this.refresh() : this.#load(this.state.books, this.#nextCursor, 1));
  }

  protected loadFirstPage(): void {
    void this.refresh();
  }

  #load(before: readonly Book[], from: string | undefined, pages: number): Promise<void> {
    const work = async (signal: AbortSignal): Promise<void> => {
      this.update({ loading: true });
      try {
        const books = [...before];
        let nearest: readonly Book[] = [];
        let cursor: string | null | undefined = from;
        for (let count = 0; count < pages && cursor !== null; count += 1) {
          const page = await this.#catalogue.search({ limit: pageSize, ...this.#query, cursor }, signal);
          books.push(...page.items);
          nearest = page.nearest ?? [];
          cursor = page.nextCursor;
        }
        if (signal.aborted) return;
        this.#nextCursor = cursor ?? null;
        this.#show({ books, hasMore: this.#nextCursor !== null }, nearest, undefined);
      } catch (error) {
        if (signal.aborted) return;
        this.#nextCursor = null;
        const list = remembered(this.#catalogue, this.#query, this.#pages);
        const nearest = list.books.length === 0 ? this.#catalogue.savedNearest(this.#query) : [];
        this.#show(list, nearest, asApiError(error).message);
      }
    };
    return this.launch(work, { key: 'load' });
  }

  #show(
    list: Pick<BookListState, 'books' | 'hasMore'>,
    nearest: readonly Book[],
    error: string | undefined,
  ): void {
    this.#places?.keep(this.#query, { ...list, pages: this.#pages });
    this.setState({ ...list, nearest, loading: false, error });
  }
}

function remembered(
  catalogue: Catalogue,
  query: BookQuery,
  pages: number,
): { books: Book[]; hasMore: boolean } {
  const books = catalogue.saved(query);
  const count = pages * (query.limit ?? pageSize);
  return { books: books.slice(0, count), hasMore: books.length > count };
}

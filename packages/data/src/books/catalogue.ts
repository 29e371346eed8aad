import * as z from 'zod/mini';
import type { Shop } from '../shops/shop';
import type { DeviceStore } from '../storage/device-store';
import type { Stored } from '../storage/stored';
import type { Book, BookPage, BookQuery } from './book';
import type { BookRepository } from './book-repository';
import { bookSchema } from './book-schema';
import { looserSearches, nearestBooks } from './nearest-books';
import { searchedWords, searchTerms, searchText } from './search-text';

/** About 150 kB a shop, of the 5 MB that a browser allows. */
const capacity = 500;

/**
 * A shop's books, offline first. `saved` and `savedBook` answer at once from the device;
 * `search` and `find` ask the repository, and the device remembers what they learn.
 */
export class Catalogue {
  readonly #repository: BookRepository;
  readonly #books: Stored<readonly Book[]>;

  private constructor(repository: BookRepository, books: Stored<readonly Book[]>) {
    this.#repository = repository;
    this.#books = books;
  }

  static async open(repository: BookRepository, store: DeviceStore, shop: Shop): Promise<Catalogue> {
    const books = await store.open<readonly Book[]>({
      key: `bookshop.${shop.id}.books`,
      version: 1,
      schema: z.array(bookSchema),
      empty: [],
      whenDamaged: 'The books saved on this device could not be read, and will be fetched again.',
    });
    return new Catalogue(repository, books);
  }

  /** Every remembered book that fits the query's words and genre, in order of title. */
  saved(query: BookQuery): Book[] {
    return this.#books.value
      .filter(matcher(query))
      .map((book) => ({ book, key: searchText(`${book.title} ${book.author}`) }))
      .sort((a, b) => compare(a.key, b.key) || compare(a.book.id, b.book.id))
      .map(({ book }) => book);
  }

  /** The remembered books that are most like the query's words, for when none has them all. */
  savedNearest({ q = '', genre }: BookQuery): Book[] {
    const terms = searchTerms(q) ?? [];
    const searches = looserSearches(terms);
    const found = this.#books.value.filter((book) => {
      if (searches.length === 0 || (genre && book.genre !== genre)) return false;
      const words = searchedWords(`${book.title} ${book.author}`);
      return searches.some((looser) => looser.every((term) => words.includes(term)));
    });
    return nearestBooks(terms, found);
  }

  savedBook(id: string): Book | undefined {
    return this.#books.value.find((book) => book.id === id);
  }

  async search(query: BookQuery, signal?: AbortSignal): Promise<BookPage> {
    const page = await this.#repository.search(query, signal);
    // Only a complete answer shows that a remembered book is no longer sold.
    const complete = !query.cursor && page.nextCursor === null;
    this.#remember([...page.items, ...(page.nearest ?? [])], complete ? matcher(query) : () => false);
    return page;
  }

  async find(id: string, signal?: AbortSignal): Promise<Book | undefined> {
    const book = await this.#repository.find(id, signal);
    this.#remember(book ? [book] : [], (saved) => saved.id === id);
    return book;
  }

  /** Known books keep their place, so an answer that changes nothing writes nothing. The oldest go first. */
  #remember(fresh: readonly Book[], isCovered: (saved: Book) => boolean): void {
    const freshIds = new Set(fresh.map((book) => book.id));
    const kept = this.#books.value.filter((book) => freshIds.has(book.id) || !isCovered(book));
    const byId = new Map([...kept, ...fresh].map((book) => [book.id, book]));
    void this.#books.set([...byId.values()].slice(-capacity));
  }
}

function matcher({ q = '', genre }: BookQuery): (book: Book) => boolean {
  const terms = searchTerms(q);
  return (book) => {
    if (!terms || (genre && book.genre !== genre)) return false;
    const words = terms.length > 0 ? searchedWords(`${book.title} ${book.author}`) : '';
    return terms.every((term) => words.includes(term));
  };
}

function compare(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}

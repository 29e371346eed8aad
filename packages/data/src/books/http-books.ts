import * as z from 'zod/mini';
import type { ApiClient } from '../api/api-client';
import { queryString } from '../api/query-string';
import type { Book, BookPage, BookQuery } from './book';
import type { BookRepository } from './book-repository';
import { bookSchema } from './book-schema';

const pageSchema = z.object({
  items: z.array(bookSchema),
  nextCursor: z.nullable(z.string()),
  nearest: z.optional(z.array(bookSchema)),
});

/** A shop's books, from the API. */
export class HttpBooks implements BookRepository {
  readonly #api: ApiClient;

  constructor(api: ApiClient) {
    this.#api = api;
  }

  search({ q, genre, limit, cursor }: BookQuery, signal?: AbortSignal): Promise<BookPage> {
    return this.#api.get(`books?${queryString({ q, genre, limit, cursor })}`, pageSchema, signal);
  }

  find(id: string, signal?: AbortSignal): Promise<Book | undefined> {
    return this.#api.find('books', id, bookSchema, signal);
  }
}

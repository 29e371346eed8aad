import { bookSchema, type ApiClient, type Book } from '@quoin/data';

/** Changes a book, and resolves to it as it is then. */
export function patchBook(api: ApiClient, { id }: Book, change: object): Promise<Book> {
  return api.patch(`staff/books/${encodeURIComponent(id)}`, change, bookSchema);
}

import type { Book, BookQuery } from '@quoin/data';

/** How far a buyer had got in a list. */
export interface Place {
  readonly books: readonly Book[];
  readonly hasMore: boolean;
  readonly pages: number;
}

const capacity = 30;

/** The lists last shown, so that going back to one finds it as long as it was left. */
export class ListPlaces {
  readonly #places = new Map<string, Place>();

  of(query: BookQuery): Place | undefined {
    return this.#places.get(keyOf(query));
  }

  keep(query: BookQuery, place: Place): void {
    // A Map keeps the order of insertion, so the first is the one least recently shown.
    this.#places.delete(keyOf(query));
    this.#places.set(keyOf(query), place);
    for (const key of [...this.#places.keys()].slice(0, -capacity)) this.#places.delete(key);
  }
}

function keyOf({ q = '', genre = '', limit }: BookQuery): string {
  return JSON.stringify([q, genre, limit]);
}

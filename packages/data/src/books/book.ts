/** A title, with one shop's price and stock. */
export interface Book {
  readonly id: string;
  readonly title: string;
  readonly author: string;
  /** The year of first publication; negative before the common era. */
  readonly year: number;
  readonly genre: string;
  readonly description: string;
  readonly priceCents: number;
  readonly currency: string;
  readonly stock: number;
}

/** Which books to list. They come in order of title. */
export interface BookQuery {
  /** Words that must all occur in the title or author, whatever their case, accents and punctuation. */
  readonly q?: string;
  readonly genre?: string;
  readonly limit?: number;
  /** The `nextCursor` of the page before. */
  readonly cursor?: string;
}

/** One page of a list of books. */
export interface BookPage {
  readonly items: readonly Book[];
  readonly nextCursor: string | null;
  /** When no book has all the words: the nearest titles, best first, if any is near. */
  readonly nearest?: readonly Book[];
}

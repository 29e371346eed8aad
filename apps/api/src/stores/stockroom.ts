import type { Book } from '@quoin/bookshop';
import { Refusal } from '@quoin/bookshop/server';
import { and, eq, not } from 'drizzle-orm';
import type { Sql } from '../database/driver';
import { listings, titles } from '../database/schema';
import type { ShopDatabase } from '../database/shop-database';
import { onSaleIn, readBook, selectBooks } from './sql-books';
import { addTitle, correctTitle, lockName, type Title } from './titles';

type Draft = Omit<Book, 'id' | 'currency'>;

const titleFields = ['title', 'author', 'year', 'genre', 'description'] as const;

/** What to change of a book. */
export interface BookChange extends Partial<Draft> {
  readonly onSale?: boolean;
  /** The values that the editor saw. The change is refused if the book has any other by now. */
  readonly expected?: Partial<Draft>;
  /** The same for the stock alone, with a refusal of its own. */
  readonly expectedStock?: number;
}

/** What a shop's staff do to its books. */
export class Stockroom {
  readonly #db: ShopDatabase;

  constructor(db: ShopDatabase) {
    this.#db = db;
  }

  /** Puts a title on sale in this shop, with the genre and description that it was given. */
  add({ priceCents, stock, ...title }: Draft): Promise<Book | undefined> {
    const db = this.#db;
    return db.transaction(async (tx) => {
      const entries = await tx
        .select({ entry: titles, onSale: listings.onSale })
        .from(titles)
        .leftJoin(listings, and(db.owns(listings), eq(listings.bookId, titles.id)))
        .where(await lockName(tx, title))
        .orderBy(titles.id)
        .for('share', { of: titles });
      const sold = entries.find(({ onSale }) => onSale);
      if (sold) throw alreadySold(title, sold.entry.id);
      // Another shop's entry may be spelt in other capitals. One that this shop took off sale may be so by a slip.
      const same = entries.find(({ entry, onSale }) =>
        (onSale === null ? (['genre', 'description'] as const) : titleFields).every(
          (field) => entry[field] === title[field],
        ),
      );
      const bookId = same?.entry.id ?? (await addTitle(tx, title));
      const listed = await tx
        .insert(listings)
        .values({ tenantId: db.tenantId, bookId, priceCents, stock })
        .onConflictDoUpdate({
          target: [listings.tenantId, listings.bookId],
          set: { priceCents, stock, onSale: true },
          setWhere: not(listings.onSale),
        })
        .returning();
      if (listed.length === 0) throw alreadySold(title, bookId);
      return readBook(tx, db, bookId);
    });
  }

  change(id: string, change: BookChange): Promise<Book | undefined> {
    const db = this.#db;
    const own = and(db.owns(listings), eq(listings.bookId, id));
    const work = async (tx: Sql): Promise<Book | undefined> => {
      await tx.select({ id: listings.bookId }).from(listings).where(own).for('update');
      const book = await readBook(tx, db, id);
      if (!book) return undefined;
      refuseIfUnseen(book, change);

      const { priceCents = book.priceCents, stock = book.stock, onSale } = change;
      await tx.update(listings).set({ priceCents, stock, onSale }).where(own);
      const { title, author, year, genre, description } = { ...book, ...change };
      const corrected = { title, author, year, genre, description };
      if (titleFields.some((field) => corrected[field] !== book[field])) {
        const [twin] = await selectBooks(tx).where(
          and(onSaleIn(db), not(eq(titles.id, id)), await lockName(tx, corrected)),
        );
        if (twin) throw alreadySold(corrected, twin.id);
        await correctTitle(tx, id, corrected);
      }
      return readBook(tx, db, id);
    };
    return db.transaction(work, [id]);
  }

  /** The titles that this shop has taken off sale. */
  offSale(): Promise<Book[]> {
    return this.#db.transaction(async (tx) =>
      selectBooks(tx)
        .where(and(this.#db.owns(listings), not(listings.onSale)))
        .orderBy(titles.searchText),
    );
  }
}

/** A field that already has the new value is no conflict, so a save whose answer was lost can be sent again. */
function refuseIfUnseen(book: Book, { expected = {}, expectedStock, ...change }: BookChange): void {
  if (expectedStock !== undefined && expectedStock !== book.stock) {
    const message = `The stock has changed from ${expectedStock} to ${book.stock} meanwhile.`;
    throw new Refusal('stock-changed', message, { bookId: book.id, available: book.stock });
  }
  const fields = Object.keys(expected) as (keyof Draft)[];
  if (fields.some((field) => book[field] !== expected[field] && book[field] !== change[field])) {
    throw new Refusal('book-changed', `${book.title} has changed meanwhile, so nothing was saved.`, { book });
  }
}

function alreadySold({ title, author }: Title, bookId: string): Refusal {
  return new Refusal('book-exists', `This shop already sells ${title} by ${author}.`, { bookId });
}

import { searchText, type Book } from '@quoin/bookshop';
import { Refusal } from '@quoin/bookshop/server';
import { and, eq, sql } from 'drizzle-orm';
import type { Sql } from '../database/driver';
import { listings, titles } from '../database/schema';
import type { ShopDatabase } from '../database/shop-database';
import { readBook } from './sql-books';

type Title = Pick<Book, 'title' | 'author' | 'year' | 'genre' | 'description'>;

/** What to change of a book. `expectedStock` keeps a count from undoing an order placed meanwhile. */
export interface BookChange {
  readonly priceCents?: number;
  readonly stock?: number;
  readonly expectedStock?: number;
}

/** What a shop's staff do to its books. */
export class Stockroom {
  readonly #db: ShopDatabase;

  constructor(db: ShopDatabase) {
    this.#db = db;
  }

  /** Puts a title on sale in this shop. One that another shop has added already is shared, as it is. */
  add({ priceCents, stock, ...title }: Omit<Book, 'id' | 'currency'>): Promise<Book | undefined> {
    return this.#db.transaction(async (tx) => {
      const bookId = await catalogued(tx, title);
      const listed = await tx
        .insert(listings)
        .values({ tenantId: this.#db.tenantId, bookId, priceCents, stock })
        .onConflictDoNothing()
        .returning();
      if (listed.length > 0) return readBook(tx, this.#db, bookId);
      throw new Refusal('book-exists', `This shop already sells ${title.title} by ${title.author}.`, {
        bookId,
      });
    });
  }

  change(id: string, { expectedStock, ...change }: BookChange): Promise<Book | undefined> {
    const own = and(this.#db.owns(listings), eq(listings.bookId, id));
    return this.#db.transaction(async (tx) => {
      const [held] = await tx.select({ stock: listings.stock }).from(listings).where(own).for('update');
      if (!held) return undefined;
      if (expectedStock !== undefined && expectedStock !== held.stock) {
        const message = `The stock has changed from ${expectedStock} to ${held.stock} meanwhile.`;
        throw new Refusal('stock-changed', message, { bookId: id, available: held.stock });
      }
      await tx.update(listings).set(change).where(own);
      return readBook(tx, this.#db, id);
    });
  }
}

/** The id of the title with this name, author and year, which is added if the catalogue lacks it. */
async function catalogued(tx: Sql, title: Title): Promise<string> {
  const words = searchText(title.title).replace(/['.]/g, '');
  const slug = (words.match(/[\p{L}\p{M}\p{N}]+/gu)?.join('-') ?? 'book').normalize();
  const stem = [...slug].slice(0, 80).join('');
  const row = { ...title, searchText: searchText(`${title.title} ${title.author}`) };

  // Two who add one title at once take turns, so the second finds it.
  await tx.execute(sql`select pg_advisory_xact_lock(hashtextextended(${row.searchText}, 1))`);
  const [known] = await tx
    .select({ id: titles.id })
    .from(titles)
    .where(and(eq(sql`${titles.searchText} collate "C"`, row.searchText), eq(titles.year, title.year)));
  if (known) return known.id;
  for (let copy = 1; ; copy += 1) {
    const id = copy === 1 ? stem : `${stem}-${copy}`;
    const added = await tx
      .insert(titles)
      .values({ ...row, id })
      .onConflictDoNothing()
      .returning({ id: titles.id });
    if (added.length > 0) return id;
  }
}

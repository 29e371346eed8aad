import type { Book, BookPage, BookQuery, BookRepository } from '@quoin/bookshop';
import { looserSearches, nearestBooks, searchTerms } from '@quoin/bookshop/server';
import { and, eq, getTableColumns, like, sql, type SQL } from 'drizzle-orm';
import type { PgSelect } from 'drizzle-orm/pg-core';
import type { Sql } from '../database/driver';
import { listings, shops, titles } from '../database/schema';
import type { ShopDatabase } from '../database/shop-database';
import { pageOf, strayCursor } from './page';

const {
  searchText: _text,
  searchWords: _words,
  searchPairs: _pairs,
  ...titleColumns
} = getTableColumns(titles);
const bookColumns = {
  ...titleColumns,
  priceCents: listings.priceCents,
  // As the directory of shops reads it.
  currency: sql<string>`upper(trim(${shops.currency}))`,
  stock: listings.stock,
};

/** How many books each looser search may add to those that are ranked. */
const candidatesEach = 8;

/** Byte order, so that pages are the same under every database's locale. */
const sortKey = sql`${titles.searchText} collate "C"`;

/**
 * A search either walks the titles in order until it has a page, or asks an index of words and sorts. The
 * planner counts a page that it has seen as free, and so walks even for a word that next to no title has.
 * These settings make it count every visit to a page, at the price of memory and not of a disk.
 */
const countEveryPage = sql`select
  set_config('effective_cache_size', '8kB', true),
  set_config('random_page_cost', '0.1', true),
  set_config('seq_page_cost', '0.1', true),
  set_config('enable_hashjoin', 'off', true),
  set_config('enable_mergejoin', 'off', true)`;

/** The start of every query for books. */
export function selectBooks(tx: Sql): PgSelect<'listings', typeof bookColumns, 'partial', Joined> {
  return tx
    .select(bookColumns)
    .from(listings)
    .innerJoin(titles, eq(titles.id, listings.bookId))
    .innerJoin(shops, eq(shops.id, listings.tenantId))
    .$dynamic();
}

type Joined = Record<'listings' | 'titles' | 'shops', 'not-null'>;

/** The condition that picks the listings which a shop's buyers see. */
export function onSaleIn(db: ShopDatabase): SQL {
  return sql`${db.owns(listings)} and ${listings.onSale}`;
}

/** One book of a shop, on sale or not. */
export async function readBook(tx: Sql, db: ShopDatabase, id: string): Promise<Book | undefined> {
  const [book] = await selectBooks(tx).where(and(db.owns(listings), eq(listings.bookId, id)));
  return book;
}

export class SqlBooks implements BookRepository {
  readonly #db: ShopDatabase;

  constructor(db: ShopDatabase) {
    this.#db = db;
  }

  search({ q = '', genre, limit = 24, cursor }: BookQuery): Promise<BookPage> {
    const terms = searchTerms(q);
    const listed = and(onSaleIn(this.#db), genre ? eq(titles.genre, genre) : undefined);
    return this.#db.transaction(async (tx) => {
      if (q) await tx.execute(countEveryPage);
      const found = await selectBooks(tx)
        .where(and(listed, cursor ? await after(tx, cursor) : undefined, containing(terms)))
        .orderBy(sortKey, titles.id)
        .limit(limit + 1);
      const near = found.length === 0 && !cursor && terms ? await nearest(tx, listed, terms) : [];
      return { ...pageOf(found, limit), ...(near.length > 0 && { nearest: near }) };
    });
  }

  async find(id: string): Promise<Book | undefined> {
    const [book] = await this.#db.transaction((tx) =>
      selectBooks(tx).where(and(onSaleIn(this.#db), eq(listings.bookId, id))),
    );
    return book;
  }
}

/** Each looser search stops at a few books and sorts none, so a frequent word costs little more than a rare one. */
async function nearest(tx: Sql, listed: SQL | undefined, terms: readonly string[]): Promise<Book[]> {
  const searches = looserSearches(terms).map((looser) =>
    tx
      .select({ id: titles.id })
      .from(titles)
      .innerJoin(listings, eq(titles.id, listings.bookId))
      .where(and(listed, containing(looser)))
      .limit(candidatesEach),
  );
  if (searches.length === 0) return [];
  const candidate = sql`${titles.id} = any (array(${sql.join(searches, sql` union all `)}))`;
  return nearestBooks(terms, await selectBooks(tx).where(and(listed, candidate)));
}

/** Each term gets a condition that an index can serve. */
function containing(terms: readonly string[] | undefined): SQL | undefined {
  if (!terms) return sql`false`;
  // Whether other letters make trigrams depends on the database's locale.
  const hasTrigram = terms.some((term) => /[a-z0-9]{3}/.test(term));
  return and(
    ...terms.flatMap((term) => {
      const letters = [...term];
      const occurs = like(titles.searchWords, `%${escaped(term)}%`);
      if (hasTrigram) return [occurs];
      const pairs = letters.slice(1).map((letter, index) => `'${escaped(letters[index] + letter)}'`);
      // Every letter starts a pair, so one letter is a prefix.
      const hasPairs = sql`${titles.searchPairs} @@ ${pairs.join(' & ') || `'${escaped(term)}':*`}::tsquery`;
      return letters.length > 2 ? [hasPairs, occurs] : [hasPairs];
    }),
  );
}

/** Literal in a LIKE pattern and in a quoted lexeme alike. A term never has a quote. */
function escaped(text: string): string {
  return text.replace(/[\\%_]/g, '\\$&');
}

/** A cursor is the id of the last book of the page before. */
async function after(tx: Sql, cursor: string): Promise<SQL> {
  const [last] = await tx.select({ key: titles.searchText }).from(titles).where(eq(titles.id, cursor));
  if (!last) throw strayCursor();
  return sql`(${sortKey}, ${titles.id}) > (${last.key}, ${cursor})`;
}

import { searchText, type Book } from '@quoin/bookshop';
import { Refusal } from '@quoin/bookshop/server';
import { and, eq, sql, type SQL } from 'drizzle-orm';
import type { Sql } from '../database/driver';
import { titles } from '../database/schema';

/** What the shared catalogue holds of a book. */
export type Title = Pick<Book, 'title' | 'author' | 'year' | 'genre' | 'description'>;

const keyOf = ({ title, author }: Title): string => searchText(`${title} ${author}`);

/** Two who add one title at once take turns, so the second finds it. Returns the condition that finds it. */
export async function lockName(tx: Sql, title: Title): Promise<SQL | undefined> {
  await tx.execute(sql`select pg_advisory_xact_lock(hashtextextended(${keyOf(title)}, 1))`);
  return and(eq(sql`${titles.searchText} collate "C"`, keyOf(title)), eq(titles.year, title.year));
}

/** Adds an entry to the catalogue, with an id made from its title. */
export async function addTitle(tx: Sql, title: Title): Promise<string> {
  const words = searchText(title.title).replace(/['.]/g, '');
  const slug = (words.match(/[\p{L}\p{M}\p{N}]+/gu)?.join('-') ?? 'book').normalize();
  const stem = [...slug].slice(0, 80).join('');
  for (let copy = 1; ; copy += 1) {
    const id = copy === 1 ? stem : `${stem}-${copy}`;
    const added = await tx
      .insert(titles)
      .values({ ...title, id, searchText: keyOf(title) })
      .onConflictDoNothing()
      .returning({ id: titles.id });
    if (added.length > 0) return id;
  }
}

/** Corrects an entry that no other shop lists. Its id stays, since carts, links and orders hold it. */
export async function correctTitle(tx: Sql, id: string, corrected: Title): Promise<void> {
  // A shop that is listing it at this moment holds its row, so this waits, and then sees that listing.
  await tx.select({ id: titles.id }).from(titles).where(eq(titles.id, id)).for('update');
  const own = await tx
    .update(titles)
    .set({ ...corrected, searchText: keyOf(corrected) })
    .where(and(eq(titles.id, id), sql`not listed_by_another_shop(${id})`))
    .returning({ id: titles.id });
  if (own.length > 0) return;
  const message =
    'Other shops list this title too, so it cannot be corrected here. Take it off sale, and add it again with your own details.';
  throw new Refusal('title-shared', message, { bookId: id });
}

import { searchText } from '@quoin/bookshop';
import fc from 'fast-check';
import { beforeAll, describe, expect, it, vi } from 'vitest';
import { searchedWords, searchTerms } from '../../../../packages/data/src/books/search-text';
import { growCatalogue, questions } from '../../bench/catalogue';
import type { Database } from '../../src/database/database';
import { ShopDatabase } from '../../src/database/shop-database';
import { SqlBooks } from '../../src/stores/sql-books';

const awkward = [
  ...`abHGz1 \t.,-–—&'’‘\`"«»“”()[]{}^|~:;!?/*%_\\+#éÉßẞÆœØŁİıΣςΆЁйЖԱ読者がｶﬁ½…\u00a0\u00ad\u0301\u200b\u3000、・𐐀📚`,
];
const texts = fc.string({ unit: fc.constantFrom(...awkward), maxLength: 14, size: 'max' });

export function searchTests(database: () => Database) {
  const asOwner = async (text: string, values?: unknown[]) =>
    (await database().executeForJobs(text, values)).rows as any[];
  const booksOf = (shop: string) => new SqlBooks(new ShopDatabase(shop, database()));

  describe('of titles added by SQL', () => {
    const added = [
      ...['ВОЙНА И МИР', 'ΟΔΥΣΣΕΙΑΣ', '源氏物語', 'Pride & Prejudice', 'C++ in 100% of a day'],
      ...fc.sample(texts, { seed: 16, numRuns: 90 }),
    ];
    const ids = async (q: string) =>
      (await booksOf('uk').search({ q, genre: 'odd', limit: 100 })).items.map(({ id }) => Number(id));
    beforeAll(async () => {
      await asOwner(
        `with added as (
           insert into titles (id, title, author, year, genre, description)
           select place - 1, title, 'X. Y.', 1, 'odd', '' from unnest($1::text[]) with ordinality as it (title, place)
           returning id)
         insert into listings select 'uk', id, 1, 1 from added`,
        [added],
      );
    });

    it('derives the very text that the apps do', async () => {
      const rows = await asOwner('select title, author, search_text, search_words from titles');
      expect(rows).toHaveLength(60 + added.length);
      for (const { title, author, ...derived } of rows) {
        const text = `${title} ${author}`;
        expect(derived, text).toEqual({ search_text: searchText(text), search_words: searchedWords(text) });
      }
    });

    it.each([
      ['война', 0],
      ['Οδύσσειας', 1],
      ['物語', 2],
      ['pride and prejudice', 3],
      ['c++ 100%', 4],
    ])('finds "%s"', async (q, id) => {
      expect(await ids(q)).toEqual([id]);
    });

    it('finds what a device finds offline, whatever is typed', async () => {
      const short = fc.string({ unit: fc.constantFrom(...awkward), minLength: 1, maxLength: 3 });
      const queries = [
        ...fc.sample(short, { seed: 16, numRuns: 80 }),
        ...added.slice(0, 25),
        '\\',
        '%',
        'xy',
      ];
      for (const q of queries) {
        const offline = added.flatMap((title, id) =>
          searchTerms(q)?.every((term) => searchedWords(`${title} X. Y.`).includes(term)) ? [id] : [],
        );
        expect((await ids(q)).sort(), JSON.stringify(q)).toEqual(offline.sort());
      }
    });

    it('follows a title that is corrected by SQL', async () => {
      await asOwner(`update titles set title = 'Emma' where id = '3'`);
      expect([await ids('prejudice'), await ids('emma')]).toEqual([[], [3]]);
    });
  });

  describe('in a large catalogue', () => {
    const size = 6000;
    beforeAll(() => growCatalogue(asOwner, size));

    it.each(questions)('reads a small part of it for %s', async (_, shop, query) => {
      const plans = await database().asTenant(shop, async (tx) => {
        const spy = vi.spyOn(tx.$client, 'query');
        const inThisTransaction = {
          owns: new ShopDatabase(shop, database()).owns,
          tenantId: shop,
          transaction: (work: any) => work(tx),
        };
        await new SqlBooks(inThisTransaction as never).search(query);
        const calls = [...spy.mock.calls] as any[];
        spy.mockRestore();
        const explained = [];
        for (const [statement, values] of calls) {
          const { rows } = await tx.$client.query(
            `explain (analyze, format json) ${statement.text ?? statement}`,
            values,
          );
          explained.push((rows[0] as any)['QUERY PLAN'][0].Plan);
        }
        return explained;
      });
      expect(Math.max(...plans.map(mostRowsRead)), JSON.stringify(plans)).toBeLessThan(size / 4);
    });
  });
}

/** The most rows that any step of a plan looked at. */
function mostRowsRead(step: any): number {
  const removed = (step['Rows Removed by Filter'] ?? 0) + (step['Rows Removed by Index Recheck'] ?? 0);
  return Math.max(
    (step['Actual Rows'] + removed) * step['Actual Loops'],
    ...(step.Plans ?? []).map(mostRowsRead),
  );
}

import { PGlite } from '@electric-sql/pglite';
import { defineModule, defineScope, scoped, scopedAsync, singleAsync, within } from 'quoin';
import { Books } from './books';
import { openDatabase, SqlBooks } from './database';
import { limit } from './modules';
import { ReadingList } from './reading-list';

export const RequestScope = defineScope('request');

export const serverModule = defineModule('server', [
  singleAsync(PGlite, [], openDatabase).onClose(async (database) => {
    await database.close();
    console.log('database closed');
  }),
  within(RequestScope, [
    scopedAsync(SqlBooks, [PGlite], SqlBooks.begin)
      .bind(Books)
      .onFinish((books, outcome) => books.end(outcome.ok)),
    scoped(ReadingList, [Books, limit]),
  ]),
]);

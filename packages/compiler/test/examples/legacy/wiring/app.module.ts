import { defineModule, factory, single, value } from 'quoin';
import { Books, Db } from '../shop';
import { tokens } from './tokens';

/** The wiring of src/setup.ts. */
export const appModule = defineModule('app', [
  value(tokens.url, 'postgres://shop'),
  single(Db, [tokens.url]).onClose((db) => db.end()),
  factory(Books, [Db]),
]);

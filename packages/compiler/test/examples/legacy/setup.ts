import { asClass, asValue, createContainer } from 'awilix';
import { Books, Db } from './shop';

// #region before
export const container = createContainer({ injectionMode: 'CLASSIC' }).register({
  url: asValue('postgres://shop'),
  db: asClass(Db, { lifetime: 'SINGLETON', dispose: (db) => db.end() }),
  books: asClass(Books),
});
// #endregion

import { PGlite, type Transaction } from '@electric-sql/pglite';
import type { Books } from './books';

export async function openDatabase(): Promise<PGlite> {
  const database = await PGlite.create('./data');
  await database.exec('create table if not exists books (id serial, title text not null)');
  return database;
}

/** The books, as one transaction sees them. */
export class SqlBooks implements Books {
  /** PGlite commits when its callback's promise resolves, so this keeps that promise open until `end`. */
  static begin(database: PGlite): Promise<SqlBooks> {
    return new Promise((begun, failed) => {
      const ended: Promise<void> = database.transaction(async (sql) => {
        const commit = await new Promise<boolean>((decide) =>
          begun(new SqlBooks(sql, (ok) => (decide(ok), ended))),
        );
        if (!commit) await sql.rollback();
      });
      ended.catch(failed);
    });
  }

  private constructor(
    private readonly sql: Transaction,
    readonly end: (commit: boolean) => Promise<void>,
  ) {}

  async add(title: string) {
    await this.sql.query('insert into books (title) values ($1)', [title]);
  }

  async all() {
    const { rows } = await this.sql.query<{ title: string }>('select title from books order by id');
    return rows.map(({ title }) => title);
  }
}

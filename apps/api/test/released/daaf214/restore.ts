import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
// This release had the same PGlite as the one before it.
import { PGlite } from 'pglite-2ad187c';
import { pg_trgm } from 'pglite-2ad187c/contrib/pg_trgm';
import { startShopPostgres } from '../../support/postgres';

export const fixture = (name: string) => readFileSync(new URL(name, import.meta.url), 'utf8');

/** A `DATA_DIR` as the release left it. */
export async function releasedPglite() {
  const folder = mkdtempSync(join(tmpdir(), 'quoin-released-'));
  const database = await PGlite.create(join(folder, 'pglite'), { extensions: { pg_trgm } });
  await database.exec(fixture('database.sql'));
  await database.close();
  return { env: { DATA_DIR: folder }, close: () => rmSync(folder, { recursive: true }) };
}

/** A PostgreSQL as the release left it, and a way to read the columns that it stored. */
export async function releasedPostgres() {
  const server = await startShopPostgres();
  const owner = new pg.Client(server.env.DATABASE_URL);
  await owner.connect();
  await owner.query(`${fixture('database.sql')}; grant bookshop_app to current_user`);
  await owner.end();

  // The `search_` columns are derived from the others, so a migration may derive them anew.
  const tables = await server.query(`
    select table_schema || '.' || table_name as name,
      string_agg(quote_ident(column_name), ', ' order by ordinal_position) as columns
    from information_schema.columns
    where (table_schema = 'public' or table_name = 'job') and column_name not like 'search\\_%'
    group by 1 order by 1`);
  const rows = () =>
    Promise.all(
      tables.map(({ name, columns }) => server.query(`select ${columns} from ${name} order by ${columns}`)),
    );
  return { env: server.env, rows, query: server.query, close: server.close };
}

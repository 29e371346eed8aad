import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
// The very PGlite of the release, whatever the API has moved on to.
import { PGlite } from 'pglite-2ad187c';
import { startShopPostgres } from '../../support/postgres';

export const fixture = (name: string) => readFileSync(new URL(name, import.meta.url), 'utf8');

/** A `DATA_DIR` as the release left it. */
export async function releasedPglite() {
  const folder = mkdtempSync(join(tmpdir(), 'quoin-released-'));
  const database = await PGlite.create(join(folder, 'pglite'));
  await database.exec(fixture('database.sql'));
  await database.close();
  return {
    env: { DATA_DIR: folder },
    major: readFileSync(join(folder, 'pglite/PG_VERSION'), 'utf8').trim(),
    close: () => rmSync(folder, { recursive: true }),
  };
}

/** A PostgreSQL as the release left it, and a way to read the columns that it stored. */
export async function releasedPostgres() {
  const server = await startShopPostgres();
  const owner = new pg.Client(server.env.DATABASE_URL);
  await owner.connect();
  await owner.query(`${fixture('database.sql')}; grant bookshop_app to current_user`);
  await owner.end();

  // `search_text` is derived from the other columns, so a migration may derive it anew.
  const tables = await server.query(`
    select table_name, string_agg(quote_ident(column_name), ', ' order by ordinal_position) as columns
    from information_schema.columns where table_schema = 'public' and column_name <> 'search_text'
    group by 1 order by 1`);
  const rows = () =>
    Promise.all(
      tables.map(({ table_name, columns }) =>
        server.query(`select ${columns} from ${table_name} order by ${columns}`),
      ),
    );
  return { env: server.env, rows, close: server.close };
}

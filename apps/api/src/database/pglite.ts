import { existsSync } from 'node:fs';
import { mkdir, rename, rm } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { PGlite } from '@electric-sql/pglite';
import { pg_trgm } from '@electric-sql/pglite/contrib/pg_trgm';
import { drizzle } from 'drizzle-orm/pglite';
import { migrate } from 'drizzle-orm/pglite/migrator';
import { migrationsFolder } from '../paths';
import type { Driver, Execute } from './driver';
import { lockFolder } from './lock-folder';
import { prepare } from './prepare';

/** Opens the embedded database in `dataDir`, creating, migrating and seeding it as needed. */
export async function openPglite(dataDir: string): Promise<Driver> {
  await mkdir(dataDir, { recursive: true });
  const unlock = await lockFolder(dataDir);
  let client: PGlite | undefined;
  const close = async (): Promise<void> => {
    try {
      await client?.close();
    } finally {
      await unlock();
    }
  };

  try {
    const folder = join(resolve(dataDir), 'pglite');
    if (!existsSync(folder)) await create(folder);
    const opened = (client = await PGlite.create(folder, { extensions: { pg_trgm } }));
    const [db, execute] = [drizzle(opened), executeOn(opened)];
    await migrate(db, { migrationsFolder });
    await prepare(db, execute);
    // PGlite has no autovacuum, and without statistics the planner passes the indexes by.
    await opened.exec('vacuum analyze');
    return {
      // Drizzle asks of its client only `query`, which a transaction has too.
      transaction: (work) => opened.transaction((tx) => work(drizzle({ client: tx as unknown as PGlite }))),
      execute,
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}

/** A script runs as a transaction, so that a failed `BEGIN; …` cannot leave the one connection aborted. */
function executeOn(client: PGlite): Execute {
  return async (text, values) => {
    if (values) return client.query(text, values);
    return { rows: (await client.transaction((tx) => tx.exec(text))).at(-1)?.rows ?? [] };
  };
}

/** Builds the cluster aside, so that a crash in the first start leaves no half of one. */
async function create(folder: string): Promise<void> {
  const draft = `${folder}-new`;
  await rm(draft, { recursive: true, force: true });
  await (await PGlite.create(draft)).close();
  await rename(draft, folder);
}

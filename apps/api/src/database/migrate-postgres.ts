import { drizzle } from 'drizzle-orm/node-postgres';
import { migrate } from 'drizzle-orm/node-postgres/migrator';
import type pg from 'pg';
import { migrationsFolder } from '../paths';
import { prepare } from './prepare';

/** Every release locks this key, so an old process and a new one also take turns. */
const lockKey = `hashtextextended('bookshop migrations', 0)`;

/**
 * Migrates and prepares the database in one transaction, whose lock makes processes take turns. A lock of the
 * session would not do: behind a transaction pooler, it stays with a connection that others then use.
 */
export async function migratePostgres(client: pg.Client, onWait: () => void): Promise<void> {
  // After waiting, it must see what the other process has done.
  await client.query('begin isolation level read committed');
  try {
    const { rows } = await client.query<{ free: boolean }>(
      `select pg_try_advisory_xact_lock(${lockKey}) as free`,
    );
    if (!rows[0]?.free) {
      onWait();
      await client.query(`select pg_advisory_xact_lock(${lockKey})`);
    }
    const inner = withoutTransactions(client);
    const db = drizzle({ client: inner });
    await migrate(db, { migrationsFolder });
    await prepare(db, (text, values) => inner.query(text, values));
    await client.query('commit');
  } catch (error) {
    await client.query('rollback').catch(() => {});
    throw error;
  }
}

/** Drizzle and pg-boss wrap their statements in transactions of their own, whose commit would release the lock. */
function withoutTransactions(client: pg.Client): pg.Client {
  const query = (given: string | pg.QueryConfig, values?: unknown[]): Promise<unknown> => {
    const config = typeof given === 'string' ? { text: given } : given;
    const text = config.text.replace(/^(begin|commit|rollback)$|^\s*BEGIN;|COMMIT;\s*$/g, '');
    return client.query({ ...config, text }, values);
  };
  // Both ask of a client only `query`.
  return { query } as pg.Client;
}

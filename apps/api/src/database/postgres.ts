import { drizzle } from 'drizzle-orm/node-postgres';
import { migrate } from 'drizzle-orm/node-postgres/migrator';
import pg from 'pg';
import { migrationsFolder } from '../paths';
import { DatabaseUnavailable, type Driver, type Transaction } from './driver';
import { prepare } from './prepare';

const patienceMs = 10_000;

/** How much longer than the server's own time-out the client waits. It gives up only on a silent server. */
const graceMs = 2000;

/** Connects to PostgreSQL, migrating and seeding it as needed. `timeoutMs` is the limit of one statement. */
export async function openPostgres(connectionString: string, timeoutMs = patienceMs): Promise<Driver> {
  const connection = { connectionString, connectionTimeoutMillis: patienceMs, keepAlive: true };
  await migrateAndPrepare(new pg.Client(connection));

  const pool = new pg.Pool({ ...connection, query_timeout: timeoutMs + graceMs });
  // The pool has already dropped the idle connection; with no listener the event would end the process.
  pool.on('error', () => {});
  const begin = [
    // Whatever the server's default: after waiting for a lock, an order must see what its holder wrote.
    'begin isolation level read committed',
    // The server must give up itself, since it goes on with a statement whose client has gone.
    `set local statement_timeout = ${Math.ceil(timeoutMs)}`,
    // A process that freezes must not keep its row locks from the others for ever.
    `set local idle_in_transaction_session_timeout = ${patienceMs}`,
  ].join('; ');
  return {
    transaction: (work) => transaction(pool, begin, work),
    // A script begins and ends its own transaction.
    execute: (text, values) =>
      values ? transaction(pool, begin, (tx) => tx.$client.query(text, values)) : pool.query(text),
    close: () => pool.end(),
  };
}

async function migrateAndPrepare(client: pg.Client): Promise<void> {
  // A lost connection also rejects the query under way, which is where it is reported.
  client.on('error', () => {});
  await client.connect().catch(unavailable);
  try {
    // Processes that start together take turns. The lock ends with the connection.
    await client.query(`select pg_advisory_lock(hashtextextended('bookshop migrations', 0))`);
    const db = drizzle(client);
    await migrate(db, { migrationsFolder });
    await prepare(db, (text, values) => client.query(text, values));
  } finally {
    await client.end();
  }
}

async function transaction<T>(
  pool: pg.Pool,
  begin: string,
  work: (tx: Transaction) => Promise<T>,
): Promise<T> {
  const client = await pool.connect().catch(unavailable);
  let lost = false;
  const onLost = (): void => void (lost = true);
  client.on('error', onLost);
  try {
    await client.query(begin);
    const result = await work(drizzle(client));
    await client.query('commit');
    return result;
  } catch (error) {
    // A connection that cannot even roll back is gone, whatever the first error looked like.
    if (causedBy(error, clientGaveUp)) onLost();
    else await client.query('rollback').catch(onLost);
    throw lost || causedBy(error, serverGaveUp) ? new DatabaseUnavailable(error) : error;
  } finally {
    if (!lost) client.off('error', onLost);
    client.release(lost);
  }
}

/** `pg` gives its time-out no code. */
const clientGaveUp = (error: Error): boolean => error.message === 'Query read timeout';

/** The codes of `statement_timeout` and `lock_timeout`. */
const serverGaveUp = (error: Error): boolean =>
  error instanceof pg.DatabaseError && (error.code === '57014' || error.code === '55P03');

/** Drizzle wraps the driver's error as its cause. */
function causedBy(error: unknown, test: (error: Error) => boolean): boolean {
  return error instanceof Error && (test(error) || causedBy(error.cause, test));
}

function unavailable(cause: unknown): never {
  throw new DatabaseUnavailable(cause);
}

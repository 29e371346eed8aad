import { setTimeout } from 'node:timers/promises';
import { drizzle } from 'drizzle-orm/node-postgres';
import pg from 'pg';
import { DatabaseUnavailable, type Driver, type Transaction } from './driver';
import { migratePostgres } from './migrate-postgres';

/** The most connections that one process opens. */
export const poolSize = 10;

const patienceMs = 10_000;

/** How much longer than the server's own time-out the client waits. It gives up only on a silent server. */
const graceMs = 2000;

/** Connects to PostgreSQL, migrating and seeding it as needed. `timeoutMs` is the limit of one statement. */
export async function openPostgres(
  connectionString: string,
  timeoutMs: number,
  onWait: () => void,
): Promise<Driver> {
  const connection = { connectionString, connectionTimeoutMillis: patienceMs, keepAlive: true };
  const client = new pg.Client(connection).on('error', ignore);
  await client.connect().catch(unavailable);
  await migratePostgres(client, onWait).finally(() => client.end());

  const pool = new pg.Pool({ ...connection, min: 1, max: poolSize, query_timeout: timeoutMs + graceMs });
  // The pool stops listening to a connection as it hands it out, a moment before its borrower could start.
  pool.on('error', ignore).on('connect', (opened) => opened.on('error', ignore));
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

/** An `error` event with no listener would end the process. The connection's next query reports it. */
function ignore(): void {}

/** Between a change of the password and the reload, no new connection opens. The open ones work, so wait for one. */
async function borrow(pool: pg.Pool, deadline = performance.now() + patienceMs): Promise<pg.PoolClient> {
  try {
    return await pool.connect();
  } catch (error) {
    const isRefused = error instanceof pg.DatabaseError && error.code === '28P01';
    if (!isRefused || pool.totalCount === 0 || performance.now() > deadline) throw error;
    return setTimeout(20).then(() => borrow(pool, deadline));
  }
}

async function transaction<T>(
  pool: pg.Pool,
  begin: string,
  work: (tx: Transaction) => Promise<T>,
): Promise<T> {
  const client = await borrow(pool).catch(unavailable);
  let drop = false;
  try {
    await client.query(begin);
    const result = await work(drizzle(client));
    await client.query('commit');
    return result;
  } catch (error) {
    // A connection that cannot even roll back is gone, whatever the first error looked like.
    drop = causedBy(error, clientGaveUp) || !(await rolledBack(client));
    // After a failover, only a new connection finds the server that can write.
    drop ||= causedBy(error, readOnly);
    throw drop || causedBy(error, serverGaveUp) ? new DatabaseUnavailable(error) : error;
  } finally {
    client.release(drop);
  }
}

function rolledBack(client: pg.PoolClient): Promise<boolean> {
  return client.query('rollback').then(
    () => true,
    () => false,
  );
}

/** `pg` gives its time-out no code. */
const clientGaveUp = (error: Error): boolean => error.message === 'Query read timeout';

/** `statement_timeout`, `lock_timeout`, and the class of a full disk or exhausted memory. */
const serverGaveUp = (error: Error): boolean =>
  error instanceof pg.DatabaseError && /^(57014|55P03|53...)$/.test(error.code ?? '');

const readOnly = (error: Error): boolean => error instanceof pg.DatabaseError && error.code === '25006';

/** Drizzle wraps the driver's error as its cause. */
function causedBy(error: unknown, test: (error: Error) => boolean): boolean {
  return error instanceof Error && (test(error) || causedBy(error.cause, test));
}

function unavailable(cause: unknown): never {
  throw new DatabaseUnavailable(cause);
}

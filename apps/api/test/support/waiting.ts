// Waiting for the shop, and making the shop wait.
import pg from 'pg';
import { onTestFinished, vi } from 'vitest';

export const patiently = (check: () => unknown) => vi.waitFor(check, { timeout: 60_000, interval: 50 });

/** Holds the lock that `statement` takes until the test ends, or until it is released. */
export async function holdLock(url: string, statement: string) {
  const client = new pg.Client(url);
  await client.connect();
  await client.query(`begin; ${statement}`);
  onTestFinished(() => client.end());
  return () => client.query('rollback');
}

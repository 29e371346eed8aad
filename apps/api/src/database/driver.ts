import type { PgDatabase, PgQueryResultHKT } from 'drizzle-orm/pg-core';

/** Drizzle's query builder, the same on PGlite and PostgreSQL. */
export type Sql = PgDatabase<PgQueryResultHKT>;

/** Runs SQL text, for pg-boss. Without `values` it may be several statements. */
export type Execute = (text: string, values?: unknown[]) => Promise<{ rows: unknown[] }>;

/** The query builder within one transaction, and the connection under it. */
export type Transaction = Sql & { readonly $client: { query: Execute } };

/** An open, migrated database, with its owner's rights. Only `Database` holds one. */
export interface Driver {
  transaction<T>(work: (tx: Transaction) => Promise<T>): Promise<T>;
  readonly execute: Execute;
  close(): Promise<void>;
}

/** The database could not be reached, cannot write, or took too long. A transaction that ends with this may or may not have committed. */
export class DatabaseUnavailable extends Error {
  override readonly name = 'DatabaseUnavailable';

  constructor(cause: unknown) {
    super('The database is not available.', { cause });
  }
}

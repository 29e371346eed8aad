import { eq, type Column, type SQL } from 'drizzle-orm';
import type { Database } from './database';
import type { Transaction } from './driver';

/** One shop's view of the database: what the stores are given in place of `Database`. */
export class ShopDatabase {
  readonly tenantId: string;
  readonly #database: Database;

  constructor(tenantId: string, database: Database) {
    this.tenantId = tenantId;
    this.#database = database;
  }

  transaction<T>(work: (tx: Transaction) => Promise<T>): Promise<T> {
    return this.#database.asTenant(this.tenantId, work);
  }

  /** The condition that picks this shop's rows. Row-level security backs it up where it is forgotten. */
  owns(table: { readonly tenantId: Column }): SQL {
    return eq(table.tenantId, this.tenantId);
  }
}

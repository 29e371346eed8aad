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

  /** `bookIds` are the books that it will lock, so that work which waits for one of them delays no other. */
  transaction<T>(work: (tx: Transaction) => Promise<T>, bookIds: readonly string[] = []): Promise<T> {
    return this.#database.asTenant(this.tenantId, work, bookIds);
  }

  /** The condition that picks this shop's rows. Row-level security backs it up where it is forgotten. */
  owns(table: { readonly tenantId: Column }): SQL {
    return eq(table.tenantId, this.tenantId);
  }
}

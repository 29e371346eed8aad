import { sql } from 'drizzle-orm';
import { appRole } from './app-role';
import type { Driver, Execute, Sql, Transaction } from './driver';
import { openPglite } from './pglite';
import { openPostgres } from './postgres';

/** The way to the data. Every query runs under a role that row-level security binds. */
export class Database {
  readonly #driver: Driver;

  private constructor(driver: Driver) {
    this.#driver = driver;
  }

  /** Opens PostgreSQL at `url` or, when that is empty, PGlite in `dataDir`. */
  static async open(url: string, dataDir: string, timeoutMs?: number): Promise<Database> {
    const database = new Database(await (url ? openPostgres(url, timeoutMs) : openPglite(dataDir)));
    try {
      await database.#checkRole();
      return database;
    } catch (error) {
      await database.close();
      throw error;
    }
  }

  /** Runs a transaction that sees the shared tables and one tenant's rows. */
  asTenant<T>(tenantId: string, work: (tx: Transaction) => Promise<T>): Promise<T> {
    return this.#driver.transaction(async (tx) => {
      // Both settings end with the transaction, so a pooled connection carries nothing over.
      await tx.execute(
        sql`select set_config('role', ${appRole}, true), set_config('app.tenant_id', ${tenantId}, true)`,
      );
      return work(tx);
    });
  }

  /** Runs a transaction that sees the shared tables only. */
  shared<T>(work: (sql: Sql) => Promise<T>): Promise<T> {
    return this.asTenant('', work);
  }

  /** Rejects unless a transaction can be run now. */
  async ping(): Promise<void> {
    await this.shared((tx) => tx.execute(sql`select 1`));
  }

  /** With the owner's rights, for pg-boss to keep its own tables. Nothing else may use it. */
  readonly executeForJobs: Execute = (text, values) => this.#driver.execute(text, values);

  close(): Promise<void> {
    return this.#driver.close();
  }

  async #checkRole(): Promise<void> {
    const unguarded = await this.shared((tx) =>
      tx.select({ name: sql<string>`table_name` }).from(sql`information_schema.columns`).where(sql`
        case when table_schema = 'public' and column_name = 'tenant_id' and table_name <> 'shops'
        then not row_security_active(quote_ident(table_name)) end`),
    );
    if (unguarded.length > 0) {
      const names = unguarded.map(({ name }) => name).join(', ');
      throw new Error(
        `Row-level security does not bind the role ${appRole} on ${names}. ` +
          'The tables need a policy, and the role must not own them or have SUPERUSER or BYPASSRLS.',
      );
    }
  }
}

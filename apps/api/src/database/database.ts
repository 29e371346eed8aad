import { sql } from 'drizzle-orm';
import { appRole } from './app-role';
import type { Driver, Execute, Sql, Transaction } from './driver';
import { openPglite } from './pglite';
import { openPostgres, poolSize } from './postgres';
import { Turns } from './turns';

/** The way to the data. Every query runs under a role that row-level security binds. */
export class Database {
  readonly #driver: Driver;
  readonly #timeoutMs: number;
  /** Whatever one shop waits for, half of the connections are left to the others. */
  readonly #shopTurns = new Turns(poolSize / 2);
  /** One transaction holds a row's lock and one is next. More would only use up the shop's connections. */
  readonly #rowTurns = new Turns(2);

  private constructor(driver: Driver, timeoutMs: number) {
    this.#driver = driver;
    this.#timeoutMs = timeoutMs;
  }

  /**
   * Opens PostgreSQL at `url` or, when that is empty, PGlite in `dataDir`. `onWait` is called if another
   * process is migrating, and this one must wait for it.
   */
  static async open(
    url: string,
    dataDir: string,
    timeoutMs = 10_000,
    onWait = (): void => {},
  ): Promise<Database> {
    const driver = await (url ? openPostgres(url, timeoutMs, onWait) : openPglite(dataDir));
    const database = new Database(driver, timeoutMs);
    try {
      await database.#checkRole();
      return database;
    } catch (error) {
      await database.close();
      throw error;
    }
  }

  /** Runs a transaction that sees the shared tables and one tenant's rows. `locks` names rows that it will lock. */
  asTenant<T>(
    tenantId: string,
    work: (tx: Transaction) => Promise<T>,
    locks: readonly string[] = [],
  ): Promise<T> {
    const deadline = performance.now() + this.#timeoutMs;
    const rows = locks.map((row) => `${tenantId} ${row}`);
    const transact = (): Promise<T> =>
      this.#driver.transaction(async (tx) => {
        // Both settings end with the transaction, so a pooled connection carries nothing over.
        await tx.execute(
          sql`select set_config('role', ${appRole}, true), set_config('app.tenant_id', ${tenantId}, true)`,
        );
        return work(tx);
      });
    return this.#rowTurns.take(rows, deadline, () => this.#shopTurns.take([tenantId], deadline, transact));
  }

  /** Runs a transaction that sees the shared tables only. */
  shared<T>(work: (sql: Sql) => Promise<T>): Promise<T> {
    return this.asTenant('', work);
  }

  /** Rejects unless a transaction could write now. A read-only database refuses even a delete of no rows. */
  async ping(): Promise<void> {
    await this.shared((tx) => tx.execute(sql`delete from order_counts where false`));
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

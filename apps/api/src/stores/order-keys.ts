import type { Order } from '@quoin/bookshop';
import { Refusal } from '@quoin/bookshop/server';
import { and, eq, inArray, lt, sql } from 'drizzle-orm';
import type { Sql } from '../database/driver';
import { orders, withdrawnKeys } from '../database/schema';
import type { ShopDatabase } from '../database/shop-database';
import type { OrderLimit } from './order-limit';
import { readOrder } from './order-rows';

/** Settles what became of an order whose answer was lost. */
export class OrderKeys {
  readonly #db: ShopDatabase;
  readonly #limit: OrderLimit;

  constructor(db: ShopDatabase, limit: OrderLimit) {
    this.#db = db;
    this.#limit = limit;
  }

  /**
   * The order that was placed with this key. If there is none, the key is withdrawn, so that the answer stays
   * true when the request is only late. A key may be easy to guess, so the caller must know the address too.
   */
  resolve(key: string, email: string, sender: string): Promise<Order | null> {
    const db = this.#db;
    return db.transaction(async (tx) => {
      await lockKey(tx, db, key);
      const order = await readOrder(tx, db, eq(orders.idempotencyKey, key));
      if (order?.customer.email === email) return order;
      if (order) throw keyReused('This key was used for a different order.');

      const added = await tx
        .insert(withdrawnKeys)
        .values({ tenantId: db.tenantId, idempotencyKey: key })
        .onConflictDoNothing()
        .returning();
      // Anyone may add these rows, so they have a limit, which is counted apart from that on orders.
      if (added.length > 0) await this.#limit.count(tx, db, `${sender} withdrawals`);
      await forgetOldKeys(tx, db);
      return null;
    });
  }
}

/** Work with one key takes turns: a retry waits here for its first attempt, and then finds that attempt's order. */
export async function lockKey(tx: Sql, db: ShopDatabase, key: string): Promise<void> {
  await tx.execute(sql`select pg_advisory_xact_lock(hashtextextended(${`${db.tenantId} ${key}`}, 0))`);
}

export async function refuseIfWithdrawn(tx: Sql, db: ShopDatabase, key: string): Promise<void> {
  const withdrawn = and(db.owns(withdrawnKeys), eq(withdrawnKeys.idempotencyKey, key));
  if ((await tx.$count(withdrawnKeys, withdrawn)) > 0) {
    throw keyReused('This order was withdrawn before it arrived, so nothing has been ordered.');
  }
}

/** No request is a week late. */
async function forgetOldKeys(tx: Sql, db: ShopDatabase): Promise<void> {
  const { idempotencyKey, withdrawnAt } = withdrawnKeys;
  const old = tx
    .select({ idempotencyKey })
    .from(withdrawnKeys)
    .where(and(db.owns(withdrawnKeys), lt(withdrawnAt, sql`now() - interval '7 days'`)))
    .for('update', { skipLocked: true });
  await tx.delete(withdrawnKeys).where(and(db.owns(withdrawnKeys), inArray(idempotencyKey, old)));
}

function keyReused(message: string): Refusal {
  return new Refusal('idempotency-key-reused', message, { field: 'Idempotency-Key' });
}

import { Refusal } from '@quoin/bookshop/server';
import { and, inArray, lte, sql } from 'drizzle-orm';
import type { Sql } from '../database/driver';
import { orderCounts } from '../database/schema';
import type { ShopDatabase } from '../database/shop-database';

const { tenantId, sender: senderColumn, count, resetsAt } = orderCounts;

/** Lets one sender place so many orders in a shop within a window, counted across all processes. */
export class OrderLimit {
  readonly #most: number;
  readonly #windowMs: number;

  /** With a `most` of 0 there is no limit. */
  constructor(most: number, windowMs: number) {
    this.#most = most;
    this.#windowMs = windowMs;
  }

  /** Counts an order in its own transaction, or refuses it. */
  async count(tx: Sql, db: ShopDatabase, sender: string): Promise<void> {
    if (this.#most === 0) return;
    const lapsed = lte(resetsAt, sql`now()`);
    const nextReset = sql`now() + ${this.#windowMs} * interval '1 millisecond'`;
    const [row] = await tx
      .insert(orderCounts)
      .values({ tenantId: db.tenantId, sender, count: 1, resetsAt: nextReset })
      .onConflictDoUpdate({
        target: [tenantId, senderColumn],
        set: {
          count: sql`case when ${lapsed} then 1 else ${count} + 1 end`,
          resetsAt: sql`case when ${lapsed} then ${nextReset} else ${resetsAt} end`,
        },
      })
      .returning({ count, seconds: sql<number>`ceil(extract(epoch from ${resetsAt} - now()))::integer` });
    if (row && row.count > this.#most) throw tooMany(row.seconds);

    // An address is kept no longer than it counts. Skipping locked rows keeps orders from waiting here.
    const forgettable = tx
      .select({ sender: senderColumn })
      .from(orderCounts)
      .where(and(db.owns(orderCounts), lapsed))
      .for('update', { skipLocked: true });
    await tx.delete(orderCounts).where(and(db.owns(orderCounts), inArray(senderColumn, forgettable)));
  }
}

function tooMany(retryAfterSeconds: number): Refusal {
  const minutes = Math.ceil(retryAfterSeconds / 60);
  const wait = minutes === 1 ? 'a minute' : `${minutes} minutes`;
  const message = `Too many orders have come from your network. Try again in ${wait}.`;
  return new Refusal('too-many-orders', message, { retryAfterSeconds });
}

import type { Order, OrderStatus } from '@quoin/bookshop';
import { and, eq, inArray, isNotNull, sql, type SQL } from 'drizzle-orm';
import type { Sql } from '../database/driver';
import { listings, offers, orderLines, orders } from '../database/schema';
import type { ShopDatabase } from '../database/shop-database';
import type { JobQueue } from '../jobs/job-queue';
import { isOrderId, linesOf, readOrder, readOrders } from './order-rows';
import { ordersMatching } from './order-search';
import { pageOf, strayCursor, type Page } from './page';

/** Which orders to list. */
export interface OrderQuery {
  /** Words that must all occur in the customer's name or address, or in the id. */
  readonly q?: string;
  readonly status?: OrderStatus;
  readonly limit?: number;
  readonly cursor?: string;
}

/** A shop's orders after they were placed: what staff and the expiry job see and change. */
export class OrderLedger {
  readonly #db: ShopDatabase;
  readonly #jobs: JobQueue;

  constructor(db: ShopDatabase, jobs: JobQueue) {
    this.#db = db;
    this.#jobs = jobs;
  }

  list({ q = '', status, limit = 24, cursor }: OrderQuery): Promise<Page<Order>> {
    return this.#db.transaction(async (tx) => {
      const which = and(
        status && eq(orders.status, status),
        cursor ? await this.#before(tx, cursor) : undefined,
        ordersMatching(q),
      );
      return pageOf(await readOrders(tx, this.#db, which, limit + 1), limit);
    });
  }

  /**
   * Gives a `placed` order another status, and leaves any other as it is. The update locks the order, so of
   * all who try, in any process, one changes it and one returns its stock.
   */
  async close(
    id: string,
    status: Exclude<OrderStatus, 'placed'>,
  ): Promise<{ order?: Order; changed: boolean }> {
    if (!isOrderId(id)) return { changed: false };
    return this.#db.transaction(async (tx) => {
      const changed = await tx
        .update(orders)
        .set({ status })
        .where(and(this.#db.owns(orders), eq(orders.id, id), eq(orders.status, 'placed')))
        .returning({ id: orders.id });
      const order = await readOrder(tx, this.#db, eq(orders.id, id));
      if (order && changed.length > 0 && status !== 'collected') await this.#giveBack(tx, order);
      return { order, changed: changed.length > 0 };
    });
  }

  /** Undoes a collection, and leaves any other order as it is. Its copies were never given back. */
  async reopen(id: string): Promise<{ order?: Order; changed: boolean }> {
    if (!isOrderId(id)) return { changed: false };
    const { tenantId } = this.#db;
    return this.#db.transaction(async (tx) => {
      const [changed] = await tx
        .update(orders)
        .set({ status: 'placed' })
        .where(and(this.#db.owns(orders), eq(orders.id, id), eq(orders.status, 'collected')))
        .returning({ collectBy: orders.collectBy });
      // Its first job may have run while it was collected.
      if (changed?.collectBy) await this.#jobs.add(tx, { tenantId, orderId: id }, changed.collectBy);
      return { order: await readOrder(tx, this.#db, eq(orders.id, id)), changed: changed !== undefined };
    });
  }

  /** Locks the books by id and then the coupon, as a new order does, so the two cannot deadlock. */
  async #giveBack(tx: Sql, { id, lines, discounts }: Order): Promise<void> {
    const db = this.#db;
    const bookIds = lines.map(({ bookId }) => bookId);
    await tx
      .select({ id: listings.bookId })
      .from(listings)
      .where(and(db.owns(listings), inArray(listings.bookId, bookIds)))
      .orderBy(listings.bookId)
      .for('update');
    await tx
      .update(listings)
      .set({ stock: sql`${listings.stock} + ${orderLines.quantity}` })
      .from(orderLines)
      .where(and(db.owns(listings), linesOf(db, id), eq(orderLines.bookId, listings.bookId)));

    const code = discounts.find((discount) => discount.code !== null)?.code;
    if (!code) return;
    await tx
      .update(offers)
      .set({ usesLeft: sql`${offers.usesLeft} + 1` })
      .where(and(db.owns(offers), eq(offers.code, code), isNotNull(offers.usesLeft)));
  }

  async #before(tx: Sql, cursor: string): Promise<SQL> {
    // As text, since a Date would lose the microseconds.
    const [last] = isOrderId(cursor)
      ? await tx
          .select({ at: sql<string>`${orders.placedAt}::text` })
          .from(orders)
          .where(and(this.#db.owns(orders), eq(orders.id, cursor)))
      : [];
    if (!last) throw strayCursor();
    return sql`(${orders.placedAt}, ${orders.id}) < (${last.at}::text::timestamptz, ${cursor}::uuid)`;
  }
}

import type { Book, Offer, Order } from '@quoin/bookshop';
import type { OrderStore, OrderTransaction } from '@quoin/bookshop/server';
import { and, eq, inArray, sql } from 'drizzle-orm';
import type { Transaction } from '../database/driver';
import { listings, offers, orderLines, orders } from '../database/schema';
import type { ShopDatabase } from '../database/shop-database';
import type { JobQueue } from '../jobs/job-queue';
import { lockKey, refuseIfWithdrawn } from './order-keys';
import type { OrderLimit } from './order-limit';
import { isOrderId, linesOf, readOrder } from './order-rows';
import { onSaleIn, selectBooks } from './sql-books';
import { readPromotions, toOffer } from './sql-offers';

export class SqlOrders implements OrderStore {
  readonly #db: ShopDatabase;
  readonly #jobs: JobQueue;
  readonly #limit: OrderLimit;

  constructor(db: ShopDatabase, jobs: JobQueue, limit: OrderLimit) {
    this.#db = db;
    this.#jobs = jobs;
    this.#limit = limit;
  }

  async find(id: string): Promise<Order | undefined> {
    if (!isOrderId(id)) return undefined;
    return this.#db.transaction((tx) => readOrder(tx, this.#db, eq(orders.id, id)));
  }

  transaction<T>(
    idempotencyKey: string,
    work: (transaction: OrderTransaction) => Promise<T>,
    sender?: string,
    bookIds?: readonly string[],
  ): Promise<T> {
    return this.#db.transaction(async (tx) => {
      await lockKey(tx, this.#db, idempotencyKey);
      await refuseIfWithdrawn(tx, this.#db, idempotencyKey);
      const { tenantId } = this.#db;
      // Only a new order gets this far, so neither a retry nor a refusal counts against the limit.
      const onSave = async ({ id, collectBy }: Order): Promise<void> => {
        if (sender !== undefined) await this.#limit.count(tx, this.#db, sender);
        if (collectBy) await this.#jobs.add(tx, { tenantId, orderId: id }, new Date(collectBy));
      };
      return work(new SqlOrderTransaction(tx, this.#db, idempotencyKey, onSave));
    }, bookIds);
  }
}

/** Every order locks its key, then its books by id, then its coupon, then its sender, so orders cannot deadlock. */
class SqlOrderTransaction implements OrderTransaction {
  readonly #tx: Transaction;
  readonly #db: ShopDatabase;
  readonly #idempotencyKey: string;
  readonly #onSave: (order: Order) => Promise<void>;

  constructor(
    tx: Transaction,
    db: ShopDatabase,
    idempotencyKey: string,
    onSave: (order: Order) => Promise<void>,
  ) {
    this.#tx = tx;
    this.#db = db;
    this.#idempotencyKey = idempotencyKey;
    this.#onSave = onSave;
  }

  earlierOrder(): Promise<Order | undefined> {
    return readOrder(this.#tx, this.#db, eq(orders.idempotencyKey, this.#idempotencyKey));
  }

  async lockBooks(ids: readonly string[]): Promise<readonly Book[]> {
    return selectBooks(this.#tx)
      .where(and(onSaleIn(this.#db), inArray(listings.bookId, ids)))
      .orderBy(listings.bookId)
      .for('update', { of: listings });
  }

  async lockCoupon(code: string): Promise<Offer | undefined> {
    const [row] = await this.#tx
      .select()
      .from(offers)
      .where(and(this.#db.owns(offers), eq(offers.code, code)))
      .for('update');
    return row && toOffer(row);
  }

  promotions(): Promise<readonly Offer[]> {
    return readPromotions(this.#tx, this.#db);
  }

  async save(saved: Order, coupon: Offer | undefined): Promise<void> {
    await this.#onSave(saved);
    const { customer, lines, placedAt, collectBy, ...order } = saved;
    const { tenantId } = this.#db;
    await this.#tx.insert(orders).values({
      ...order,
      tenantId,
      idempotencyKey: this.#idempotencyKey,
      placedAt: new Date(placedAt),
      collectBy: collectBy ? new Date(collectBy) : null,
      customerName: customer.name,
      customerEmail: customer.email,
    });
    await this.#tx
      .insert(orderLines)
      .values(lines.map((line, position) => ({ ...line, tenantId, orderId: order.id, position })));
    await this.#tx
      .update(listings)
      .set({ stock: sql`${listings.stock} - ${orderLines.quantity}` })
      .from(orderLines)
      .where(
        and(this.#db.owns(listings), linesOf(this.#db, order.id), eq(orderLines.bookId, listings.bookId)),
      );
    if (coupon && coupon.usesLeft !== null) {
      await this.#tx
        .update(offers)
        .set({ usesLeft: sql`${offers.usesLeft} - 1` })
        .where(and(this.#db.owns(offers), eq(offers.id, coupon.id)));
    }
  }
}

import type { Book } from '@quoin/data';
import { token } from 'quoin';
import type { Order } from '../orders/order';
import type { Offer } from '../pricing/offer';

/** Where a server keeps one shop's orders. */
export interface OrderStore {
  find(id: string): Promise<Order | undefined>;
  /**
   * Runs `work` all or nothing, and never beside other work with the same key, in any process.
   * A store may refuse to save too many orders of one `sender`. `bookIds` are those that `work` will lock.
   */
  transaction<T>(
    idempotencyKey: string,
    work: (transaction: OrderTransaction) => Promise<T>,
    sender?: string,
    bookIds?: readonly string[],
  ): Promise<T>;
}

/** The steps of taking an order. What it reads with a lock cannot change until it ends. */
export interface OrderTransaction {
  /** The order that was saved under this transaction's key, if any. */
  earlierOrder(): Promise<Order | undefined>;
  lockBooks(ids: readonly string[]): Promise<readonly Book[]>;
  lockCoupon(code: string): Promise<Offer | undefined>;
  promotions(): Promise<readonly Offer[]>;
  /** Stores the order, takes its copies and one use of its coupon, and sees to its `collectBy`. */
  save(order: Order, coupon: Offer | undefined): Promise<void>;
}

/** The key of a shop's {@link OrderStore}, which the host provides. */
export const OrderStore = token('OrderStore').of<OrderStore>();

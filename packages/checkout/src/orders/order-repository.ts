import { token } from 'quoin';
import type { Order, OrderRequest } from './order';

/** One shop's orders. */
export interface OrderRepository {
  /** Places an order. The same request with the same key gives the same order, however often it is sent. */
  place(request: OrderRequest, idempotencyKey: string): Promise<Order>;
  find(id: string, signal?: AbortSignal): Promise<Order | undefined>;
  /**
   * Finds out what became of a request that got no answer, without placing it. With `null` there is no order, and
   * the key can no longer place one. With `undefined`, or with no such method, the shop cannot tell.
   */
  resolve?(request: OrderRequest, idempotencyKey: string): Promise<Order | null | undefined>;
}

/** The key of the current shop's {@link OrderRepository}. */
export const OrderRepository = token('OrderRepository').of<OrderRepository>();

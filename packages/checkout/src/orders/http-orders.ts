import type { ApiClient } from '@quoin/data';
import type { Order, OrderRequest } from './order';
import type { OrderRepository } from './order-repository';
import { orderSchema } from './order-schema';

/** A shop's orders, through the API. */
export class HttpOrders implements OrderRepository {
  readonly #api: ApiClient;

  constructor(api: ApiClient) {
    this.#api = api;
  }

  place(request: OrderRequest, idempotencyKey: string): Promise<Order> {
    return this.#api.post('orders', request, orderSchema, { 'Idempotency-Key': idempotencyKey });
  }

  find(id: string, signal?: AbortSignal): Promise<Order | undefined> {
    return this.#api.find('orders', id, orderSchema, signal);
  }
}

import { asApiError, type ApiClient } from '@quoin/data';
import * as z from 'zod/mini';
import type { Order, OrderRequest } from './order';
import type { OrderRepository } from './order-repository';
import { orderSchema } from './order-schema';

const resolutionSchema = z.object({ order: z.nullable(orderSchema) });

/** A shop's orders, through the API. */
export class HttpOrders implements OrderRepository {
  readonly #api: ApiClient;

  constructor(api: ApiClient) {
    this.#api = api;
  }

  place(request: OrderRequest, idempotencyKey: string): Promise<Order> {
    return this.#api.post('orders', request, orderSchema, { 'Idempotency-Key': idempotencyKey });
  }

  async resolve(
    { customer: { email } }: OrderRequest,
    idempotencyKey: string,
  ): Promise<Order | null | undefined> {
    const headers = { 'Idempotency-Key': idempotencyKey };
    try {
      return (await this.#api.post('order-attempts/resolve', { email }, resolutionSchema, headers)).order;
    } catch (error) {
      // An API of an earlier release has no such route.
      if (asApiError(error).code === 'not-found') return undefined;
      throw error;
    }
  }

  find(id: string, signal?: AbortSignal): Promise<Order | undefined> {
    return this.#api.find('orders', id, orderSchema, signal);
  }
}

import type { DeviceStore, Shop, Stored } from '@quoin/data';
import * as z from 'zod/mini';
import type { Order } from './order';
import { orderSchema } from './order-schema';

const capacity = 20;

/** The latest orders that this device has placed or shown, so that it can show them with no connection. */
export class Receipts {
  readonly #orders: Stored<readonly Order[]>;

  private constructor(orders: Stored<readonly Order[]>) {
    this.#orders = orders;
  }

  static async open(store: DeviceStore, shop: Shop): Promise<Receipts> {
    const orders = await store.open<readonly Order[]>({
      key: `bookshop.${shop.id}.receipts`,
      version: 1,
      schema: z.array(orderSchema),
      empty: [],
      whenDamaged: 'The receipts saved on this device could not be read. The shop still has your orders.',
    });
    return new Receipts(orders);
  }

  /** Newest first. */
  get all(): readonly Order[] {
    return [...this.#orders.value].sort((a, b) => Date.parse(b.placedAt) - Date.parse(a.placedAt));
  }

  find(id: string): Order | undefined {
    return this.#orders.value.find((order) => order.id === id);
  }

  subscribe(listener: () => void): () => void {
    return this.#orders.subscribe(listener);
  }

  /** A receipt does not show the buyer's address, so the device does not keep it. */
  keep(order: Order): Promise<void> {
    const others = this.#orders.value.filter(({ id }) => id !== order.id);
    const receipt = { ...order, customer: { name: order.customer.name, email: '' } };
    return this.#orders.set([receipt, ...others].slice(0, capacity));
  }
}

import type { DeviceStore, Shop, Stored } from '@quoin/data';
import * as z from 'zod/mini';
import type { Order } from './order';
import { orderSchema } from './order-schema';

const capacity = 100;

/** The latest orders that this device has placed, so that it can show them with no connection. */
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
    const receipt = { ...order, customer: { name: order.customer.name, email: '' } };
    const held = this.#orders.value;
    const known = this.find(order.id);
    return this.#orders.set(
      known
        ? held.map((other) => (other === known ? receipt : other))
        : [receipt, ...held].slice(0, capacity),
    );
  }

  /** Brings a receipt up to date. An order that the device does not have is not taken in. */
  async update(order: Order): Promise<void> {
    if (this.find(order.id)) await this.keep(order);
  }

  forget(id: string): Promise<void> {
    return this.#orders.set(this.#orders.value.filter((order) => order.id !== id));
  }
}

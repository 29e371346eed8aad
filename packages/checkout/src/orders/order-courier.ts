import { asApiError } from '@quoin/data';
import type { Cart } from '../cart/cart';
import type { RandomId } from '../platform';
import { couponCodeOf } from '../pricing/totals';
import type { Customer, Order, OrderRequest } from './order';
import type { OrderRepository } from './order-repository';
import { quoteSchema } from './order-schema';
import type { Receipts } from './receipts';

const keyReused = 'idempotency-key-reused';

/**
 * The checkout's requests, and what each answer does to the cart. The idempotency key is stored before anything is
 * sent, and is replaced only once it has given an order or been withdrawn, so no order is placed twice.
 */
export class OrderCourier {
  readonly #cart: Cart;
  readonly #orders: OrderRepository;
  readonly #randomId: RandomId;
  readonly #receipts: Receipts | undefined;

  constructor(cart: Cart, orders: OrderRepository, randomId: RandomId, receipts: Receipts | undefined) {
    this.#cart = cart;
    this.#orders = orders;
    this.#randomId = randomId;
    this.#receipts = receipts;
  }

  /** Orders the cart at the figures on show. `earlier` says that the key had already given another order. */
  async send({ name, email }: Customer): Promise<{ order: Order; earlier: boolean }> {
    const cart = this.#cart;
    const { figures } = cart;
    const request: OrderRequest = {
      items: figures.lines.map(({ bookId, quantity }) => ({ bookId, quantity })),
      customer: { name, email },
      couponCode: couponCodeOf(figures),
      expectedTotalCents: figures.totalCents,
    };
    const { key, unanswered } = cart.contents.attempt ?? { key: this.#randomId(), unanswered: [] };
    const others = unanswered.filter((other) => JSON.stringify(other) !== JSON.stringify(request));
    await cart.setAttempt({ key, unanswered: [...others, request], lines: figures.lines });

    try {
      return { order: await this.#received(await this.#orders.place(request, key), key), earlier: false };
    } catch (error) {
      const { code, refused, problem } = asApiError(error);
      if (refused && this.#holds(key)) await cart.setAttempt({ key, unanswered: others });
      if (code === 'price-changed') cart.adopt(quoteSchema.parse(problem));
      if (code !== keyReused) throw error;
      // The key is spent. If that was by one of the unanswered requests, sending it again fetches its order.
      const order = await this.#settle(key, others, (other) => this.#orders.place(other, key));
      if (!order) throw error;
      return { order, earlier: true };
    }
  }

  /** The order that the unanswered requests became: `null` if none did, `undefined` if the shop cannot tell. */
  async findOut(): Promise<Order | null | undefined> {
    const { attempt } = this.#cart.contents;
    if (!attempt) return null;
    const { key, unanswered } = attempt;
    return this.#settle(key, unanswered, async (request) => this.#orders.resolve?.(request, key));
  }

  /** Asks about each request until one is the key's own. A key that gives no order would block every later one. */
  async #settle(
    key: string,
    requests: readonly OrderRequest[],
    ask: (request: OrderRequest) => Promise<Order | null | undefined>,
  ): Promise<Order | null | undefined> {
    for (const request of requests) {
      try {
        const order = await ask(request);
        if (order === null) break;
        return order && (await this.#received(order, key));
      } catch (error) {
        if (asApiError(error).code !== keyReused) throw error;
      }
    }
    if (this.#holds(key)) await this.#cart.setAttempt(undefined);
    return null;
  }

  async #received(order: Order, key: string): Promise<Order> {
    const known = this.#receipts?.find(order.id) !== undefined;
    await this.#receipts?.keep(order);
    // Another tab may have got there first, and the books must leave the cart only once.
    if (!known || this.#holds(key)) await this.#cart.settle(order);
    return order;
  }

  #holds(key: string): boolean {
    return this.#cart.contents.attempt?.key === key;
  }
}

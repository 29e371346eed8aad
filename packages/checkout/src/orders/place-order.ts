import { asApiError, type Notices } from '@quoin/data';
import type { Cart } from '../cart/cart';
import type { RandomId } from '../platform';
import type { Customer, Order, OrderRequest } from './order';
import type { OrderRepository } from './order-repository';
import { quoteSchema } from './order-schema';
import type { Receipts } from './receipts';

const keyReused = 'idempotency-key-reused';

/**
 * Orders what is in the cart, at the total that it last showed, and never twice. The idempotency key is
 * stored before anything is sent, and is replaced only once it has given an order: not on a retry, a
 * restart or a change to the cart.
 */
export class PlaceOrder {
  readonly #cart: Cart;
  readonly #orders: OrderRepository;
  readonly #randomId: RandomId;
  readonly #notices: Notices;
  readonly #receipts: Receipts | undefined;
  #running: Promise<Order> | undefined;

  constructor(
    cart: Cart,
    orders: OrderRepository,
    randomId: RandomId,
    notices: Notices,
    receipts?: Receipts,
  ) {
    this.#cart = cart;
    this.#orders = orders;
    this.#randomId = randomId;
    this.#notices = notices;
    this.#receipts = receipts;
  }

  /** Rejects with an `ApiError`, and the cart keeps its books. After `price-changed` it has the new total. */
  run(customer: Customer): Promise<Order> {
    this.#running ??= this.#place(this.#request(customer)).finally(() => (this.#running = undefined));
    return this.#running;
  }

  #request({ name, email }: Customer): OrderRequest {
    const items = this.#cart.contents.lines.map(({ book, quantity }) => ({ bookId: book.id, quantity }));
    const { discounts, totalCents } = this.#cart.shownTotals;
    const couponCode = discounts.find(({ code }) => code)?.code ?? undefined;
    return { items, customer: { name, email }, couponCode, expectedTotalCents: totalCents };
  }

  async #place(request: OrderRequest): Promise<Order> {
    const { key, unanswered } = this.#cart.contents.attempt ?? { key: this.#randomId(), unanswered: [] };
    const others = unanswered.filter((other) => JSON.stringify(other) !== JSON.stringify(request));
    await this.#cart.setAttempt({ key, unanswered: [...others, request] });

    let order: Order | undefined;
    try {
      order = await this.#orders.place(request, key);
    } catch (error) {
      const { code, refused, problem } = asApiError(error);
      if (refused) await this.#cart.setAttempt({ key, unanswered: others });
      if (code === 'price-changed') this.#cart.adopt(quoteSchema.parse(problem));
      if (code === keyReused) order = await this.#recover(key, others);
      if (!order) throw error;
    }
    await this.#receipts?.keep(order);
    await this.#cart.settle(order);
    return order;
  }

  /** The key is spent, so one of the unanswered requests did arrive. Sending it again fetches its order. */
  async #recover(key: string, requests: readonly OrderRequest[]): Promise<Order | undefined> {
    for (const request of requests) {
      try {
        const order = await this.#orders.place(request, key);
        this.#notices.post(
          'Your earlier order had gone through after all. Anything you added since is still in your cart.',
        );
        return order;
      } catch (error) {
        if (!asApiError(error).refused) throw error;
      }
    }
    // None did, and a spent key would block every later order.
    await this.#cart.setAttempt({ key: this.#randomId(), unanswered: [] });
    return undefined;
  }
}

import { ApiError, asApiError, type Notices } from '@quoin/data';
import { StateHolder } from 'quoin/view-model';
import type { Cart } from '../cart/cart';
import type { RandomId } from '../platform';
import { stepOf, type Activity, type CheckoutStep } from './checkout-machine';
import type { Customer, Order } from './order';
import { OrderCourier } from './order-courier';
import { OrderNews } from './order-news';
import type { OrderRepository } from './order-repository';
import type { Receipts } from './receipts';

/**
 * Runs one shop's checkout through its steps (see {@link CheckoutStep}). It orders what is in the cart only at a total
 * that the buyer has accepted, and never while an earlier order may exist. It outlives the screens.
 */
export class PlaceOrder {
  /** The cart that it orders. */
  readonly cart: Cart;
  /** Tells the buyer of an outcome that no screen is there to show. */
  readonly news: OrderNews;
  readonly #courier: OrderCourier;
  readonly #activity = new StateHolder<Activity>({});
  #sending: Promise<Order> | undefined;
  #checking: Promise<Order | undefined> | undefined;
  #running: Promise<Order> | undefined;
  #lastFound: Order | undefined;

  constructor(
    cart: Cart,
    orders: OrderRepository,
    randomId: RandomId,
    notices: Notices,
    receipts?: Receipts,
  ) {
    this.cart = cart;
    this.news = new OrderNews(notices, cart.shop);
    this.#courier = new OrderCourier(cart, orders, randomId, receipts);
  }

  get step(): CheckoutStep {
    return stepOf(this.cart.contents, this.#activity.state);
  }

  /** The order that a check has found since the last one was sent. */
  get lastFound(): Order | undefined {
    return this.#lastFound;
  }

  /** Calls `listener` when the step or the cart may have changed. */
  subscribe(listener: () => void): () => void {
    const stops = [this.#activity.subscribe(listener), this.cart.subscribe(listener)];
    return () => stops.forEach((stop) => stop());
  }

  /** Places the order if the checkout is `ready`. It never agrees to anything. It rejects with an `ApiError`. */
  send(customer: Customer): Promise<Order> {
    if (this.#sending) return this.#sending;
    this.cart.reprice();
    switch (this.step) {
      case 'ready':
        return (this.#sending = this.#send(customer).finally(() => (this.#sending = undefined)));
      case 'changed': {
        const problem = { currency: this.cart.shop.currency, ...this.cart.figures };
        return Promise.reject(
          new ApiError('price-changed', this.cart.change?.summary ?? '', true, [], { problem }),
        );
      }
      default:
        return Promise.reject(new ApiError('unconfirmed', 'Your last order is not confirmed yet.', true));
    }
  }

  /** Finds out what became of an `unconfirmed` order, and never places it. Resolves to the order, if it exists. */
  check(): Promise<Order | undefined> {
    if (this.step === 'unconfirmed')
      this.#checking = this.#check().finally(() => (this.#checking = undefined));
    return this.#checking ?? Promise.resolve(undefined);
  }

  /**
   * The whole checkout in one call, for a program with no screen. An unconfirmed order that turns out to exist is the
   * result. After `price-changed` or `coupon-refused`, running it again agrees to the total of that moment, and to no
   * later one. It rejects with an `ApiError`, and the cart keeps its books.
   */
  run(customer: Customer): Promise<Order> {
    this.#running ??= this.#run(customer).finally(() => (this.#running = undefined));
    return this.#running;
  }

  async #run(customer: Customer): Promise<Order> {
    if (this.step === 'unconfirmed' || this.#checking) {
      const found = await this.check();
      if (found) return found;
    }
    // A retry may come after a check has already found its order, and emptied the cart.
    if (this.#lastFound && this.cart.contents.lines.length === 0) return this.#lastFound;
    try {
      return await this.send(customer);
    } catch (error) {
      const { code } = asApiError(error);
      // The rejection is the question, so another call is the yes.
      if (code === 'price-changed' || code === 'coupon-refused')
        this.cart.accept(this.cart.figures.totalCents);
      throw error;
    }
  }

  async #send(customer: Customer): Promise<Order> {
    this.#lastFound = undefined;
    this.news.clear();
    this.#activity.update({ request: 'sending' });
    try {
      const { order, earlier } = await this.#courier.send(customer);
      if (earlier) this.news.found(order);
      return order;
    } catch (error) {
      const { code, message, refused } = asApiError(error);
      if (code === 'coupon-refused') this.cart.refuseCoupon(message);
      if (refused) throw error;
      // Only the answer may have been lost, so ask at once.
      const order = await this.#findOut().catch((failure: unknown) => void asApiError(failure));
      if (!order) throw error;
      return order;
    } finally {
      this.#activity.update({ request: undefined });
    }
  }

  async #check(): Promise<Order | undefined> {
    try {
      const order = await this.#findOut();
      if (order) this.news.found((this.#lastFound = order));
      else if (order === null) this.news.neverArrived();
      return order ?? undefined;
    } finally {
      this.#activity.update({ request: undefined });
    }
  }

  async #findOut(): Promise<Order | null | undefined> {
    this.#activity.update({ request: 'checking' });
    const order = await this.#courier.findOut();
    this.#activity.update({ cannotCheck: order === undefined });
    return order;
  }
}

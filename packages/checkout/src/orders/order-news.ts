import { formatMoney, type Notices, type Shop } from '@quoin/data';
import { describeLines, describeOrder } from './describe-order';
import type { Order } from './order';

/** What the buyer is told, on whatever screen and in whatever shop they are, of an order that they last saw waiting. */
export class OrderNews {
  readonly #notices: Notices;
  readonly #shop: Shop;
  #last: string | undefined;

  constructor(notices: Notices, shop: Shop) {
    this.#notices = notices;
    this.#shop = shop;
  }

  placed(order: Order): void {
    this.#post(
      `Your order at ${this.#shop.name} is placed: ${this.#describe(order)}. Its receipt is under Your orders.`,
    );
  }

  refused(reason: string): void {
    this.#post(`Your order at ${this.#shop.name} was not placed. ${reason}`);
  }

  found(order: Order): void {
    const gone = order.status === 'cancelled' || order.status === 'expired';
    const since = gone
      ? `${describeOrder(order, this.#shop).heading} since.`
      : 'Any later change to your cart is not part of it.';
    this.#post(
      `Your earlier order at ${this.#shop.name} went through: ${this.#describe(order)}, for ${order.customer.email}. ` +
        `${since} Its receipt is under Your orders.`,
    );
  }

  unconfirmed(): void {
    this.#post(`Your order at ${this.#shop.name} is not confirmed yet. It is listed under Your orders.`);
  }

  neverArrived(): void {
    this.refused('It did not go through, and your cart is kept.');
  }

  /** Takes back the last news, which a new order would make confusing. */
  clear(): void {
    if (this.#last !== undefined) this.#notices.dismiss(this.#last);
  }

  #describe({ lines, totalCents, currency }: Order): string {
    return `${describeLines(lines)}, ${formatMoney({ cents: totalCents, currency }, this.#shop.locale)}`;
  }

  #post(news: string): void {
    this.clear();
    this.#notices.post((this.#last = news));
  }
}

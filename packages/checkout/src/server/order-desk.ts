import { formatMoney, type Book, type Shop } from '@quoin/data';
import { Refusal } from '@quoin/data/server';
import { token } from 'quoin';
import type { Order, OrderLine, OrderRequest, Quote } from '../orders/order';
import type { OrderRepository } from '../orders/order-repository';
import { assessBasket } from '../pricing/assess-basket';
import { explainRefusal } from '../pricing/explain-refusal';
import { totalsOf } from '../pricing/totals';
import { couponCode } from './coupon-code';
import type { OrderStore, OrderTransaction } from './order-store';

/** The key of how long a new order waits to be collected. With 0, or no definition, it waits for ever. */
export const CollectWithinMs = token('CollectWithinMs').of<number>();

/** Takes one shop's orders, at the shop's prices and from its stock. */
export class OrderDesk implements OrderRepository {
  readonly #store: OrderStore;
  readonly #shop: Shop;
  readonly #collectWithinMs: number;

  constructor(store: OrderStore, shop: Shop, collectWithinMs = 0) {
    this.#store = store;
    this.#shop = shop;
    this.#collectWithinMs = collectWithinMs;
  }

  find(id: string): Promise<Order | undefined> {
    return this.#store.find(id);
  }

  /** `sender` tells one anonymous buyer from another, for a store that limits their orders. */
  place(request: OrderRequest, idempotencyKey: string, sender?: string): Promise<Order> {
    const code = couponCode(request.couponCode ?? '') || undefined;
    const work = async (transaction: OrderTransaction): Promise<Order> => {
      // Before stock, coupon and price: any of them may have changed since the first attempt.
      const earlier = await transaction.earlierOrder();
      if (!earlier) return this.#take(transaction, request, code);
      if (answers(earlier, request, code)) return earlier;
      throw new Refusal('idempotency-key-reused', 'This key was used for a different order.', {
        field: 'Idempotency-Key',
      });
    };
    const bookIds = request.items.map(({ bookId }) => bookId);
    return this.#store.transaction(idempotencyKey, work, sender, bookIds);
  }

  async #take(transaction: OrderTransaction, request: OrderRequest, code?: string): Promise<Order> {
    const books = await transaction.lockBooks(request.items.map(({ bookId }) => bookId));
    const lines = linesOf(request, books);

    const coupon = code === undefined ? undefined : await transaction.lockCoupon(code);
    if (code !== undefined && !coupon) throw couponRefused('unknown', `There is no coupon ${code}.`);
    const offers = [...(await transaction.promotions()), ...(coupon ? [coupon] : [])];

    const now = new Date();
    const assessment = assessBasket(lines, offers, now.getTime());
    const refusal = assessment.refused.find(({ offer }) => offer === coupon);
    if (refusal) throw couponRefused(refusal.reason, explainRefusal(refusal, this.#shop));
    const quote = { lines, ...totalsOf(assessment) };
    const { expectedTotalCents = quote.totalCents } = request;
    if (expectedTotalCents !== quote.totalCents) throw priceChanged(expectedTotalCents, quote, this.#shop);

    const order: Order = {
      id: crypto.randomUUID(),
      placedAt: now.toISOString(),
      customer: request.customer,
      currency: this.#shop.currency,
      ...quote,
      status: 'placed',
      ...(this.#collectWithinMs > 0 && {
        collectBy: new Date(now.getTime() + this.#collectWithinMs).toISOString(),
      }),
    };
    await transaction.save(order, coupon);
    return order;
  }
}

function linesOf({ items }: OrderRequest, books: readonly Book[]): OrderLine[] {
  return items.map(({ bookId, quantity }, index) => {
    const field = `items.${index}.bookId`;
    const book = books.find(({ id }) => id === bookId);
    if (!book) throw new Refusal('unknown-book', `This shop has no book "${bookId}".`, { field, bookId });
    if (items.findIndex((item) => item.bookId === bookId) < index) {
      throw new Refusal('invalid-request', `${book.title} is in the order twice.`, { field });
    }
    if (quantity > book.stock) {
      const left = book.stock === 0 ? 'is sold out' : `has only ${book.stock} left`;
      throw new Refusal('out-of-stock', `${book.title} ${left}.`, { bookId, available: book.stock });
    }
    return { bookId, title: book.title, quantity, unitPriceCents: book.priceCents };
  });
}

/** An order holds all that was asked for, so a retry is recognised with no stored copy of the request. */
function answers(order: Order, { items, customer }: OrderRequest, code: string | undefined): boolean {
  return (
    order.customer.name === customer.name &&
    order.customer.email === customer.email &&
    order.discounts.find((discount) => discount.code !== null)?.code === code &&
    order.lines.length === items.length &&
    order.lines.every((line) =>
      items.some(({ bookId, quantity }) => bookId === line.bookId && quantity === line.quantity),
    )
  );
}

function couponRefused(reason: string, message: string): Refusal {
  return new Refusal('coupon-refused', message, { field: 'couponCode', reason });
}

function priceChanged(expectedCents: number, quote: Quote, { currency, locale }: Shop): Refusal {
  const [was, is] = [expectedCents, quote.totalCents].map((cents) =>
    formatMoney({ cents, currency }, locale),
  );
  return new Refusal('price-changed', `The total has changed from ${was} to ${is}.`, { currency, ...quote });
}

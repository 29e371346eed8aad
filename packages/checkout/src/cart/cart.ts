import type { Book, DeviceStore, Shop, Stored } from '@quoin/data';
import { orderLimits, type Order, type Quote, type Totals } from '../orders/order';
import { assessBasket, type Assessment } from '../pricing/assess-basket';
import { totalsOf } from '../pricing/totals';
import type { Offer } from '../pricing/offer';
import type { Clock } from '../platform';
import { cartSchema, type Attempt, type CartContents, type CartLine } from './cart-contents';

/** The most copies of a book that a cart takes. */
export function mostCopies(book: Book): number {
  return Math.min(book.stock, orderLimits.quantity);
}

/** One shop's cart, kept on the device. */
export class Cart {
  readonly #stored: Stored<CartContents>;
  readonly #shop: Shop;
  readonly #clock: Clock;
  #shown: { readonly contents: CartContents; readonly assessment: Assessment } | undefined;

  private constructor(stored: Stored<CartContents>, shop: Shop, clock: Clock) {
    this.#stored = stored;
    this.#shop = shop;
    this.#clock = clock;
  }

  static async open(store: DeviceStore, shop: Shop, clock: Clock): Promise<Cart> {
    const stored = await store.open<CartContents>({
      key: `bookshop.${shop.id}.cart`,
      version: 1,
      schema: cartSchema,
      empty: { lines: [], promotions: [] },
      whenDamaged: 'Your saved cart could not be read, so it starts empty.',
    });
    return new Cart(stored, shop, clock);
  }

  get contents(): CartContents {
    return this.#stored.value;
  }

  subscribe(listener: () => void): () => void {
    return this.#stored.subscribe(listener);
  }

  /** The price that the server will set, unless the shop has changed something since it was last asked. */
  assess(): Assessment {
    const { lines, promotions, coupon } = this.contents;
    const basket = lines.map(({ book, quantity }) => ({ quantity, unitPriceCents: book.priceCents }));
    const assessment = assessBasket(basket, coupon ? [...promotions, coupon] : promotions, this.#clock.now());
    this.#shown = { contents: this.contents, assessment };
    return assessment;
  }

  /** What the buyer agrees to by ordering: the last assessment, though an offer may have ended since. */
  get shownTotals(): Totals {
    const { contents } = this;
    if (contents.quote) {
      const { lines: _, ...totals } = contents.quote;
      return totals;
    }
    return totalsOf(this.#shown?.contents === contents ? this.#shown.assessment : this.assess());
  }

  /** Takes the server's figures, until the cart changes. A device with a wrong clock never arrives at them. */
  adopt(quote: Quote): void {
    const quoted = new Map(quote.lines.map((line) => [line.bookId, line]));
    const lines = this.contents.lines.map(({ book, quantity }) => ({
      book: { ...book, priceCents: quoted.get(book.id)?.unitPriceCents ?? book.priceCents },
      quantity,
    }));
    // The buyer may have changed the cart while the request was under way.
    const fits =
      lines.length === quoted.size &&
      lines.every(({ book, quantity }) => quoted.get(book.id)?.quantity === quantity);
    void this.#stored.set({ ...this.contents, lines, quote: fits ? quote : undefined });
  }

  /** Adds one copy, or says why not. */
  add(book: Book): 'added' | 'no-more-copies' | 'cart-full' {
    if (book.currency !== this.#shop.currency) {
      throw new Error(`"${book.title}" is priced in ${book.currency}, so it is not from ${this.#shop.name}.`);
    }
    const { lines } = this.contents;
    const held = lines.find((line) => line.book.id === book.id);
    const added = { book, quantity: (held?.quantity ?? 0) + 1 };
    if (added.quantity > mostCopies(book)) return 'no-more-copies';
    if (!held && lines.length >= orderLimits.lines) return 'cart-full';
    void this.#change({
      lines: held ? lines.map((line) => (line === held ? added : line)) : [...lines, added],
    });
    return 'added';
  }

  /** Zero removes the book. */
  setQuantity(bookId: string, quantity: number): void {
    if (!Number.isInteger(quantity) || quantity < 0 || quantity > orderLimits.quantity) {
      throw new RangeError(
        `A quantity is a whole number from 0 to ${orderLimits.quantity}, not ${quantity}.`,
      );
    }
    void this.#change({
      lines: this.#requantified((line) => (line.book.id === bookId ? quantity : line.quantity)),
    });
  }

  /** Takes in a book's present price and stock. The quantity is the buyer's to change. */
  updateBook(book: Book): void {
    const lines = this.contents.lines.map((line) => (line.book.id === book.id ? { ...line, book } : line));
    void this.#change({ lines });
  }

  setPromotions(promotions: readonly Offer[]): void {
    void this.#change({ promotions });
  }

  setCoupon(coupon: Offer | undefined): void {
    void this.#change({ coupon });
  }

  /** Resolves once the device has it. */
  setAttempt(attempt: Attempt): Promise<void> {
    return this.#change({ attempt });
  }

  /** Takes out what was ordered, and leaves whatever has been added since. */
  settle(order: Order): Promise<void> {
    // A late retry may find its order gone, and the buyer still wants the books.
    if (order.status === 'cancelled' || order.status === 'expired')
      return this.#change({ attempt: undefined });
    const ordered = new Map(order.lines.map((line) => [line.bookId, line.quantity]));
    const lines = this.#requantified((line) => line.quantity - (ordered.get(line.book.id) ?? 0));
    return this.#change({ lines, coupon: undefined, attempt: undefined });
  }

  #requantified(quantityOf: (line: CartLine) => number): CartLine[] {
    return this.contents.lines
      .map((line) => ({ ...line, quantity: quantityOf(line) }))
      .filter((line) => line.quantity > 0);
  }

  #change(patch: Partial<CartContents>): Promise<void> {
    const next = { ...this.contents, ...patch };
    const stale = next.quote && whatIsPriced(next) !== whatIsPriced(this.contents);
    return this.#stored.set(stale ? { ...next, quote: undefined } : next);
  }
}

function whatIsPriced({ lines, promotions, coupon }: CartContents): string {
  const items = lines.map(({ book, quantity }) => [book.id, book.priceCents, quantity]);
  return JSON.stringify([items, promotions, coupon]);
}

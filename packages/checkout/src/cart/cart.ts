import type { Book, DeviceStore, Shop, Stored } from '@quoin/data';
import { orderLimits, type Order, type Quote, type Totals } from '../orders/order';
import type { Clock } from '../platform';
import type { Assessment } from '../pricing/assess-basket';
import type { Offer } from '../pricing/offer';
import { couponCodeOf } from '../pricing/totals';
import { cartSchema, type Attempt, type CartContents, type CartLine, type Terms } from './cart-contents';
import { priceChangeOf, type PriceChange } from './price-change';
import { amended, assessTerms, figuresOf, sameFigures } from './terms';

/** The most copies of a book that a cart takes. */
export function mostCopies(book: Book): number {
  return Math.min(book.stock, orderLimits.quantity);
}

/**
 * One shop's cart, kept on the device. Every change is either the buyer's or the shop's. The shop's changes leave
 * the terms that the buyer accepted as they are, so the difference shows as `change` until they accept that too.
 */
export class Cart {
  /** The shop whose cart it is. */
  readonly shop: Shop;
  readonly #stored: Stored<CartContents>;
  readonly #clock: Clock;
  readonly #openedAt: number;

  private constructor(stored: Stored<CartContents>, shop: Shop, clock: Clock) {
    this.shop = shop;
    this.#stored = stored;
    this.#clock = clock;
    this.#openedAt = clock.now();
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
    return assessTerms({ ...this.contents, pricedAt: this.#clock.now() });
  }

  /** The lines and totals on show. They are what the buyer has agreed to, unless there is a `change`. */
  get figures(): Quote {
    return figuresOf(this.#dated);
  }

  /** The totals of `figures`. */
  get shownTotals(): Totals {
    const { lines: _, ...totals } = this.figures;
    return totals;
  }

  /** What the shop has changed since the buyer last agreed. Nothing can be ordered while there is one. */
  get change(): PriceChange | undefined {
    return priceChangeOf(this.#dated, this.shop);
  }

  /** The buyer's yes to the total that they were shown. It does nothing if the total is another by now. */
  accept(totalCents: number): void {
    if (totalCents === this.figures.totalCents)
      void this.#stored.set({ ...this.contents, agreed: undefined });
  }

  /** Adds one copy, or says why not. */
  add(book: Book): 'added' | 'no-more-copies' | 'cart-full' {
    if (book.currency !== this.shop.currency) {
      throw new Error(`"${book.title}" is priced in ${book.currency}, so it is not from ${this.shop.name}.`);
    }
    const { lines } = this.contents;
    const held = lines.find((line) => line.book.id === book.id);
    if ((held?.quantity ?? 0) >= mostCopies(book)) return 'no-more-copies';
    if (held) {
      // The copies that are there already may have been added at another price.
      this.updateBook(book);
      this.setQuantity(book.id, held.quantity + 1);
    } else {
      if (lines.length >= orderLimits.lines) return 'cart-full';
      void this.#byBuyer((terms) => ({ lines: [...terms.lines, { book, quantity: 1 }] }));
    }
    return 'added';
  }

  /** Zero removes the book. */
  setQuantity(bookId: string, quantity: number): void {
    if (!Number.isInteger(quantity) || quantity < 0 || quantity > orderLimits.quantity) {
      throw new RangeError(
        `A quantity is a whole number from 0 to ${orderLimits.quantity}, not ${quantity}.`,
      );
    }
    void this.#byBuyer(({ lines }) => ({
      lines: requantified(lines, (line) => (line.book.id === bookId ? quantity : line.quantity)),
    }));
  }

  /** The buyer applies a coupon, or removes it. */
  setCoupon(coupon: Offer | undefined): void {
    void this.#byBuyer(() => ({ coupon }));
  }

  /** Takes in a book's present price and stock. The quantity is the buyer's to change. */
  updateBook(book: Book): void {
    const lines = this.contents.lines.map((line) => (line.book.id === book.id ? { ...line, book } : line));
    void this.#save(this.#byShop({ lines }));
  }

  /** Takes in the coupon as the shop has it now, or that it has gone. */
  updateCoupon(coupon: Offer | undefined): void {
    void this.#save(this.#byShop({ coupon }));
  }

  /** The shop has refused the coupon, whatever the device makes of it. */
  refuseCoupon(couponRefusal: string): void {
    const next = this.#byShop({ coupon: undefined });
    void this.#save({ ...next, agreed: { ...next.agreed, couponRefusal } });
  }

  setPromotions(promotions: readonly Offer[]): void {
    void this.#save(this.#byShop({ promotions }));
  }

  /** Takes in the time, since an offer may have begun or ended. */
  reprice(): void {
    void this.#save(this.#byShop({}));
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
      lines.every(({ book, quantity }) => quoted.get(book.id)?.quantity === quantity) &&
      couponCodeOf(quote) === couponCodeOf(this.figures);
    void this.#save(this.#byShop({ lines, quote: fits ? quote : undefined }));
  }

  /** Resolves once the device has it. */
  setAttempt(attempt: Attempt | undefined): Promise<void> {
    return this.#stored.set({ ...this.contents, attempt });
  }

  /** Takes out what was ordered, and leaves whatever has been added since. */
  settle(order: Order): Promise<void> {
    // A late retry may find its order gone, and the buyer still wants the books.
    if (order.status === 'cancelled' || order.status === 'expired') return this.setAttempt(undefined);
    const ordered = new Map(order.lines.map((line) => [line.bookId, line.quantity]));
    const take = ({ lines, coupon }: Terms): Partial<Terms> => {
      const left = requantified(lines, (line) => line.quantity - (ordered.get(line.book.id) ?? 0));
      return {
        lines: left,
        coupon: left.length > 0 && coupon?.code !== couponCodeOf(order) ? coupon : undefined,
      };
    };
    return this.#byBuyer(take, { attempt: undefined });
  }

  /** A cart that an earlier release stored names no time. */
  get #dated(): CartContents {
    return { ...this.contents, pricedAt: this.contents.pricedAt ?? this.#openedAt };
  }

  /** The contents with a change to the present terms alone. */
  #byShop(patch: Partial<Terms>): CartContents & { readonly agreed: Terms } {
    const { agreed, attempt: _, ...present } = this.#dated;
    return { ...this.#asOfNow(amended(this.#dated, patch)), agreed: agreed ?? present };
  }

  /** Makes the buyer's edit to both sets of terms, so that it neither needs a yes nor counts as one. */
  #byBuyer(edit: (terms: Terms) => Partial<Terms>, rest: Partial<CartContents> = {}): Promise<void> {
    const { agreed, ...present } = this.#byShop({});
    const next = { ...this.#asOfNow(amended(present, edit(present))), ...rest };
    return this.#save(
      sameFigures(agreed, present) ? next : { ...next, agreed: amended(agreed, edit(agreed)) },
    );
  }

  /** The time moves only when that makes a difference, so that most refreshes write nothing. */
  #asOfNow<T extends Terms>(terms: T): T {
    const now = { ...terms, pricedAt: this.#clock.now() };
    return sameFigures(now, terms) ? terms : now;
  }

  #save({ agreed, ...present }: CartContents): Promise<void> {
    return this.#stored.set(agreed && !sameFigures(agreed, present) ? { ...present, agreed } : present);
  }
}

function requantified(lines: readonly CartLine[], quantityOf: (line: CartLine) => number): CartLine[] {
  return lines.map((line) => ({ ...line, quantity: quantityOf(line) })).filter((line) => line.quantity > 0);
}

import type { Shop } from '@quoin/data';
import type { OrderLine, Totals } from '../orders/order';
import { explainRefusal } from '../pricing/explain-refusal';
import { mostCopies, type Cart } from './cart';
import type { CartLine } from './cart-contents';
import type { PriceChange } from './price-change';

/** A cart, priced and ready to show. */
export interface CartSummary {
  readonly lines: readonly (CartLine &
    OrderLine & {
      readonly totalCents: number;
      readonly canAddMore: boolean;
      /** Set when the shop has fewer copies than the cart. */
      readonly shortage: string | undefined;
    })[];
  readonly totals: Totals;
  /** What the shop has changed since the buyer last agreed. It needs their yes before an order. */
  readonly change?: PriceChange;
  /** Why the cart cannot be ordered as it is. */
  readonly obstacle?: string;
  /** A coupon with a refusal stays in the cart, since adding a book may be all that it needs. */
  readonly coupon: { readonly code: string; readonly refusal: string | undefined } | undefined;
  /** The labels of promotions that this cart does not earn yet. */
  readonly hints: readonly string[];
}

export function summarise(cart: Cart, shop: Shop): CartSummary {
  const { lines, coupon } = cart.contents;
  const { refused } = cart.assess();
  const refusal = refused.find(({ offer }) => offer === coupon);
  const short = lines.filter(({ book, quantity }) => quantity > book.stock).map(({ book }) => book.title);
  return {
    lines: lines.map(({ book, quantity }) => ({
      book,
      bookId: book.id,
      title: book.title,
      quantity,
      unitPriceCents: book.priceCents,
      totalCents: book.priceCents * quantity,
      canAddMore: quantity < mostCopies(book),
      shortage: quantity <= book.stock ? undefined : book.stock > 0 ? `Only ${book.stock} left` : 'Sold out',
    })),
    totals: cart.shownTotals,
    change: cart.change,
    obstacle:
      short.length > 0
        ? `The shop has too few copies of ${short.join('; ')}. Change your cart to go on.`
        : undefined,
    coupon: coupon?.code
      ? { code: coupon.code, refusal: refusal && explainRefusal(refusal, shop) }
      : undefined,
    hints: refused
      .filter(
        ({ offer, reason }) => offer !== coupon && (reason === 'below-minimum' || reason === 'no-saving'),
      )
      .map(({ offer }) => offer.label),
  };
}

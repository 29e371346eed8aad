import type { OrderLine, Quote } from '../orders/order';
import { assessBasket, type Assessment } from '../pricing/assess-basket';
import { totalsOf } from '../pricing/totals';
import type { Terms } from './cart-contents';

/** Prices the terms on the device, as of the time that they name. */
export function assessTerms(terms: Terms): Assessment {
  const { promotions, coupon, pricedAt = 0 } = terms;
  return assessBasket(linesOf(terms), coupon ? [...promotions, coupon] : promotions, pricedAt);
}

/** The lines and totals that the buyer is shown. */
export function figuresOf(terms: Terms): Quote {
  return { ...(terms.quote ?? totalsOf(assessTerms(terms))), lines: linesOf(terms) };
}

/** Whether a buyer would see no difference. */
export function sameFigures(a: Terms, b: Terms): boolean {
  const [first, second] = [a, b]
    .map(figuresOf)
    .map(({ lines, discounts, totalCents }) =>
      JSON.stringify([
        lines.map(({ bookId, quantity, unitPriceCents }) => [bookId, quantity, unitPriceCents]),
        discounts.map(({ code, amountCents }) => [code, amountCents]),
        totalCents,
      ]),
    );
  return first === second;
}

/** The terms with a change. A quote holds only for what it priced, unless the change brings its own. */
export function amended<T extends Terms>(terms: T, patch: Partial<Terms>): T {
  const next = { ...terms, ...patch };
  return patch.quote || whatIsPriced(next) === whatIsPriced(terms) ? next : { ...next, quote: undefined };
}

function linesOf({ lines }: Terms): OrderLine[] {
  return lines.map(({ book, quantity }) => ({
    bookId: book.id,
    title: book.title,
    quantity,
    unitPriceCents: book.priceCents,
  }));
}

function whatIsPriced({ lines, promotions, coupon }: Terms): string {
  const items = lines.map(({ book, quantity }) => [book.id, book.priceCents, quantity]);
  return JSON.stringify([items, promotions, coupon]);
}

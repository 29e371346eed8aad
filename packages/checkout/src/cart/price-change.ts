import { formatMoney, type Shop } from '@quoin/data';
import type { Discount } from '../orders/order';
import { explainRefusal } from '../pricing/explain-refusal';
import type { CartContents } from './cart-contents';
import { assessTerms, figuresOf } from './terms';

/** A difference, not of the buyer's making, between what they accepted and what the cart costs now. */
export interface PriceChange {
  readonly agreedCents: number;
  readonly totalCents: number;
  /** A sentence with both totals, and with what became of the coupon if it no longer applies. */
  readonly summary: string;
  /** A sentence for each price and each other offer that has changed. */
  readonly reasons: readonly string[];
}

/** The change that waits for the buyer's yes, if there is one. */
export function priceChangeOf(contents: CartContents, shop: Shop): PriceChange | undefined {
  const { agreed } = contents;
  if (!agreed) return undefined;
  const price = (cents: number): string => formatMoney({ cents, currency: shop.currency }, shop.locale);
  const [was, is] = [figuresOf(agreed), figuresOf(contents)];

  const prices = is.lines.flatMap(({ bookId, title, unitPriceCents }) => {
    const before = was.lines.find((line) => line.bookId === bookId)?.unitPriceCents ?? unitPriceCents;
    return before === unitPriceCents
      ? []
      : [`${title} was ${price(before)}, and is now ${price(unitPriceCents)}.`];
  });
  const ended = was.discounts.filter((discount) => !twinOf(discount, is.discounts));
  const offers = is.discounts.flatMap((discount) => {
    const { label, amountCents } = discount;
    return twinOf(discount, was.discounts)?.amountCents === amountCents
      ? []
      : [`“${label}” now takes off ${price(amountCents)}.`];
  });

  const totals =
    was.totalCents === is.totalCents
      ? `Prices have changed, and the total is still ${price(is.totalCents)}.`
      : `The total has changed from ${price(was.totalCents)} to ${price(is.totalCents)}.`;
  const code = ended.find((discount) => discount.code)?.code;
  const refusal = assessTerms(contents).refused.find(({ offer }) => offer === contents.coupon);
  const coupon = refusal
    ? explainRefusal(refusal, shop)
    : (agreed.couponRefusal ?? `${code} no longer applies.`);
  return {
    agreedCents: was.totalCents,
    totalCents: is.totalCents,
    summary: code ? `${totals} ${coupon}` : totals,
    reasons: [
      ...prices,
      ...ended.filter((discount) => !discount.code).map(({ label }) => `“${label}” no longer applies.`),
      ...offers,
    ],
  };
}

function twinOf({ code, label }: Discount, others: readonly Discount[]): Discount | undefined {
  return others.find((other) => other.code === code && (code !== null || other.label === label));
}

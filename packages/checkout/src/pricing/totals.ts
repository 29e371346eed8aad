import type { Totals } from '../orders/order';
import type { Assessment } from './assess-basket';

/** An assessment as a receipt has it. */
export function totalsOf({ subtotalCents, applied, totalCents }: Assessment): Totals {
  const discounts = applied.map(({ offer: { label, code }, amountCents }) => ({ label, code, amountCents }));
  return { subtotalCents, discounts, totalCents };
}

/** The code of the coupon that lowers these totals, if one does. */
export function couponCodeOf({ discounts }: Totals): string | undefined {
  return discounts.find(({ code }) => code)?.code ?? undefined;
}

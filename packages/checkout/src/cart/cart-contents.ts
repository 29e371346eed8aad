import { bookSchema, type Book } from '@quoin/data';
import * as z from 'zod/mini';
import { orderLimits, type OrderRequest, type Quote } from '../orders/order';
import { quoteSchema } from '../orders/order-schema';
import type { Offer } from '../pricing/offer';
import { offerSchema } from '../pricing/offer-schema';

/** A book in the cart, as it was last seen, so that the cart needs no connection. */
export interface CartLine {
  readonly book: Book;
  readonly quantity: number;
}

/** Requests that were sent under one idempotency key and never answered. At most one became an order. */
export interface Attempt {
  readonly key: string;
  readonly unanswered: readonly OrderRequest[];
}

/** What a device keeps of a cart. The attempt is part of it, so that one write ends both. */
export interface CartContents {
  readonly lines: readonly CartLine[];
  readonly promotions: readonly Offer[];
  readonly coupon?: Offer;
  /** The server's own figures for this very cart, which count over the device's. */
  readonly quote?: Quote;
  readonly attempt?: Attempt;
}

const quantity = z.int().check(z.gte(1), z.lte(orderLimits.quantity));

const requestSchema = z.object({
  items: z.array(z.object({ bookId: z.string(), quantity })),
  customer: z.object({ name: z.string(), email: z.string() }),
  couponCode: z.optional(z.string()),
  expectedTotalCents: z.optional(z.int()),
});

/** Checks a stored cart. */
export const cartSchema: z.ZodMiniType<CartContents> = z.object({
  lines: z.array(z.object({ book: bookSchema, quantity })),
  promotions: z.array(offerSchema),
  coupon: z.optional(offerSchema),
  quote: z.optional(quoteSchema),
  attempt: z.optional(z.object({ key: z.string(), unanswered: z.array(requestSchema) })),
});

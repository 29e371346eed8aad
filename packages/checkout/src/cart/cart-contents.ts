import { bookSchema, type Book } from '@quoin/data';
import * as z from 'zod/mini';
import { orderLimits, type OrderLine, type OrderRequest, type Quote } from '../orders/order';
import { orderLineSchema, quoteSchema } from '../orders/order-schema';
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
  /** The books of the last of them, to show while its fate is unknown. */
  readonly lines?: readonly OrderLine[];
}

/** All that a cart's figures follow from. */
export interface Terms {
  readonly lines: readonly CartLine[];
  readonly promotions: readonly Offer[];
  readonly coupon?: Offer;
  /** The server's own figures for this very cart, which count over the device's. */
  readonly quote?: Quote;
  /** The time at which the offers are judged, so that no total changes without a write. */
  readonly pricedAt?: number;
}

/** What a device keeps of a cart. The attempt is part of it, so that one write ends both. */
export interface CartContents extends Terms {
  /** The terms that the buyer last accepted. It is there only while the present ones give other figures. */
  readonly agreed?: Terms & {
    /** Why the shop refused their coupon, if it did. */
    readonly couponRefusal?: string;
  };
  readonly attempt?: Attempt;
}

const quantity = z.int().check(z.gte(1), z.lte(orderLimits.quantity));

const requestSchema = z.object({
  items: z.array(z.object({ bookId: z.string(), quantity })),
  customer: z.object({ name: z.string(), email: z.string() }),
  couponCode: z.optional(z.string()),
  expectedTotalCents: z.optional(z.int()),
});

const terms = {
  lines: z.array(z.object({ book: bookSchema, quantity })),
  promotions: z.array(offerSchema),
  coupon: z.optional(offerSchema),
  quote: z.optional(quoteSchema),
  pricedAt: z.optional(z.number()),
};

/** Checks a stored cart. */
export const cartSchema: z.ZodMiniType<CartContents> = z.object({
  ...terms,
  agreed: z.optional(z.object({ ...terms, couponRefusal: z.optional(z.string()) })),
  attempt: z.optional(
    z.object({
      key: z.string(),
      unanswered: z.array(requestSchema),
      lines: z.optional(z.array(orderLineSchema)),
    }),
  ),
});

import { centsSchema, currencySchema } from '@quoin/data';
import * as z from 'zod/mini';
import type { Order, OrderLine, Quote } from './order';

/** Checks a line of an order. */
export const orderLineSchema: z.ZodMiniType<OrderLine> = z.object({
  bookId: z.string(),
  title: z.string(),
  quantity: z.int(),
  unitPriceCents: centsSchema,
});

const figures = {
  lines: z.array(orderLineSchema),
  subtotalCents: centsSchema,
  discounts: z.array(z.object({ label: z.string(), code: z.nullable(z.string()), amountCents: centsSchema })),
  totalCents: centsSchema,
};

/** Checks the figures of a `price-changed` answer. */
export const quoteSchema: z.ZodMiniType<Quote> = z.object(figures);

/** Checks an order that came from the API or from storage. */
export const orderSchema: z.ZodMiniType<Order> = z.object({
  id: z.string(),
  placedAt: z.string(),
  customer: z.object({ name: z.string(), email: z.string() }),
  currency: currencySchema,
  ...figures,
  status: z.optional(z.enum(['placed', 'collected', 'cancelled', 'expired'])),
  collectBy: z.optional(z.string()),
});

import type { Book, BookPage, Layout, Offer, Order, Shop } from '@quoin/bookshop';
import { z } from 'zod';
import type { StaffMember } from '../staff/staff-guard';
import { permissions } from '../staff/staff-tokens';
import { layoutDocument, offerRule, orderStatus } from './schemas';

// The shapes of what the API answers. `tsc` holds each to its type and its route, and tests to real answers.

/** The schemas that the OpenAPI document names. */
export const components = z.registry<{ id: string }>();

function named<T>(id: string, schema: z.ZodType<T>): z.ZodType<T> {
  components.add(schema, { id });
  return schema;
}

function listOf<T>(id: string, item: z.ZodType<T>): z.ZodType<{ items: readonly T[] }> {
  return named(id, z.object({ items: z.array(item) }));
}

function pageOf<T>(
  id: string,
  item: z.ZodType<T>,
): z.ZodType<{ items: readonly T[]; nextCursor: string | null }> {
  return named(id, z.object({ items: z.array(item), nextCursor: z.string().nullable() }));
}

const count = z.int().min(0);
const currency = z.string().regex(/^[A-Z]{3}$/);
const time = z.iso.datetime();

const figures = {
  currency,
  lines: z.array(z.object({ bookId: z.string(), title: z.string(), quantity: count, unitPriceCents: count })),
  subtotalCents: count,
  discounts: z.array(z.object({ label: z.string(), code: z.string().nullable(), amountCents: count })),
  totalCents: count,
};

export const shop = named<Shop>(
  'Shop',
  z.object({ id: z.string(), name: z.string(), currency, locale: z.string() }),
);

export const book = named<Book>(
  'Book',
  z.object({
    id: z.string(),
    title: z.string(),
    author: z.string(),
    year: z.int().describe('Of first publication; negative before the common era.'),
    genre: z.string(),
    description: z.string(),
    priceCents: count,
    currency,
    stock: count,
  }),
);

export const offer = named<Offer>(
  'Offer',
  z.object({
    id: z.uuid(),
    code: z.string().nullable().describe('A promotion has none.'),
    label: z.string(),
    rule: offerRule,
    minSpendCents: count,
    startsAt: time.nullable(),
    endsAt: time.nullable(),
    usesLeft: count.nullable(),
  }),
);

export const order = named<Order>(
  'Order',
  z.object({
    id: z.uuid(),
    placedAt: time,
    customer: z.object({ name: z.string(), email: z.string() }),
    ...figures,
    status: orderStatus,
    collectBy: time.optional().describe('When it expires unless it has been collected.'),
  }),
);

export const layout = named<Layout>('Layout', layoutDocument);
export const shops = listOf('Shops', shop);
export const offers = listOf('Offers', offer);
export const books = listOf('Books', book);
export const bookPage = named<BookPage>(
  'BookPage',
  z.object({
    items: z.array(book),
    nextCursor: z.string().nullable(),
    nearest: z
      .array(book)
      .optional()
      .describe('When no book has all the words: the nearest titles, best first.'),
  }),
);
export const resolution = named('OrderResolution', z.object({ order: order.nullable() }));
export const orderPage = pageOf('OrderPage', order);
export const health = named('Health', z.object({ status: z.literal('ok') }));
export const document = named<object>('OpenApiDocument', z.looseObject({}));

export const staffMember = named<StaffMember>(
  'StaffMember',
  z.object({ subject: z.string(), permissions: z.array(z.enum(permissions)) }),
);

export const problem = named(
  'Problem',
  z.object({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    code: z.string().describe('Stable, for programs.'),
    detail: z.string().describe('A sentence fit to show.'),
    ...z
      .object({
        errors: z.array(z.object({ field: z.string(), message: z.string() })),
        bookId: z.string(),
        book,
        available: count,
        reason: z.string(),
        orderStatus,
        retryAfterSeconds: count,
        ...figures,
      })
      .partial().shape,
  }),
);

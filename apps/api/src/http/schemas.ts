import { customerSchema, genreId, orderLimits } from '@quoin/bookshop/server';
import { z } from 'zod';

/** PostgreSQL stores neither a NUL nor half of a surrogate pair, and no field here has lines. */
const text = (max: number): z.ZodString =>
  z
    .string()
    .trim()
    .max(max)
    .regex(/^[^\p{Cc}\p{Cs}]*$/u, 'Must not contain control characters');

const cents = z.int().min(0).max(100_000_000);
const stock = z.int().min(0).max(1_000_000);
const pageSize = z.int().min(1).max(100);
const time = z.iso
  .datetime({ offset: true })
  .refine((iso) => iso >= '2000' && iso < '3000', 'Must be in the years 2000 to 2999');
const bookFilter = { q: text(200).optional(), genre: text(50).optional() };

const paging = { limit: z.coerce.number().int().min(1).max(100).optional(), cursor: text(200).optional() };

export const orderStatus = z.enum(['placed', 'collected', 'cancelled', 'expired']);

export const bookQuery = z.object({ ...bookFilter, ...paging });
export const orderQuery = z.object({ q: text(200).optional(), status: orderStatus.optional(), ...paging });

export const idParameter = z.object({ id: text(200) });
/** Any text: what is no order's id is not found. */
export const orderParameter = z.object({ id: z.string() });
export const codeParameter = z.object({ code: text(200) });

export const orderHeaders = z.object({
  'Idempotency-Key': z
    .string('This header is required')
    .regex(/^[!-~]{1,200}$/, 'Must be 1 to 200 visible ASCII characters'),
});

export const orderRequest = z.object({
  items: z
    .array(z.object({ bookId: text(200).min(1), quantity: z.int().min(1).max(orderLimits.quantity) }))
    .min(1)
    .max(orderLimits.lines),
  customer: customerSchema,
  couponCode: text(200).optional(),
  expectedTotalCents: z.int().min(0).optional(),
});

export const orderClaim = z.object({ email: text(254) });

export const offerRule = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('percentage'), percent: z.int().min(1).max(100) }),
  z.strictObject({ type: z.literal('fixed'), amountCents: cents.min(1) }),
  z.strictObject({ type: z.literal('three-for-two') }),
]);

// Staff documents are strict: a misspelt `maxUses` must not make a coupon unlimited.
export const couponDraft = z.strictObject({
  code: z.string().regex(/^[A-Za-z0-9-]{1,40}$/, 'Must be 1 to 40 letters, digits or hyphens'),
  label: text(200).min(1),
  rule: offerRule,
  minSpendCents: cents.default(0),
  startsAt: time.nullable().default(null),
  endsAt: time.nullable().default(null),
  maxUses: z.int().min(1).max(1_000_000_000).nullable().default(null),
});

const bookFields = z.strictObject({
  title: text(200).min(1, 'Enter a title.'),
  author: text(200).min(1, 'Enter an author.'),
  year: z.int().min(-3000, 'Enter a year from -3000.').max(2999, 'Enter a year up to 2999.'),
  genre: text(50)
    .refine((genre) => /[\p{L}\p{N}]/u.test(genre), 'Enter a genre, such as Science fiction.')
    .overwrite(genreId),
  description: text(2000),
  priceCents: cents,
  stock,
});

export const bookDraft = bookFields.extend({ description: text(2000).default('') });

/** As the book had them, which SQL may have set to what staff could not type. */
const seenFields = z.strictObject({
  title: z.string(),
  author: z.string(),
  year: z.int(),
  genre: z.string(),
  description: z.string(),
  priceCents: z.int(),
  stock: z.int(),
});

export const bookChange = bookFields
  .extend({ onSale: z.boolean(), expected: seenFields.partial(), expectedStock: z.int().min(0) })
  .partial()
  .refine(
    ({ expected, expectedStock, ...change }) => Object.keys(change).length > 0,
    'Give a field to change',
  );

export const layoutDocument = z.strictObject({
  version: z.literal(1),
  sections: z
    .array(
      z.strictObject({
        id: text(50).min(1),
        // Any type: newer apps may know more of them than this server does.
        type: text(50).min(1),
        title: text(200).min(1),
        text: text(1000).optional(),
        source: z.strictObject({ ...bookFilter, limit: pageSize.optional() }),
      }),
    )
    .min(1)
    .max(50),
});

import type { Discount, OfferRule, Layout, OrderStatus } from '@quoin/bookshop';
import { sql } from 'drizzle-orm';
import {
  bigint,
  boolean,
  check,
  customType,
  foreignKey,
  index,
  integer,
  jsonb,
  pgPolicy,
  pgTable,
  primaryKey,
  text,
  timestamp,
  unique,
  uuid,
  type PgPolicy,
} from 'drizzle-orm/pg-core';

/** The directory of tenants. Every shop may read it. */
export const shops = pgTable('shops', {
  id: text('tenant_id').primaryKey(),
  name: text('name').notNull(),
  currency: text('currency').notNull(),
  locale: text('locale').notNull(),
});

const tsvector = customType<{ data: string }>({ dataType: () => 'tsvector' });

/** The catalogue that all shops share, and so the one table with no tenant. A trigger sets `search*`. */
export const titles = pgTable(
  'titles',
  {
    id: text('id').primaryKey(),
    title: text('title').notNull(),
    author: text('author').notNull(),
    year: integer('year').notNull(),
    genre: text('genre').notNull(),
    description: text('description').notNull(),
    /** `searchText` of the title and then the author. Lists are in its order. */
    searchText: text('search_text').notNull(),
    /** `searchedWords` of the same. */
    searchWords: text('search_words').notNull().default(''),
    /** Every two neighbouring letters of those words, for terms too short to have a trigram. */
    searchPairs: tsvector('search_pairs').notNull().default(''),
  },
  (table) => [
    index('titles_in_order').on(sql`${table.searchText} collate "C"`, table.id),
    index('titles_of_genre').on(table.genre, sql`${table.searchText} collate "C"`, table.id),
    // With fastupdate, every search would also read through a list of recent additions.
    index('titles_by_trigram').using('gin', table.searchWords.op('gin_trgm_ops')).with({ fastupdate: 'off' }),
    index('titles_by_pair').using('gin', table.searchPairs).with({ fastupdate: 'off' }),
  ],
);

const tenantColumn = {
  tenantId: text('tenant_id')
    .notNull()
    .references(() => shops.id),
};

/** With no `withCheck`, PostgreSQL holds written rows to the same condition. */
const ownRowsOnly = (): PgPolicy =>
  pgPolicy('own_rows_only', { using: sql`tenant_id = current_setting('app.tenant_id', true)` });

/** A title as one shop sells it. */
export const listings = pgTable(
  'listings',
  {
    ...tenantColumn,
    bookId: text('book_id')
      .notNull()
      .references(() => titles.id),
    priceCents: integer('price_cents').notNull(),
    stock: integer('stock').notNull(),
    /** A title that is off sale keeps its row, since a cancelled order still returns its copies. */
    onSale: boolean('on_sale').notNull().default(true),
  },
  (table) => [
    primaryKey({ columns: [table.tenantId, table.bookId] }),
    check('price_not_negative', sql`${table.priceCents} >= 0`),
    check('stock_not_negative', sql`${table.stock} >= 0`),
    ownRowsOnly(),
  ],
);

export const layouts = pgTable(
  'layouts',
  { ...tenantColumn, document: jsonb('document').$type<Layout>().notNull() },
  (table) => [primaryKey({ columns: [table.tenantId] }), ownRowsOnly()],
);

export const offers = pgTable(
  'offers',
  {
    ...tenantColumn,
    id: uuid('id').primaryKey().defaultRandom(),
    code: text('code'),
    label: text('label').notNull(),
    rule: jsonb('rule').$type<OfferRule>().notNull(),
    minSpendCents: integer('min_spend_cents').notNull().default(0),
    startsAt: timestamp('starts_at', { withTimezone: true }),
    endsAt: timestamp('ends_at', { withTimezone: true }),
    usesLeft: integer('uses_left'),
  },
  (table) => [
    unique().on(table.tenantId, table.code),
    check('uses_not_negative', sql`${table.usesLeft} >= 0`),
    // Counting a promotion's uses would make every order of a shop queue for one row.
    check('only_coupons_run_out', sql`${table.code} is not null or ${table.usesLeft} is null`),
    ownRowsOnly(),
  ],
);

export const orders = pgTable(
  'orders',
  {
    ...tenantColumn,
    id: uuid('id').notNull(),
    idempotencyKey: text('idempotency_key').notNull(),
    placedAt: timestamp('placed_at', { withTimezone: true }).notNull(),
    customerName: text('customer_name').notNull(),
    customerEmail: text('customer_email').notNull(),
    currency: text('currency').notNull(),
    subtotalCents: bigint('subtotal_cents', { mode: 'number' }).notNull(),
    discounts: jsonb('discounts').$type<readonly Discount[]>().notNull(),
    totalCents: bigint('total_cents', { mode: 'number' }).notNull(),
    status: text('status').$type<OrderStatus>().notNull().default('placed'),
    /** With none, the order never expires. */
    collectBy: timestamp('collect_by', { withTimezone: true }),
  },
  (table) => [
    primaryKey({ columns: [table.tenantId, table.id] }),
    unique().on(table.tenantId, table.idempotencyKey),
    index('orders_by_time').on(table.tenantId, table.placedAt, table.id),
    check('known_status', sql`${table.status} in ('placed', 'collected', 'cancelled', 'expired')`),
    ownRowsOnly(),
  ],
);

export const orderLines = pgTable(
  'order_lines',
  {
    ...tenantColumn,
    orderId: uuid('order_id').notNull(),
    position: integer('position').notNull(),
    bookId: text('book_id')
      .notNull()
      .references(() => titles.id),
    title: text('title').notNull(),
    quantity: integer('quantity').notNull(),
    unitPriceCents: integer('unit_price_cents').notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.tenantId, table.orderId, table.position] }),
    foreignKey({ columns: [table.tenantId, table.orderId], foreignColumns: [orders.tenantId, orders.id] }),
    ownRowsOnly(),
  ],
);

/** Idempotency keys that their buyer has given up on. A request that arrives late with one places no order. */
export const withdrawnKeys = pgTable(
  'withdrawn_keys',
  {
    ...tenantColumn,
    idempotencyKey: text('idempotency_key').notNull(),
    withdrawnAt: timestamp('withdrawn_at', { withTimezone: true }).notNull().defaultNow(),
  },
  (table) => [
    primaryKey({ columns: [table.tenantId, table.idempotencyKey] }),
    index('withdrawn_keys_by_time').on(table.tenantId, table.withdrawnAt),
    ownRowsOnly(),
  ],
);

/** How many orders each anonymous sender has placed lately. */
export const orderCounts = pgTable(
  'order_counts',
  {
    ...tenantColumn,
    sender: text('sender').notNull(),
    count: integer('count').notNull(),
    resetsAt: timestamp('resets_at', { withTimezone: true }).notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.tenantId, table.sender] }),
    index('order_counts_by_reset').on(table.tenantId, table.resetsAt),
    ownRowsOnly(),
  ],
);

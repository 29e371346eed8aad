import type { Order } from '@quoin/bookshop';
import { and, desc, eq, inArray, type SQL } from 'drizzle-orm';
import type { Sql } from '../database/driver';
import { orderLines, orders } from '../database/schema';
import type { ShopDatabase } from '../database/shop-database';

/** PostgreSQL refuses to compare anything else with an order's id. */
export function isOrderId(text: string): boolean {
  return /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i.test(text);
}

export function linesOf(db: ShopDatabase, orderId: string): SQL | undefined {
  return and(db.owns(orderLines), eq(orderLines.orderId, orderId));
}

export async function readOrder(tx: Sql, db: ShopDatabase, which: SQL): Promise<Order | undefined> {
  return (await readOrders(tx, db, which, 1))[0];
}

/** A shop's orders with their lines, newest first. */
export async function readOrders(
  tx: Sql,
  db: ShopDatabase,
  which: SQL | undefined,
  limit: number,
): Promise<Order[]> {
  const rows = await tx
    .select()
    .from(orders)
    .where(and(db.owns(orders), which))
    .orderBy(desc(orders.placedAt), desc(orders.id))
    .limit(limit);
  if (rows.length === 0) return [];
  const ids = rows.map(({ id }) => id);
  const lines = await tx
    .select()
    .from(orderLines)
    .where(and(db.owns(orderLines), inArray(orderLines.orderId, ids)))
    .orderBy(orderLines.position);
  return rows.map((row) => ({
    id: row.id,
    placedAt: row.placedAt.toISOString(),
    customer: { name: row.customerName, email: row.customerEmail },
    currency: row.currency,
    lines: lines
      .filter(({ orderId }) => orderId === row.id)
      .map(({ bookId, title, quantity, unitPriceCents }) => ({ bookId, title, quantity, unitPriceCents })),
    subtotalCents: row.subtotalCents,
    discounts: row.discounts,
    totalCents: row.totalCents,
    status: row.status,
    ...(row.collectBy && { collectBy: row.collectBy.toISOString() }),
  }));
}

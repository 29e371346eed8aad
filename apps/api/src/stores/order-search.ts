import { searchText } from '@quoin/bookshop';
import { and, or, sql, type SQL } from 'drizzle-orm';
import { orders } from '../database/schema';

/** With no apostrophes, so that `ohara` finds O'Hara. */
const customer = sql`replace(search_text(${orders.customerName} || ' ' || ${orders.customerEmail}), '''', '')`;

/** The orders that have every word of a search in the customer's name or address, or in the id. */
export function ordersMatching(query: string): SQL | undefined {
  const words = searchText(query)
    .replaceAll("'", '')
    // A receipt says "Order 1a2b…", and people write "#1a2b".
    .replace(/(^|\s)(?:order[\s:#]+|#\s*)([0-9a-f-]+)\.*(?=[\s,]|$)/g, '$1#$2')
    .split(/[\s,]+/)
    .filter(Boolean);
  return and(...words.map(matching));
}

function matching(word: string): SQL | undefined {
  const inCustomer = sql`strpos(${customer}, ${word}) > 0`;
  const [, marked, part = ''] = /^(#?)([0-9a-f-]+)\.*$/.exec(word) ?? [];
  const place = sql`strpos(${orders.id}::text, ${part})`;
  if (marked) return or(inCustomer, sql`${place} = 1`);
  // "Ada" and "Abe" are made of an id's letters too.
  return /\d|.{8}/.test(part) ? or(inCustomer, sql`${place} > 0`) : inCustomer;
}

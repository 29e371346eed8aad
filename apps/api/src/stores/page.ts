import { Refusal } from '@quoin/bookshop/server';

/** Part of a list. Its cursor is the id of its last item. */
export interface Page<T> {
  readonly items: readonly T[];
  readonly nextCursor: string | null;
}

/** Makes a page of a query that asked for one row more than `limit`. */
export function pageOf<T extends { readonly id: string }>(rows: readonly T[], limit: number): Page<T> {
  const items = rows.slice(0, limit);
  return { items, nextCursor: rows.length > limit ? (items.at(-1)?.id ?? null) : null };
}

export function strayCursor(): Refusal {
  return new Refusal('invalid-request', 'The cursor is not from this list.', { field: 'cursor' });
}

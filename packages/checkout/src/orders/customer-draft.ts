import type { SavedSlot, SavedState } from 'quoin/view-model';
import * as z from 'zod/mini';
import type { Customer } from './order';

const draftSchema = z.object({ name: z.string(), email: z.string() });

/** Where the checkout form is kept until its order is placed. */
export function customerDraft(saved: SavedState): SavedSlot<Customer> {
  return saved.slot('checkout.customer', { version: 1, parse: (stored) => draftSchema.parse(stored) });
}

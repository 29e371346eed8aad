import type { CartContents } from '../cart/cart-contents';

/**
 * Where a checkout stands. An order leaves from `ready`, and from nowhere else.
 *
 * | Step          | Means                                       | Goes on to                                        |
 * | ------------- | ------------------------------------------- | ------------------------------------------------- |
 * | `ready`       | the buyer has agreed to the figures on show | `sending`; `changed` if the shop changes one      |
 * | `changed`     | the figures are not those agreed to         | `ready`, on the buyer's yes                       |
 * | `sending`     | an order is on its way                      | `ready` or `changed` on an answer, or `checking`  |
 * | `checking`    | the shop is asked what became of it         | `ready` or `changed` on an answer, or `unconfirmed` |
 * | `unconfirmed` | it may or may not exist                     | `checking`                                        |
 */
export type CheckoutStep = 'ready' | 'changed' | 'sending' | 'checking' | 'unconfirmed';

/** What the running app knows besides the stored cart. */
export interface Activity {
  /** The request under way. */
  readonly request?: 'sending' | 'checking';
  /** Set when the shop cannot say what became of an order. Sending again with its key is then the only way on. */
  readonly cannotCheck?: boolean;
}

/** The step follows from what is stored, so a restart or another tab arrives at the same one. */
export function stepOf({ attempt, agreed }: CartContents, { request, cannotCheck }: Activity): CheckoutStep {
  if (request) return request;
  if (attempt?.unanswered.length && !cannotCheck) return 'unconfirmed';
  return agreed ? 'changed' : 'ready';
}

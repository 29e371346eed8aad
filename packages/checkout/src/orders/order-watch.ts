import { asApiError, type Connection } from '@quoin/data';
import type { SavedState } from 'quoin/view-model';
import { customerDraft } from './customer-draft';
import type { PlaceOrder } from './place-order';

/** Asks after an unconfirmed order whenever the app refreshes, whatever screen is on show. */
export class OrderWatch {
  readonly #placeOrder: PlaceOrder;
  readonly #saved: SavedState;
  /** Stops watching. */
  readonly close: () => void;

  constructor(placeOrder: PlaceOrder, connection: Connection, saved: SavedState) {
    this.#placeOrder = placeOrder;
    this.#saved = saved;
    this.close = connection.onRefresh(async () => void (await this.check()));
  }

  /** Resolves to why the shop could not be asked, if it could not. */
  async check(): Promise<string | undefined> {
    try {
      const order = await this.#placeOrder.check();
      // With books left in the cart, the buyer will need their details again.
      if (order && this.#placeOrder.cart.contents.lines.length === 0)
        await customerDraft(this.#saved).clear();
      return undefined;
    } catch (error) {
      return asApiError(error).message;
    }
  }
}

import { shortId, type Logger } from '../logger';
import type { OrderLedger } from '../stores/order-ledger';

/** Cancels an order that is still waiting. A second run changes nothing. */
export class ExpireOrder {
  readonly #ledger: OrderLedger;
  readonly #logger: Logger;

  constructor(ledger: OrderLedger, logger: Logger) {
    this.#ledger = ledger;
    this.#logger = logger;
  }

  async run(orderId: string): Promise<void> {
    const { changed } = await this.#ledger.close(orderId, 'expired');
    if (changed) this.#logger.info({ order: shortId(orderId) }, 'order expired');
  }
}

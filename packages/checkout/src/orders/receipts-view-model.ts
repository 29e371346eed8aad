import { asApiError } from '@quoin/data';
import { ViewModel } from 'quoin/view-model';
import type { Order } from './order';
import type { OrderRepository } from './order-repository';
import type { Receipts } from './receipts';

/** The orders whose receipts are on this device, newest first. */
export class ReceiptsViewModel extends ViewModel<{ readonly orders: readonly Order[] }> {
  readonly #receipts: Receipts;
  readonly #orders: OrderRepository;

  constructor(receipts: Receipts, orders: OrderRepository) {
    super({ orders: receipts.all });
    this.#receipts = receipts;
    this.#orders = orders;
  }

  protected override onStart(): void {
    const show = (): void => this.update({ orders: this.#receipts.all });
    this.onClear(this.#receipts.subscribe(show));
    show();
    // Only an order that was waiting can have changed.
    for (const { id } of this.state.orders.filter(({ status = 'placed' }) => status === 'placed')) {
      void this.launch(async (signal) => {
        try {
          const order = await this.#orders.find(id, signal);
          if (order) await this.#receipts.keep(order);
        } catch (error) {
          asApiError(error);
        }
      });
    }
  }
}

import { asApiError, type Connection } from '@quoin/data';
import { ViewModel } from 'quoin/view-model';
import type { Order } from './order';
import type { OrderRepository } from './order-repository';
import type { Receipts } from './receipts';

/** Staff undo a collection soon or never, so older ones are not asked about. */
const undoWithinMs = 14 * 86_400_000;

/** The orders whose receipts are on this device, newest first. */
export class ReceiptsViewModel extends ViewModel<{ readonly orders: readonly Order[] }> {
  readonly #receipts: Receipts;
  readonly #orders: OrderRepository;
  readonly #connection: Connection | undefined;

  constructor(receipts: Receipts, orders: OrderRepository, connection?: Connection) {
    super({ orders: receipts.all });
    this.#receipts = receipts;
    this.#orders = orders;
    this.#connection = connection;
  }

  protected override onStart(): void {
    const show = (): void => this.update({ orders: this.#receipts.all });
    this.onClear(this.#receipts.subscribe(show));
    if (this.#connection) this.onClear(this.#connection.onRefresh(() => this.#refresh()));
    show();
    void this.#refresh();
  }

  #refresh(): Promise<void> {
    const work = async (signal: AbortSignal): Promise<void> => {
      const requests = this.state.orders.filter(mayChange).map(async ({ id }) => {
        const order = await this.#orders.find(id, signal);
        if (order) await this.#receipts.update(order);
      });
      await Promise.all(requests.map((request) => request.catch(asApiError)));
    };
    return this.launch(work, { key: 'refresh' });
  }
}

function mayChange({ status = 'placed', placedAt }: Order): boolean {
  return status === 'placed' || (status === 'collected' && Date.now() - Date.parse(placedAt) < undoWithinMs);
}

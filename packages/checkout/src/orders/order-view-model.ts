import { asApiError, type Connection } from '@quoin/data';
import { ViewModel } from 'quoin/view-model';
import type { Order } from './order';
import type { OrderRepository } from './order-repository';
import type { Receipts } from './receipts';

/** One order. With no order, it is loading, failed or unknown to this shop, in that order. */
export interface OrderState {
  readonly order: Order | undefined;
  readonly loading: boolean;
  readonly error: string | undefined;
}

/** The receipt of an order: at once from the device, then from the shop. */
export class OrderViewModel extends ViewModel<OrderState> {
  readonly #id: string;
  readonly #orders: OrderRepository;
  readonly #receipts: Receipts | undefined;
  readonly #connection: Connection | undefined;

  constructor(id: string, orders: OrderRepository, receipts?: Receipts, connection?: Connection) {
    super({ order: receipts?.find(id), loading: true, error: undefined });
    this.#id = id;
    this.#orders = orders;
    this.#receipts = receipts;
    this.#connection = connection;
  }

  protected override onStart(): void {
    if (this.#connection) this.onClear(this.#connection.onRefresh(() => this.refresh()));
    void this.refresh();
  }

  refresh(): Promise<void> {
    const work = async (signal: AbortSignal): Promise<void> => {
      this.update({ loading: true, error: undefined });
      try {
        const order = await this.#orders.find(this.#id, signal);
        if (order) void this.#receipts?.keep(order);
        this.update({ order, loading: false });
      } catch (error) {
        if (!signal.aborted) this.update({ error: asApiError(error).message, loading: false });
      }
    };
    return this.launch(work, { key: 'load' });
  }
}

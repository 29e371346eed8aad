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
  /** Whether it is listed under Your orders. Opening someone's link does not list it. */
  readonly kept?: boolean;
  /** Set when the receipt is the device's, and the shop says that it has no such order. */
  readonly unknownToShop?: boolean;
}

/** The receipt of an order: at once from the device, then from the shop. */
export class OrderViewModel extends ViewModel<OrderState> {
  readonly #id: string;
  readonly #orders: OrderRepository;
  readonly #receipts: Receipts | undefined;
  readonly #connection: Connection | undefined;

  constructor(id: string, orders: OrderRepository, receipts?: Receipts, connection?: Connection) {
    const order = receipts?.find(id);
    super({ order, loading: true, error: undefined, kept: order !== undefined });
    this.#id = id;
    this.#orders = orders;
    this.#receipts = receipts;
    this.#connection = connection;
  }

  protected override onStart(): void {
    if (this.#connection) this.onClear(this.#connection.onRefresh(() => this.refresh()));
    void this.refresh();
  }

  /** Lists the order under Your orders, or takes it off that list. The order itself stays as it is. */
  setKept(kept: boolean): void {
    const { order } = this.state;
    if (!order || !this.#receipts) return;
    void (kept ? this.#receipts.keep(order) : this.#receipts.forget(order.id));
    this.update({ kept });
  }

  refresh(): Promise<void> {
    const work = async (signal: AbortSignal): Promise<void> => {
      this.update({ loading: true, error: undefined });
      try {
        const order = await this.#orders.find(this.#id, signal);
        if (order) void this.#receipts?.update(order);
        const saved = this.#receipts?.find(this.#id);
        const unknownToShop = !order && saved !== undefined;
        this.update({ order: order ?? saved, loading: false, kept: saved !== undefined, unknownToShop });
      } catch (error) {
        if (!signal.aborted) this.update({ error: asApiError(error).message, loading: false });
      }
    };
    return this.launch(work, { key: 'load' });
  }
}

import { asApiError, queryString, type Connection } from '@quoin/data';
import { ViewModel } from 'quoin/view-model';
import * as z from 'zod/mini';
import type { Order, OrderStatus } from '../orders/order';
import { orderSchema } from '../orders/order-schema';
import type { StaffSession } from './staff-session';

const pageSchema = z.object({ items: z.array(orderSchema), nextCursor: z.nullable(z.string()) });

/** The orders that fit a search, newest first. */
export interface StaffOrdersState {
  readonly orders: readonly Order[];
  readonly loading: boolean;
  readonly nextCursor: string | null;
  /** Why the list could not be fetched. */
  readonly error: string | undefined;
  /** Why an order could not be changed, by its id. */
  readonly refusals: Readonly<Record<string, string | undefined>>;
  /** The ids of the orders that are being changed. */
  readonly changing: readonly string[];
}

/** The counter: finds a shop's orders, and hands them over or cancels them. */
export class StaffOrdersViewModel extends ViewModel<StaffOrdersState> {
  readonly #session: StaffSession;
  readonly #connection: Connection;
  #query: { readonly q: string; readonly status?: OrderStatus } = { q: '' };

  constructor(session: StaffSession, connection: Connection) {
    super({ orders: [], loading: true, nextCursor: null, error: undefined, refusals: {}, changing: [] });
    this.#session = session;
    this.#connection = connection;
  }

  protected override onStart(): void {
    this.onClear(this.#connection.onRefresh(() => this.refresh()));
    void this.refresh();
  }

  /** `text` is part of a name, an address or an order's id. */
  search(text: string, status?: OrderStatus): Promise<void> {
    this.#query = { q: text.trim(), status };
    return this.refresh();
  }

  refresh(): Promise<void> {
    return this.#load(undefined);
  }

  async loadMore(): Promise<void> {
    const { loading, nextCursor } = this.state;
    if (!loading && nextCursor !== null) await this.#load(nextCursor);
  }

  collect(id: string): Promise<void> {
    return this.#move(id, 'collect');
  }

  cancel(id: string): Promise<void> {
    return this.#move(id, 'cancel');
  }

  /** Undoes `collect`. */
  reopen(id: string): Promise<void> {
    return this.#move(id, 'reopen');
  }

  #load(cursor: string | undefined): Promise<void> {
    const path = `staff/orders?${queryString({ ...this.#query, cursor })}`;
    const work = async (signal: AbortSignal): Promise<void> => {
      this.update({ loading: true });
      try {
        const { items, nextCursor } = await this.#session.call((api) => api.get(path, pageSchema, signal));
        if (signal.aborted) return;
        const orders = cursor ? [...this.state.orders, ...items] : items;
        this.update({
          orders,
          nextCursor,
          loading: false,
          error: undefined,
          ...(!cursor && { refusals: {} }),
        });
      } catch (error) {
        if (signal.aborted) return;
        // The results of another search must not pass for this one's.
        const shown = cursor ? {} : { orders: [], nextCursor: null };
        this.update({ ...shown, loading: false, error: asApiError(error).message });
      }
    };
    return this.launch(work, { key: 'load' });
  }

  async #move(id: string, verb: 'collect' | 'cancel' | 'reopen'): Promise<void> {
    if (this.state.changing.includes(id)) return;
    await this.launch(async () => {
      this.update({ changing: [...this.state.changing, id] });
      try {
        const path = `staff/orders/${id}/${verb}`;
        this.#show(id, await this.#session.call((api) => api.post(path, {}, orderSchema)), undefined);
      } catch (error) {
        const { message, problem } = asApiError(error);
        const status = (problem as { orderStatus?: OrderStatus } | undefined)?.orderStatus;
        this.#show(id, status ? { status } : {}, message);
      }
    });
  }

  /** The order stays in the list, even if it no longer fits the search, so that staff see what happened. */
  #show(id: string, change: Partial<Order>, refusal: string | undefined): void {
    this.update({
      orders: this.state.orders.map((order) => (order.id === id ? { ...order, ...change } : order)),
      refusals: { ...this.state.refusals, [id]: refusal },
      changing: this.state.changing.filter((other) => other !== id),
    });
  }
}

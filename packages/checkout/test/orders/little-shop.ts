import { Connection } from '@quoin/data';
import { book, Device, never, problem, settle, york, type Call } from '@quoin/data/testing';
import {
  CartViewModel,
  CheckoutViewModel,
  PendingOrderViewModel,
  ReceiptsViewModel,
  type Offer,
  type Order,
} from '../../src';
import { OrderDesk } from '../../src/server';
import { launch, offer } from '../launch';

/** What becomes of the next order on its way. After the first three, the network is down. */
export type Fate = 'request lost' | 'request late' | 'answer lost' | 'no answer yet' | 'answered';

/** A device before the server's real desk, with orders and withdrawn keys in memory, and a network that can fail. */
export class LittleShop {
  readonly device = new Device();
  readonly orders = new Map<string, Order>();
  /** Requests that are still on their way. */
  readonly late: Call[] = [];
  coupon: Offer = offer({ type: 'percentage', percent: 50 }, { code: 'HALF', label: 'Half off' });
  promotions: Offer[] = [];
  fate: Fate = 'answered';
  /** Sees each order as it leaves the device. */
  onSent = (_call: Call): unknown => undefined;
  readonly #withdrawn = new Set<string>();

  constructor() {
    const { device } = this;
    device.books = ['emma', 'faust', 'heidi'].map((id) => book(id, { stock: 99 }));
    device.routes.promotions = () => ({ items: this.promotions });
    device.routes.coupons = ({ path }) => (path === 'coupons/HALF' ? this.coupon : undefined);
    device.routes.orders = (call) =>
      call.body ? this.#carry(call) : [...this.orders.values()].find(({ id }) => call.path.endsWith(id));
    device.routes['order-attempts'] = ({ headers }) => {
      const key = headers['Idempotency-Key']!;
      if (!this.orders.has(key)) this.#withdrawn.add(key);
      return { order: this.orders.get(key) ?? null };
    };
  }

  setPrice(id: string, priceCents: number) {
    this.device.books = this.device.books.map((it) => (it.id === id ? { ...it, priceCents } : it));
  }

  /** Starts the app, with all its checkout screens open and the form filled in. */
  async open() {
    const launched = await launch(this.device);
    const { models, app } = launched;
    let visits = 0;
    const visitCheckout = () => {
      const checkout = models.get(CheckoutViewModel, { key: String((visits += 1)) });
      checkout.edit('name', 'A. Reader');
      checkout.edit('email', 'reader@example.com');
      return checkout;
    };
    const screens = {
      basket: models.get(CartViewModel),
      pending: models.get(PendingOrderViewModel),
      receipts: models.get(ReceiptsViewModel),
      checkout: visitCheckout(),
    };
    await settle();
    return { ...launched, ...screens, visitCheckout, refresh: () => app.get(Connection).refresh() };
  }

  async receive({ headers, body }: Call) {
    const key = headers['Idempotency-Key']!;
    if (this.#withdrawn.has(key)) return problem(422, 'idempotency-key-reused');
    const transaction = {
      earlierOrder: async () => this.orders.get(key),
      lockBooks: async () => this.device.books,
      lockCoupon: async () => this.coupon,
      promotions: async () => this.promotions,
      save: async (order: Order) => void this.orders.set(key, order),
    };
    return new OrderDesk({ find: async () => undefined, transaction: (_, work) => work(transaction) }, york)
      .place(body, key)
      .catch(({ code, message, details }) => problem(409, code, { detail: message, ...details }));
  }

  async #carry(call: Call) {
    const { fate } = this;
    this.fate = 'answered';
    await this.onSent(call);
    if (fate === 'answered') return this.receive(call);
    if (fate === 'request late') this.late.push(call);
    else if (fate !== 'request lost') await this.receive(call);
    if (fate === 'no answer yet') return never();
    this.device.online = false;
    throw new TypeError('Failed to fetch');
  }
}

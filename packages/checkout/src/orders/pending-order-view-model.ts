import { formatMoney } from '@quoin/data';
import { ViewModel } from 'quoin/view-model';
import { describeLines } from './describe-order';
import type { OrderWatch } from './order-watch';
import type { PlaceOrder } from './place-order';

const askEveryMs = 15_000;

/** An order that has left the device, and is not known to exist. */
export interface PendingOrder {
  readonly step: 'sending' | 'checking' | 'unconfirmed';
  readonly heading: string;
  /** Its books and its total. */
  readonly summary: string;
  readonly advice: string;
}

/** The order that is pending, if one is, and why the last check got no answer. */
export interface PendingOrderState {
  readonly order: PendingOrder | undefined;
  readonly error: string | undefined;
}

/** Shows an order whose fate is unknown, in the cart, at the checkout and under Your orders. */
export class PendingOrderViewModel extends ViewModel<PendingOrderState> {
  readonly #placeOrder: PlaceOrder;
  readonly #watch: OrderWatch;

  constructor(placeOrder: PlaceOrder, watch: OrderWatch) {
    super({ order: pendingIn(placeOrder), error: undefined });
    this.#placeOrder = placeOrder;
    this.#watch = watch;
  }

  protected override onStart(): void {
    const show = (): void => {
      const order = pendingIn(this.#placeOrder);
      this.update({ order, ...(order?.step !== 'unconfirmed' && { error: undefined }) });
    };
    this.onClear(this.#placeOrder.subscribe(show));
    // The shell retries only while the shop cannot be reached, and a check can also fail with an answer.
    const timer = setInterval(() => void this.check(), askEveryMs);
    this.onClear(() => clearInterval(timer));
    show();
    void this.check();
  }

  /** Asks the shop what became of the order. It never places it. */
  check(): Promise<void> {
    return this.launch(async () => this.update({ error: await this.#watch.check() }));
  }
}

function pendingIn({ step, cart }: PlaceOrder): PendingOrder | undefined {
  const { attempt, lines } = cart.contents;
  const request = attempt?.unanswered[attempt.unanswered.length - 1];
  if (!request || step === 'ready' || step === 'changed') return undefined;
  const titles = new Map([
    ...lines.map(({ book }) => [book.id, book.title] as const),
    ...(attempt.lines ?? []).map(({ bookId, title }) => [bookId, title] as const),
  ]);
  const books = describeLines(
    request.items.map(({ bookId, quantity }) => ({ quantity, title: titles.get(bookId) ?? bookId })),
  );
  // The first release sent no total.
  const cents = request.expectedTotalCents;
  const { currency, locale } = cart.shop;
  const summary = cents === undefined ? books : `${books}, ${formatMoney({ cents, currency }, locale)}`;
  return step === 'sending'
    ? { step, summary, heading: 'Sending your order', advice: 'You will be told when the shop has answered.' }
    : {
        step,
        summary,
        heading: 'Unconfirmed order',
        advice:
          'The shop has not answered, so this order may or may not exist. The app keeps asking, and will not place it by itself. Your cart is kept, and you can order again once it knows.',
      };
}

import { asApiError } from '@quoin/data';
import { ViewModel, type SavedSlot, type SavedState } from 'quoin/view-model';
import type { RefreshCart } from '../cart/refresh-cart';
import type { CheckoutStep } from './checkout-machine';
import { customerDraft } from './customer-draft';
import { badEmail, customerSchema } from './customer-schema';
import type { Customer, Order } from './order';
import type { PlaceOrder } from './place-order';

/** The checkout form. */
export interface CheckoutState {
  readonly customer: Customer;
  readonly fieldErrors: { readonly name?: string; readonly email?: string };
  readonly sending: boolean;
  /** True from the confirmation until the screen has gone. */
  readonly placed: boolean;
  /** Why the last order was not confirmed. */
  readonly error: string | undefined;
  /** Offer to order only when it is `ready`. */
  readonly step: CheckoutStep;
}

/** Where the checkout screen goes next: to the confirmation, or to the first field at fault. */
export type CheckoutEffect =
  | { readonly type: 'placed'; readonly orderId: string }
  | { readonly type: 'invalid'; readonly field: keyof Customer };

/** The API takes `name@example`, and `name@example,com`. In a form those are slips of the hand. */
const likelyEmail = /^[^,;<>()]+@([^.,;:<>()]+\.)+[^.,;:<>()]{2,}$/;

const askAgain = 'Nothing has been ordered. Check the total, and place the order again if you agree.';
const noDouble = 'Your cart is kept, and sending it again will not order twice.';

/** Takes the buyer's details, which outlive a restart until the order is placed, and sends the order. */
export class CheckoutViewModel extends ViewModel<CheckoutState, CheckoutEffect> {
  readonly #placeOrder: PlaceOrder;
  readonly #refreshCart: RefreshCart;
  readonly #draft: SavedSlot<Customer>;
  /** What `error` is about, if that can pass: a new total, in cents, or an order that got no answer. */
  #errorAbout: number | 'unconfirmed' | undefined;

  constructor(placeOrder: PlaceOrder, refreshCart: RefreshCart, saved: SavedState) {
    const draft = customerDraft(saved);
    super({
      customer: draft.get() ?? { name: '', email: '' },
      fieldErrors: {},
      sending: false,
      placed: false,
      error: undefined,
      step: placeOrder.step,
    });
    this.#placeOrder = placeOrder;
    this.#refreshCart = refreshCart;
    this.#draft = draft;
  }

  protected override onStart(): void {
    this.onClear(this.#placeOrder.subscribe(() => this.#follow()));
    this.#follow();
  }

  edit(field: keyof Customer, text: string): void {
    const customer = { ...this.state.customer, [field]: text };
    this.update({ customer, fieldErrors: { ...this.state.fieldErrors, [field]: undefined } });
    void this.#draft.set(customer);
  }

  /** Orders at the total that the buyer has accepted. However often it is called, it agrees to no change. */
  place(): Promise<void> {
    return this.#order((customer) => this.#placeOrder.send(customer));
  }

  /** For a screen with one button: a change is told in `error`, and the next call agrees to that total. */
  submit(): Promise<void> {
    return this.#order((customer) => this.#placeOrder.run(customer));
  }

  async #order(send: (customer: Customer) => Promise<Order>): Promise<void> {
    if (this.state.sending || this.state.placed) return;
    const customer = { name: this.state.customer.name.trim(), email: this.state.customer.email.trim() };
    const { lastFound, cart, news } = this.#placeOrder;
    if (lastFound && cart.contents.lines.length === 0) return this.#confirm(lastFound);
    if (this.#flag(faultsOf(customer))) return;

    // The signal is not passed on: an order that has left is seen through, even if the screen closes.
    await this.launch(async () => {
      this.#errorAbout = undefined;
      this.update({ sending: true, error: undefined });
      try {
        const order = await send(customer);
        if (this.cleared) news.placed(order);
        this.#confirm(order);
      } catch (error) {
        await this.#explain(error);
      } finally {
        this.update({ sending: false });
      }
    });
  }

  #confirm(order: Order): void {
    void this.#draft.clear();
    this.update({ placed: true });
    this.emit({ type: 'placed', orderId: order.id });
  }

  /** An error must not outlast its cause, nor name a total that has changed again. */
  #follow(): void {
    const { step, cart, lastFound } = this.#placeOrder;
    const wasChecking = this.state.step === 'checking' && !this.state.sending;
    const waiting = step === 'unconfirmed' || step === 'checking';
    if (typeof this.#errorAbout === 'number') {
      const { change, figures } = cart;
      if (change) this.#ask(change.summary);
      else if (figures.totalCents !== this.#errorAbout) this.update({ error: undefined });
    }
    if (this.#errorAbout === 'unconfirmed' && !waiting) this.update({ error: undefined });
    this.update({ step });
    // With books left in the cart, the buyer is here for those, and not for the earlier order's receipt.
    if (wasChecking && !waiting && lastFound && cart.contents.lines.length === 0) this.#confirm(lastFound);
  }

  #ask(reason: string): void {
    this.#errorAbout = this.#placeOrder.cart.figures.totalCents;
    this.update({ error: `${reason} ${askAgain}` });
  }

  async #explain(error: unknown): Promise<void> {
    const { code, message, refused, fields } = asApiError(error);
    const { step, news } = this.#placeOrder;
    const about = (name: string): string | undefined => fields.find(({ field }) => field === name)?.message;
    if (this.cleared) {
      if (step === 'unconfirmed') news.unconfirmed();
      else news.refused(message);
    } else if (step === 'unconfirmed' || step === 'checking') {
      this.#errorAbout = 'unconfirmed';
      this.update({ error: `${message} ${noDouble}` });
    } else if (!refused) {
      this.update({ error: `${code === 'unreachable' ? 'The order got no answer.' : message} ${noDouble}` });
    } else if (code === 'price-changed' || code === 'coupon-refused') {
      // After `place`, the change still waits in the cart, and the screen shows it from there.
      if (step !== 'changed') this.#ask(message);
    } else if (!this.#flag({ name: about('customer.name'), email: about('customer.email') })) {
      this.update({ error: message });
      // The stock has changed, and the cart should show how.
      await this.#refreshCart.run();
    }
  }

  #flag(fieldErrors: CheckoutState['fieldErrors']): boolean {
    this.update({ fieldErrors });
    const field = (['name', 'email'] as const).find((name) => fieldErrors[name]);
    if (field) this.emit({ type: 'invalid', field });
    return field !== undefined;
  }
}

function faultsOf(customer: Customer): CheckoutState['fieldErrors'] {
  const issues = customerSchema.safeParse(customer).error?.issues ?? [];
  const about = (field: string): string | undefined => issues.find(({ path }) => path[0] === field)?.message;
  return {
    name: about('name'),
    email: about('email') ?? (likelyEmail.test(customer.email) ? undefined : badEmail),
  };
}

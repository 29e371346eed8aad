import { asApiError } from '@quoin/data';
import { ViewModel, type SavedSlot, type SavedState } from 'quoin/view-model';
import * as z from 'zod/mini';
import type { RefreshCart } from '../cart/refresh-cart';
import { badEmail, customerSchema } from './customer-schema';
import type { Customer } from './order';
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
}

/** Where the checkout screen goes next: to the confirmation, or to the first field at fault. */
export type CheckoutEffect =
  | { readonly type: 'placed'; readonly orderId: string }
  | { readonly type: 'invalid'; readonly field: keyof Customer };

const draftSchema = z.object({ name: z.string(), email: z.string() });

/** The API takes `name@example`, and `name@example,com`. In a form those are slips of the hand. */
const likelyEmail = /^[^,;<>()]+@([^.,;:<>()]+\.)+[^.,;:<>()]{2,}$/;

const askAgain = 'Nothing has been ordered. Check the total, and place the order again if you agree.';

/** Takes the buyer's details, which outlive a restart until the order is placed, and sends the order. */
export class CheckoutViewModel extends ViewModel<CheckoutState, CheckoutEffect> {
  readonly #placeOrder: PlaceOrder;
  readonly #refreshCart: RefreshCart;
  readonly #draft: SavedSlot<Customer>;

  constructor(placeOrder: PlaceOrder, refreshCart: RefreshCart, saved: SavedState) {
    const draft = saved.slot('checkout.customer', {
      version: 1,
      parse: (stored) => draftSchema.parse(stored),
    });
    super({
      customer: draft.get() ?? { name: '', email: '' },
      fieldErrors: {},
      sending: false,
      placed: false,
      error: undefined,
    });
    this.#placeOrder = placeOrder;
    this.#refreshCart = refreshCart;
    this.#draft = draft;
  }

  edit(field: keyof Customer, text: string): void {
    const customer = { ...this.state.customer, [field]: text };
    this.update({ customer, fieldErrors: { ...this.state.fieldErrors, [field]: undefined } });
    void this.#draft.set(customer);
  }

  async submit(): Promise<void> {
    if (this.state.sending || this.state.placed) return;
    const customer = { name: this.state.customer.name.trim(), email: this.state.customer.email.trim() };
    if (this.#flag(faultsOf(customer))) return;

    // The signal is not passed on: an order that has left is seen through, even if the screen closes.
    await this.launch(async () => {
      this.update({ sending: true, error: undefined });
      try {
        const order = await this.#placeOrder.run(customer);
        void this.#draft.clear();
        this.update({ placed: true });
        this.emit({ type: 'placed', orderId: order.id });
      } catch (error) {
        await this.#explain(error);
      } finally {
        this.update({ sending: false });
      }
    });
  }

  async #explain(error: unknown): Promise<void> {
    const { code, message, refused, fields } = asApiError(error);
    const about = (name: string): string | undefined => fields.find(({ field }) => field === name)?.message;
    if (!refused) {
      this.update({ error: `${message} Your cart is kept, and sending it again will not order twice.` });
    } else if (code === 'price-changed') {
      this.update({ error: `${message} ${askAgain}` });
    } else if (code === 'coupon-refused') {
      // The new total is on show before the buyer is asked.
      await this.#refreshCart.afterRefusedCoupon();
      this.update({ error: `${message} ${askAgain}` });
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

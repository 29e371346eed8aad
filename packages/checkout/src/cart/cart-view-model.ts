import { asApiError, type Connection, type Shop } from '@quoin/data';
import { ViewModel } from 'quoin/view-model';
import type { OfferRepository } from '../pricing/offer-repository';
import type { Cart } from './cart';
import { summarise, type CartSummary } from './cart-summary';
import type { RefreshCart } from './refresh-cart';

/** The cart, and how the last coupon code fared. */
export interface CartState extends CartSummary {
  readonly checkingCoupon: boolean;
  readonly couponError: string | undefined;
}

/** The cart's screen: quantities, a coupon, and a preview of the price. */
export class CartViewModel extends ViewModel<CartState> {
  readonly #cart: Cart;
  readonly #shop: Shop;
  readonly #offers: OfferRepository;
  readonly #refreshCart: RefreshCart;
  readonly #connection: Connection;
  #couponUnanswered = false;

  constructor(
    cart: Cart,
    shop: Shop,
    offers: OfferRepository,
    refreshCart: RefreshCart,
    connection: Connection,
  ) {
    super({ ...summarise(cart, shop), checkingCoupon: false, couponError: undefined });
    this.#cart = cart;
    this.#shop = shop;
    this.#offers = offers;
    this.#refreshCart = refreshCart;
    this.#connection = connection;
  }

  protected override onStart(): void {
    const show = (): void => this.update(summarise(this.#cart, this.#shop));
    const refresh = (): Promise<void> =>
      this.launch((signal) => this.#refreshCart.run(signal), { key: 'refresh' });
    this.onClear(this.#cart.subscribe(show));
    this.onClear(this.#connection.onRefresh(refresh));
    this.onClear(this.#connection.subscribe(() => this.#forgetOutage()));
    show();
    void refresh();
  }

  /** Zero removes the book. */
  setQuantity(bookId: string, quantity: number): void {
    this.#cart.setQuantity(bookId, quantity);
  }

  /** The buyer's yes to `change`. Pass the total that the screen showed. */
  acceptChange(totalCents: number): void {
    this.#cart.accept(totalCents);
  }

  /** Applies a code that was typed and left, and resolves to whether the buyer can go on to the checkout. */
  async readyToCheckOut(typedCode: string): Promise<boolean> {
    if (typedCode.trim() !== '' && !this.state.coupon) {
      await this.applyCoupon(typedCode);
      const { coupon } = summarise(this.#cart, this.#shop);
      if (!coupon || coupon.refusal) return false;
    }
    return !this.cleared && this.state.obstacle === undefined;
  }

  applyCoupon(text: string): Promise<void> {
    const code = text.trim();
    const work = async (signal: AbortSignal): Promise<void> => {
      this.update({ checkingCoupon: true, couponError: undefined });
      this.#couponUnanswered = false;
      let couponError: string | undefined;
      try {
        const coupon = await this.#offers.findCoupon(code, signal);
        if (coupon) this.#cart.setCoupon(coupon);
        else couponError = code ? `${this.#shop.name} has no coupon “${code}”.` : 'Enter a coupon code.';
      } catch (error) {
        couponError = asApiError(error).message;
        this.#couponUnanswered = true;
      }
      this.update({ checkingCoupon: false, couponError });
    };
    return this.launch(work, { key: 'coupon' });
  }

  removeCoupon(): void {
    this.#cart.setCoupon(undefined);
  }

  #forgetOutage(): void {
    if (this.#couponUnanswered && this.#connection.state === 'online')
      this.update({ couponError: undefined });
  }
}

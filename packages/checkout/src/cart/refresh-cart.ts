import { asApiError, type Catalogue } from '@quoin/data';
import type { OfferRepository } from '../pricing/offer-repository';
import type { Cart } from './cart';

/** Brings a cart's prices, stock and offers up to date. What cannot be fetched stays as it was. */
export class RefreshCart {
  readonly #cart: Cart;
  readonly #catalogue: Catalogue;
  readonly #offers: OfferRepository;

  constructor(cart: Cart, catalogue: Catalogue, offers: OfferRepository) {
    this.#cart = cart;
    this.#catalogue = catalogue;
    this.#offers = offers;
  }

  async run(signal?: AbortSignal): Promise<void> {
    const cart = this.#cart;
    cart.reprice();
    const requests = [
      this.#offers.promotions(signal).then((promotions) => cart.setPromotions(promotions)),
      this.#refreshCoupon(signal),
      ...cart.contents.lines.map(async ({ book }) => {
        cart.updateBook((await this.#catalogue.find(book.id, signal)) ?? { ...book, stock: 0 });
      }),
    ];
    await Promise.all(requests.map((request) => request.catch(asApiError)));
  }

  async #refreshCoupon(signal?: AbortSignal): Promise<void> {
    const code = this.#cart.contents.coupon?.code;
    if (!code) return;
    const coupon = await this.#offers.findCoupon(code, signal);
    // The buyer may have changed the coupon meanwhile.
    if (this.#cart.contents.coupon?.code === code) this.#cart.updateCoupon(coupon);
  }
}

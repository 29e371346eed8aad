import { readableItems, type ApiClient } from '@quoin/data';
import type { Offer } from './offer';
import type { OfferRepository } from './offer-repository';
import { offerSchema } from './offer-schema';

/** A shop's offers, from the API. */
export class HttpOffers implements OfferRepository {
  readonly #api: ApiClient;

  constructor(api: ApiClient) {
    this.#api = api;
  }

  promotions(signal?: AbortSignal): Promise<readonly Offer[]> {
    return this.#api.get('promotions', readableItems(offerSchema), signal);
  }

  findCoupon(code: string, signal?: AbortSignal): Promise<Offer | undefined> {
    return this.#api.find('coupons', code, offerSchema, signal);
  }
}

import type { Shop, Shops } from '@quoin/data';

/** Makes links that open in the current shop, on any device. */
export class ShopLinks {
  readonly #shops: Shops;
  readonly #shop: Shop;

  constructor(shops: Shops, shop: Shop) {
    this.#shops = shops;
    this.#shop = shop;
  }

  to(path: string): string {
    return this.#shops.linkIn(this.#shop, path);
  }
}

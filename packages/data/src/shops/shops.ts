import * as z from 'zod/mini';
import type { ApiClient } from '../api/api-client';
import { readableItems } from '../api/readable-items';
import { currencySchema } from '../money';
import type { DeviceStore } from '../storage/device-store';
import type { Stored } from '../storage/stored';
import type { Shop } from './shop';

const shopSchema = z.object({
  id: z.string(),
  name: z.string(),
  currency: currencySchema,
  locale: z.string().check(z.regex(/^[a-z]{2,3}(-[A-Z][a-z]{3})?(-([A-Z]{2}|\d{3}))?$/)),
});

interface Directory {
  readonly shops: readonly Shop[];
  /** The shop that the API selects when a request names none. */
  readonly defaultId?: string;
  readonly chosenId?: string;
}

/** The shops that the API serves, and which of them the buyer is in. */
export class Shops {
  readonly #api: ApiClient;
  readonly #directory: Stored<Directory>;

  private constructor(api: ApiClient, directory: Stored<Directory>) {
    this.#api = api;
    this.#directory = directory;
  }

  static async open(api: ApiClient, store: DeviceStore): Promise<Shops> {
    const directory = await store.open<Directory>({
      key: 'bookshop.shops',
      version: 1,
      schema: z.object({
        shops: z.array(shopSchema),
        defaultId: z.optional(z.string()),
        chosenId: z.optional(z.string()),
      }),
      empty: { shops: [] },
      whenDamaged: 'Your choice of shop could not be read.',
    });
    return new Shops(api, directory);
  }

  get all(): readonly Shop[] {
    return this.#directory.value.shops;
  }

  /** The chosen shop while it exists, or else the default one. Unknown until the API has answered once. */
  get current(): Shop | undefined {
    const { shops, chosenId, defaultId } = this.#directory.value;
    return shops.find(({ id }) => id === chosenId) ?? shops.find(({ id }) => id === defaultId);
  }

  /** A screen's path as a link that opens in this shop on any device, whichever shop that device is in. */
  linkIn(shop: Shop, path: string): string {
    return `/shops/${shop.id}${path}`;
  }

  choose(id: string): void {
    if (!this.all.some((shop) => shop.id === id)) throw new Error(`There is no shop with the id "${id}".`);
    void this.#directory.set({ ...this.#directory.value, chosenId: id });
  }

  /** Asks the API for its shops, and returns the current one. */
  async refresh(signal?: AbortSignal): Promise<Shop> {
    const [items, selected] = await Promise.all([
      this.#api.get('shops', readableItems(shopSchema), signal),
      this.#api.get('shop', shopSchema, signal),
    ]);
    void this.#directory.set({ ...this.#directory.value, shops: items, defaultId: selected.id });
    return this.current ?? selected;
  }
}

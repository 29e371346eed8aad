import { asApiError, type ApiClient, type DeviceStore, type Log, type Shop, type Stored } from '@quoin/data';
import * as z from 'zod/mini';
import type { Section } from './layout';

const sectionSchema = z.object({
  id: z.string(),
  type: z.string(),
  title: z.string(),
  text: z.optional(z.string()),
  source: z.object({ q: z.optional(z.string()), genre: z.optional(z.string()), limit: z.optional(z.int()) }),
});

// Sections are checked one by one, so that a newer kind with another shape does not spoil the rest.
const layoutSchema = z.object({ version: z.literal(1), sections: z.array(z.unknown()) });

/** The home screen of an app that has no layout, or none that it can draw. */
export const fallback: readonly Section[] = [{ id: 'all', type: 'list', title: 'All books', source: {} }];

/** A shop's home layout: the last good one that the server sent. */
export class Layouts {
  readonly #api: ApiClient;
  readonly #log: Log;
  readonly #sections: Stored<readonly Section[]>;

  private constructor(api: ApiClient, log: Log, sections: Stored<readonly Section[]>) {
    this.#api = api;
    this.#log = log;
    this.#sections = sections;
  }

  static async open(api: ApiClient, store: DeviceStore, shop: Shop, log: Log): Promise<Layouts> {
    const sections = await store.open<readonly Section[]>({
      key: `bookshop.${shop.id}.layout`,
      version: 1,
      schema: z.array(sectionSchema),
      empty: [],
      whenDamaged: 'The home screen saved on this device could not be read, and will be fetched again.',
    });
    return new Layouts(api, log, sections);
  }

  /** A plain list of books, until the server has sent something better. */
  get sections(): readonly Section[] {
    return this.#sections.value.length > 0 ? this.#sections.value : fallback;
  }

  subscribe(listener: () => void): () => void {
    return this.#sections.subscribe(listener);
  }

  /** Fetches the layout, but waits for it only when the device has none to show meanwhile. */
  async prepare(): Promise<void> {
    const refreshed = this.refresh();
    if (this.sections === fallback) await refreshed;
  }

  async refresh(): Promise<void> {
    try {
      const layout = await this.#api.get('layout', layoutSchema);
      const sections = layout.sections.flatMap((raw, index) => {
        const { data } = sectionSchema.safeParse(raw);
        if (!data) this.#log.warn(`Skipped home section ${index + 1}: this app cannot read it.`);
        return data ? [data] : [];
      });
      if (sections.length > 0) void this.#sections.set(sections);
    } catch (error) {
      this.#log.warn(`Kept the last good home layout. ${asApiError(error).message}`);
    }
  }
}

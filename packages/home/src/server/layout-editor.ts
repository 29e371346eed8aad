import { Refusal } from '@quoin/data/server';
import type { Layout } from '../layout/layout';
import type { LayoutStore } from './layout-store';
import { misspeltType } from './misspelt-type';
import { standardLayout } from './standard-layout';

/** Reads and replaces one shop's home layout. */
export class LayoutEditor {
  readonly #store: LayoutStore;

  constructor(store: LayoutStore) {
    this.#store = store;
  }

  async current(): Promise<Layout> {
    return (await this.#store.read()) ?? standardLayout;
  }

  async publish(layout: Layout): Promise<void> {
    const ids = layout.sections.map(({ id }) => id);
    const repeat = ids.findIndex((id, index) => ids.indexOf(id) < index);
    if (repeat >= 0) {
      throw new Refusal('invalid-request', `Two sections have the id "${ids[repeat]}".`, {
        field: `sections.${repeat}.id`,
      });
    }
    for (const [index, { type }] of layout.sections.entries()) {
      const meant = misspeltType(type);
      if (!meant) continue;
      throw new Refusal('invalid-request', `No app draws the type "${type}". Did you mean "${meant}"?`, {
        field: `sections.${index}.type`,
      });
    }
    await this.#store.write(layout);
  }
}

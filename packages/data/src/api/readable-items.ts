import * as z from 'zod/mini';
import type { Schema } from '../schema';

/** Checks a list's `items` one by one, so that one which this app cannot read does not spoil the rest. */
export function readableItems<T>(item: z.ZodMiniType<T>): Schema<T[]> {
  const list = z.object({ items: z.array(z.unknown()) });
  return {
    parse: (answer) =>
      list.parse(answer).items.flatMap((raw) => {
        const { success, data } = item.safeParse(raw);
        return success ? [data] : [];
      }),
  };
}

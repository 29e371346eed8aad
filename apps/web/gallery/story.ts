import { DeviceStorage, Http, Log, Sharing, value, type ModuleEntry } from '@quoin/bookshop';
import { books, coupon, layout, order, otherShop, shop } from './samples';

/** One screen in one state. The app above the platform is the real one, so a story cannot show what it would not. */
export interface Story {
  readonly path: string;
  /** Text that is on show once the state is reached. */
  readonly shows: string;
  /** What the device has stored for the shop, by the last part of the key. */
  readonly stored?: Readonly<Record<string, unknown>>;
  /** Answers in place of the usual ones, by the path after `/api/`. `*` stands for every path not named. */
  readonly answers?: Readonly<Record<string, Answer>>;
  /** What the visitor does first: presses the control with this text, or types in the field with this label. */
  readonly steps?: readonly (string | readonly [label: string, text: string])[];
  /** For the very first start, when the device knows no shop. */
  readonly firstStart?: boolean;
}

/** A body, a problem with its `status` as a number, no answer yet, or no connection. */
export type Answer = object | 'pending' | 'offline';

export function problem(status: number, code: string, detail: string, facts: object = {}): Answer {
  return { status, code, detail, ...facts };
}

export const page = (...items: object[]): object => ({ items, nextCursor: null });

const usual: Readonly<Record<string, Answer>> = {
  shop,
  shops: { items: [shop, otherShop] },
  layout,
  promotions: { items: [] },
  books: page(...books),
  ...Object.fromEntries(books.map((book) => [`books/${book.id}`, book])),
  'coupons/WELCOME': coupon,
  [`orders/${order.id}`]: order,
  'staff/orders': page(order),
  'staff/off-sale': { items: [] },
};

/** A story's platform: storage in memory, and scripted answers in place of the API. */
export function platformOf({ stored = {}, answers = {}, firstStart }: Story): ModuleEntry[] {
  const disk = new Map<string, string>();
  const store = (key: string, value: unknown): unknown =>
    disk.set(`bookshop.${key}`, JSON.stringify({ version: 1, value }));
  if (!firstStart) store('shops', { shops: [shop, otherShop], defaultId: shop.id });
  for (const [name, value] of Object.entries(stored)) store(`${shop.id}.${name}`, value);

  const http: Http = async (url) => {
    const path = url.replace(/^\/api\/|\?.*/g, '');
    const answer =
      answers[path] ?? answers['*'] ?? usual[path] ?? problem(404, 'not-found', 'There is no such thing.');
    if (answer === 'offline') throw new TypeError('Failed to fetch');
    if (answer === 'pending') return new Promise(() => {});
    const status = 'status' in answer && typeof answer.status === 'number' ? answer.status : 200;
    return { status, text: async () => JSON.stringify(answer) };
  };
  return [
    value(DeviceStorage, {
      getItem: (key) => disk.get(key) ?? null,
      setItem: (key, text) => void disk.set(key, text),
    }),
    value(Http, http),
    value(Log, { warn() {} }),
    value(Sharing, { share: () => Promise.reject(new Error('The gallery shares nothing.')) }),
  ];
}

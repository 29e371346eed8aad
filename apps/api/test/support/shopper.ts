import { randomUUID } from 'node:crypto';
import type { Exchange } from './openapi';
import type { Api } from './start-api.cjs';

export const customer = { name: 'A. Reader', email: 'reader@example.com' };

interface Options {
  method?: string;
  headers?: Record<string, string>;
  /** Sent as JSON, unless it is text or bytes already. */
  body?: unknown;
}

/** Calls the API as a client of one shop. `check` sees every exchange. */
export function shopper(api: Pick<Api, 'url'> & { check?(exchange: Exchange): void }, shop = 'us') {
  async function send(
    path: string,
    { body, headers, method = body === undefined ? 'GET' : 'POST' }: Options = {},
  ) {
    const response = await fetch(`${api.url}/api${path}`, {
      method,
      headers: { 'X-Tenant-Id': shop, 'Content-Type': 'application/json', ...headers },
      body: typeof body === 'string' || body instanceof Uint8Array ? body : JSON.stringify(body),
    });
    const answer = {
      status: response.status,
      headers: response.headers,
      body: (await response.json()) as any,
    };
    api.check?.({ ...answer, method, path, sent: body, type: response.headers.get('Content-Type') });
    return answer;
  }
  const get = async (path: string) => (await send(path)).body;
  return {
    send,
    get,
    stock: async (bookId: string): Promise<number> => (await get(`/books/${bookId}`)).stock,
    /** Orders these quantities, by the books' ids. */
    order: (
      books: Record<string, number>,
      { key = randomUUID() as string, headers, ...rest }: Record<string, any> = {},
    ) =>
      send('/orders', {
        headers: { 'Idempotency-Key': key, ...headers },
        body: {
          items: Object.entries(books).map(([bookId, quantity]) => ({ bookId, quantity })),
          customer,
          ...rest,
        },
      }),
    /** Calls the routes under `/staff` with a token. */
    staff: (token: string) => (method: string, path: string, body?: unknown) =>
      send(`/staff${path}`, { method, body, headers: { Authorization: `Bearer ${token}` } }),
    addCoupon: (token: string, coupon: object) =>
      send('/staff/coupons', {
        headers: { Authorization: `Bearer ${token}` },
        body: { label: 'A test', rule: { type: 'fixed', amountCents: 100 }, ...coupon },
      }),
  };
}

/** How many of the answers have each status. */
export function tally(answers: { status: number }[]) {
  const counts: Record<number, number> = {};
  for (const { status } of answers) counts[status] = (counts[status] ?? 0) + 1;
  return counts;
}

export const times = <T>(count: number, call: (index: number) => Promise<T>) =>
  Promise.all(Array.from({ length: count }, (_, index) => call(index)));

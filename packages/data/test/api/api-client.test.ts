import { afterEach, expect, test, vi } from 'vitest';
import { Device, never, problem, Reply } from '../device';
import { bookSchema } from '../../src/books/book-schema';
import { ApiClient } from '../../src/api/api-client';
import { Connection } from '../../src/api/connection';

function setUp() {
  const device = new Device();
  const connection = new Connection();
  return { device, connection, api: new ApiClient(device.http, 'http://shop.test', connection) };
}

afterEach(() => void vi.useRealTimers());

test("a shop's client names the shop, and an id stays one part of the path", async () => {
  const { device, api } = setUp();
  expect(await api.forShop('de').find('books', '../shops?x', bookSchema)).toBeUndefined();
  expect(await api.find('books', '..', bookSchema)).toBeUndefined();
  expect(device.calls).toMatchObject([{ path: 'books/..%2Fshops%3Fx', headers: { 'X-Tenant-Id': 'de' } }]);
});

test.each([
  ['a 4xx problem', problem(429, 'slow-down'), 'slow-down', true, 'failing'],
  ['a 404', problem(404, 'not-found'), 'not-found', true, 'online'],
  ['a 503 problem', problem(503, 'unavailable'), 'unavailable', false, 'offline'],
  ["a proxy's error page", new Reply(502, '<html>'), 'unreachable', false, 'offline'],
  ['a 500 problem', problem(500, 'internal'), 'internal', false, 'failing'],
  ['an answer of the wrong shape', { id: 1 }, 'bad-response', false, 'failing'],
])(
  '%s gives an error that says whether the request was refused',
  async (_, answer, code, refused, status) => {
    const { device, api, connection } = setUp();
    device.routes.books = () => answer;
    await expect(api.get('books', bookSchema)).rejects.toMatchObject({ code, refused });
    expect(connection.state).toBe(status);
  },
);

test('a refused write is left to its own screen to explain', async () => {
  const { device, api, connection } = setUp();
  device.routes.orders = () => problem(409, 'out-of-stock');
  await expect(api.post('orders', {}, bookSchema, {})).rejects.toMatchObject({
    code: 'out-of-stock',
    refused: true,
  });
  expect(connection.state).toBe('online');
});

test('a server that never answers is unreachable after ten seconds', async () => {
  vi.useFakeTimers();
  const { device, api, connection } = setUp();
  device.routes.books = never;
  const failure = api.get('books', bookSchema).catch((error) => error);
  await vi.advanceTimersByTimeAsync(10_000);
  expect(await failure).toMatchObject({ code: 'unreachable', refused: false });
  expect(connection.state).toBe('offline');
});

test('a request that its caller aborts does not count as being offline', async () => {
  const { device, api, connection } = setUp();
  device.routes.books = never;
  const controller = new AbortController();
  const request = api.get('books', bookSchema, controller.signal);
  controller.abort();
  await expect(request).rejects.toMatchObject({ name: 'AbortError' });
  expect(connection.state).toBe('online');
});

import { randomUUID } from 'node:crypto';
import { createContainer, defineModule, factory, property, scoped, single, singleAsync } from 'quoin';
import { supplied, token, within, type Container, type ModuleEntry } from 'quoin';
import { onePerProcess, requestScope } from 'quoin/next';
import { createTenants, TenantId, TenantScope } from 'quoin/tenancy';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

let name: string;
let log: string[];
beforeEach(() => void ([name, log] = [randomUUID(), []]));
afterEach(() => void vi.unstubAllEnvs());

const containerOf = (entries: ModuleEntry[], url = 'a'): Container =>
  createContainer({ modules: [defineModule('app', entries)], properties: { url } });

/** An application's modules as one bundle has them: with classes that no other bundle knows. */
function copy(url?: string) {
  class Logger {}
  class Pool {
    constructor(
      readonly url: string,
      _logger: Logger,
    ) {
      log.push(`open ${url}`);
    }
    [Symbol.asyncDispose] = async () => void log.push(`close ${this.url}`);
  }
  const app = containerOf(
    [single(Logger), onePerProcess(name, single(Pool, [property('url'), Logger]))],
    url,
  );
  return { app, pool: app.get(Pool) };
}

test('containers share the instance, the last to close closes it, and a later one builds another', async () => {
  const [page, route] = [copy(), copy()];
  expect(page.pool).toBe(route.pool);
  await page.app.close();
  expect(log).toEqual(['open a']);
  await route.app.close();
  copy();
  expect(log).toEqual(['open a', 'close a', 'open a']);
});

test('another name, or another plain dependency, is another instance', () => {
  copy('a');
  copy('b');
  name = randomUUID();
  copy('a');
  expect(log).toEqual(['open a', 'open b', 'open a']);
});

test('a plain value counts within an object of dependencies too, where an instance does not', () => {
  const poolAt = (url: string) => {
    class Logger {}
    const Pool = token('Pool').of<{ url: string }>();
    const pool = single(Pool, [{ url: property('url'), logger: Logger }], ({ url }) => ({ url }));
    return containerOf([single(Logger), onePerProcess(name, pool)], url).get(Pool);
  };
  expect(poolAt('a')).toBe(poolAt('a'));
  expect(poolAt('b')).toEqual({ url: 'b' });
});

test.each([
  [
    'throws on unknown names',
    () => {
      throw new Error('No such setting.');
    },
  ],
  ['has a function for every name', () => () => log.push('called')],
])('closing leaves alone an instance that %s', async (_how, get) => {
  const Odd = token('Odd').of<object>();
  const odd = single(Odd, [], () => new Proxy({}, { get }));
  const app = containerOf([onePerProcess(name, odd)]);
  app.get(Odd);
  await app.close();
  expect(log).toEqual([]);
});

test('under next dev, the instance outlives the containers that an edit closes', async () => {
  vi.stubEnv('NODE_ENV', 'development');
  await copy().app.close();
  copy();
  expect(log).toEqual(['open a']);
});

test('overlapping containers wait for one async creation, and try again after it has failed', async () => {
  const open = vi
    .fn<() => Promise<string>>()
    .mockRejectedValueOnce(new Error('refused'))
    .mockResolvedValue('pool');
  const copies = [1, 2].map(() => {
    const Pool = token('Pool').of<string>();
    const app = containerOf([
      onePerProcess(
        name,
        singleAsync(Pool, [], open).onClose((pool) => log.push(pool)),
      ),
    ]);
    return { app, get: () => app.getAsync(Pool).catch((error) => error.cause.message) };
  });
  const getAll = () => Promise.all(copies.map(({ get }) => get()));
  expect([await getAll(), await getAll()].flat()).toEqual(['refused', 'refused', 'pool', 'pool']);
  await Promise.all(copies.map(({ app }) => app.close()));
  expect([open.mock.calls.length, log]).toEqual([2, ['pool']]);
});

test('a scoped definition is one for each tenant, though it does not depend on the tenant', async () => {
  const Cache = token('Cache').of<{ args: unknown[] }>();
  const cache = scoped(Cache, [], (...args) => ({ args }));
  const [page, route] = [1, 2].map(() =>
    createTenants(containerOf([within(TenantScope, [supplied(TenantId), onePerProcess(name, cache)])]), {
      ids: ['de', 'uk'],
    }),
  );
  const cacheIn = (tenants: typeof page, id: string) => tenants!.run(id, (scope) => scope.get(Cache));
  expect(await cacheIn(page, 'de')).toBe(await cacheIn(route, 'de'));
  expect(await cacheIn(page, 'de')).not.toBe(await cacheIn(route, 'uk'));
  expect(await cacheIn(page, 'de')).toEqual({ args: [] });
});

test.each([
  ['no name', () => onePerProcess(single(Map) as never, undefined as never), 'takes a name and a definition'],
  ['a factory', () => onePerProcess('maps', factory(Map)), 'cannot share the factory Map'],
  [
    'a container, not a function',
    () => requestScope(containerOf([]) as never, TenantScope),
    'takes a function',
  ],
])('%s is refused with the cure', (_what, attempt, message) => {
  expect(attempt).toThrow(message);
});

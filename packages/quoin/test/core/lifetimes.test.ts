import { AsyncLocalStorage } from 'node:async_hooks';
import { defineScope, factory, lazy, provider, scoped, single, singleAsync, supplied, within } from 'quoin';
import { currentScope, runInScope } from 'quoin/node';
import { createTenants, TenantId, TenantScope } from 'quoin/tenancy';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { containerOf, fail, gate, key, never, rejection, settled, thrown } from './support';

const [A, B, C] = [key('A'), key('B'), key('C')];
const Request = defineScope('request');

describe('close({ timeoutMs })', () => {
  test('names each hook that has not ended, in scopes too, and still calls the rest', async () => {
    const closed: string[] = [];
    const container = containerOf([
      single(A, [], Object).onClose(() => closed.push('a')),
      single(B, [A], Object).onClose(never),
      within(Request, [scoped(C, [B], Object).onClose(never)]),
    ]);
    container.createScope(Request).get(C);
    const { code, message } = await rejection(container.close({ timeoutMs: 10 }));
    expect(code).toBe('CLOSE_TIMED_OUT');
    expect(message).toMatch(/hook of C in "test" had not ended[^]*hook of B in "test" had not ended/);
    expect(closed).toEqual(['a']);
  });

  test('names a creation that has not ended, and closes its instance when it comes', async () => {
    const [late, closed] = [gate<string>(), gate<string>()];
    const container = containerOf([singleAsync(A, [], () => late.promise).onClose(closed.open)]);
    container.getAsync(A).catch(() => {});
    await settled();
    expect((await rejection(container.close({ timeoutMs: 0 }))).message).toContain('the creation of A');
    late.open('pool');
    expect(await closed.promise).toBe('pool');
  });
});

test('closing during start-up begins nothing more', async () => {
  const [db, began] = [gate(), [] as string[]];
  const container = containerOf([
    singleAsync(A, [], () => db.promise),
    singleAsync(B, [A], async () => began.push('b')),
  ]);
  const starting = container.start();
  await settled();
  const closing = container.close();
  db.open();
  await Promise.all([closing, rejection(starting)]);
  expect(began).toEqual([]);
});

test('a look-up in a close hook works through a lazy, and otherwise says what to do', async () => {
  const seen: unknown[] = [];
  const container = containerOf([
    single(A, [], () => 'a'),
    single(B, [lazy(A)], (a) => ({ a })).onClose(({ a }) =>
      seen.push(a(), thrown(() => container.get(A)).message),
    ),
  ]);
  container.get(B);
  await container.close();
  expect(seen).toEqual(['a', expect.stringContaining('list what a close hook needs in deps')]);
});

describe('what was built later than its holder', () => {
  async function order(entries: (closes: (name: string) => () => unknown) => any[]) {
    const closed: string[] = [];
    const container = containerOf(entries((name) => () => closed.push(name)));
    container.get(A).later();
    await container.close();
    return closed.join('');
  }
  const holds = (later: unknown) => ({ later });

  test('closes after it, with what it needs in turn', async () => {
    const closed = await order((closes) => [
      single(A, [lazy(B)], holds).onClose(closes('a')),
      single(B, [C], () => ({})).onClose(closes('b')),
      single(C, [], () => ({})).onClose(closes('c')),
    ]);
    expect(closed).toBe('abc');
  });

  test("closes after it when it is a provider's", async () => {
    const closed = await order((closes) => [
      single(A, [provider(B)], holds).onClose(closes('a')),
      factory(B, [], () => ({})).onClose(closes('b')),
    ]);
    expect(closed).toBe('ab');
  });

  test('closes first if it depends on the holder', async () => {
    const closed = await order((closes) => [
      single(A, [lazy(B)], holds).onClose(closes('a')),
      single(B, [A], () => ({})).onClose(closes('b')),
    ]);
    expect(closed).toBe('ba');
  });
});

describe('a definition is built in the async context of its owner', () => {
  const theirs = new AsyncLocalStorage<string>();
  /** What a timer made by the definition would find. */
  const seenByTimer = () => ({
    seen: new Promise((resolve) => setTimeout(() => resolve([theirs.getStore(), scopeOrNone()]))),
  });
  const scopeOrNone = () => {
    try {
      return currentScope()?.kind?.name;
    } catch {
      return undefined;
    }
  };

  test.each([
    ['sync', single(A, [], seenByTimer), {}],
    ['async', singleAsync(A, [], async () => (await settled(), seenByTimer())), {}],
    ['watched', single(A, [], seenByTimer), { extensions: [{ id: 'watcher', onEvent: () => {} }] }],
  ])('a %s single keeps nothing of the request that first asked', async (_, definition, options) => {
    const container = containerOf([definition, within(Request, [scoped(B, [A], seenByTimer)])], options);
    const scope = container.createScope(Request);
    const own = await theirs.run('request 1', () => runInScope(scope, () => scope.getAsync(B)));
    expect(await container.get(A).seen).toEqual([undefined, undefined]);
    expect(await own.seen).toEqual(['request 1', 'request']);
  });

  test("a tenant's service keeps its tenant, and nothing of its first request", async () => {
    const Visit = defineScope('visit', { parent: TenantScope });
    const tenants = createTenants(
      containerOf([within(TenantScope, [supplied(TenantId), scoped(A, [], seenByTimer)])]),
      { ids: ['north'] },
    );
    const built = await theirs.run('request 1', () =>
      tenants.run('north', (tenant) => {
        const scope = tenant.createScope(Visit);
        return runInScope(scope, () => scope.get(A));
      }),
    );
    expect(await built.seen).toEqual([undefined, 'tenant']);
  });
});

test('a container and its scopes work where process.getBuiltinModule exists and throws, as on the edge', () => {
  const builtins = vi.spyOn(process, 'getBuiltinModule').mockImplementation(fail(new Error('not supported')));
  onTestFinished(() => builtins.mockRestore());
  const container = containerOf([single(A, [], () => 'a'), within(Request, [scoped(B, [A], (a) => a)])]);
  expect(container.createScope(Request, { id: 'one' }).get(B)).toBe('a');
});

import { afterEach, describe, expect, it, vi } from 'vitest';
import { aMoment, gate } from '../../hosts/http/client';
import { createContainer, defineModule, scoped, supplied, within } from '../../../src/index';
import { currentScope, runInScope } from '../../../src/hosts/node';
import {
  createTenants,
  TenantId,
  tenantOf,
  TenantScope,
  type TenantsOptions,
} from '../../../src/features/tenancy/index';

class Ledger {
  constructor(readonly tenant: string) {}
}

function setUp(options: TenantsOptions = {}, closing: (id: string) => unknown = () => {}) {
  const log: string[] = [];
  const ledger = scoped(Ledger, [TenantId], (id) => (log.push(`+${id}`), new Ledger(id))).onClose(
    async ({ tenant }) => {
      await closing(tenant);
      log.push(`-${tenant}`);
    },
  );
  const container = createContainer({
    modules: [defineModule('app', [within(TenantScope, [supplied(TenantId), ledger])])],
  });
  const tenants = createTenants(container, { exists: () => true, ...options });
  const use = (id: string) => tenants.run(id, (scope) => scope.get(Ledger));
  return { container, tenants, log, use };
}

afterEach(() => void vi.useRealTimers());

describe('opening', () => {
  it('opens a tenant once for ten callers at once, and asks about it once', async () => {
    const exists = vi.fn(() => aMoment().then(() => true));
    const { use, log } = setUp({ exists });
    const ledgers = await Promise.all(Array.from({ length: 10 }, () => use('a')));
    await use('a');
    expect([new Set(ledgers).size, exists.mock.calls.length, log]).toEqual([1, 1, ['+a']]);
  });

  it('remembers neither that a tenant is unknown nor that the directory failed', async () => {
    const exists = vi
      .fn()
      .mockReturnValueOnce(false)
      .mockRejectedValueOnce(new Error('down'))
      .mockReturnValue(true);
    const { use, log } = setUp({ exists });
    await expect(use('a')).rejects.toMatchObject({ code: 'TENANT_UNKNOWN', status: 404 });
    await expect(use('a')).rejects.toThrow('down');
    expect(log).toEqual([]);
    expect((await use('a')).tenant).toBe('a');
  });

  it.each([
    [undefined, 'TENANT_MISSING'],
    ['', 'TENANT_MISSING'],
    ['a'.repeat(64), 'TENANT_INVALID'],
    ['../a', 'TENANT_INVALID'],
    ['a\n', 'TENANT_INVALID'],
    ['-a', 'TENANT_INVALID'],
    [7, 'TENANT_INVALID'],
  ])('refuses the id %j before the directory sees it', async (id, code) => {
    const exists = vi.fn();
    await expect(setUp({ exists }).use(id as string)).rejects.toMatchObject({ code, status: 400 });
    expect(exists).not.toHaveBeenCalled();
  });

  it.each(['__proto__', 'constructor', 'a'.repeat(63)])('treats %s as any other id', async (id) => {
    expect((await setUp().use(id)).tenant).toBe(id);
    await expect(setUp({ ids: [], exists: undefined }).use(id)).rejects.toMatchObject({ status: 404 });
  });

  it.each([{ exists: undefined }, { maxLive: -1 }, { idleMs: NaN }])('refuses the options %o', (options) => {
    expect(() => setUp(options)).toThrow(expect.objectContaining({ code: 'INVALID_TENANCY_OPTION' }));
  });

  it('works when no module declares TenantId', async () => {
    const tenants = createTenants(createContainer({ modules: [] }), { ids: ['a'] });
    expect(await tenants.run('a', tenantOf)).toBe('a');
    expect(tenantOf(tenants.container)).toBeUndefined();
  });
});

describe('eviction', () => {
  it('closes the least recently used of the idle tenants over maxLive', async () => {
    const { use, log } = setUp({ maxLive: 2 });
    for (const id of 'abac') await use(id);
    await vi.waitFor(() => expect(log).toEqual(['+a', '+b', '+c', '-b']));
  });

  it('never closes a tenant in use, however often another lease is released', async () => {
    const { tenants, use, log } = setUp({ maxLive: 0, idleMs: 0 });
    const [held, other] = [await tenants.lease('a'), await tenants.lease('a')];
    held.scope.get(Ledger);
    other.release();
    other.release();
    await use('b');
    await aMoment();
    expect(log).toEqual(['+a', '+b', '-b']);
    held.release();
    await vi.waitFor(() => expect(log).toContain('-a'));
  });

  it('closes a tenant idleMs after its last use', async () => {
    vi.useFakeTimers();
    const { use, log } = setUp({ idleMs: 1000 });
    await use('a');
    await use('b');
    await vi.advanceTimersByTimeAsync(600);
    await use('a');
    await vi.advanceTimersByTimeAsync(999);
    expect(log).toEqual(['+a', '+b', '-b']);
    await vi.advanceTimersByTimeAsync(1);
    expect(log.at(-1)).toBe('-a');
    expect(vi.getTimerCount()).toBe(0);
  });

  it('sets no timer that keeps the process alive', async () => {
    const timers = vi.spyOn(globalThis, 'setTimeout');
    await setUp().use('a');
    expect(timers.mock.results.map(({ value }) => value.hasRef())).toEqual([false]);
    timers.mockRestore();
  });

  it('lets an evicted tenant finish closing before it opens again', async () => {
    const closing = gate();
    const { use, log } = setUp({ maxLive: 0 }, () => closing);
    await use('a');
    const again = use('a');
    await aMoment();
    closing.open();
    await again;
    expect(log.slice(0, 3)).toEqual(['+a', '-a', '+a']);
  });

  it('reports a failure to close, and opens the tenant again', async () => {
    const onCloseError = vi.fn();
    const { use } = setUp({ maxLive: 0, onCloseError }, () => Promise.reject(new Error('stuck')));
    const first = await use('a');
    expect(await use('a')).not.toBe(first);
    expect(onCloseError).toHaveBeenCalledWith(expect.objectContaining({ code: 'CLOSE_FAILED' }), 'a');
  });

  it('replaces a scope that a job closed itself', async () => {
    const { tenants, use } = setUp();
    await tenants.run('a', (scope) => scope.close());
    expect((await use('a')).tenant).toBe('a');
  });
});

describe('adding, retiring and closing', () => {
  it('admits an added tenant and refuses a retired one, whatever the directory says', async () => {
    const { tenants, use, log } = setUp({ exists: (id) => id === 'old' });
    tenants.add('new');
    await use('new');
    await use('old');
    await tenants.retire('old');
    expect(log).toEqual(['+new', '+old', '-old']);
    await expect(use('old')).rejects.toMatchObject({ code: 'TENANT_UNKNOWN' });
    tenants.add('old');
    expect((await use('old')).tenant).toBe('old');
  });

  it.each([
    ['retire', 'TENANT_UNKNOWN'],
    ['close', 'TENANTS_CLOSED'],
  ] as const)('opens nothing when %s comes while the directory is being asked', async (end, code) => {
    const answer = gate();
    const { tenants, use } = setUp({ exists: () => answer.then(() => true) });
    const used = use('a');
    await tenants[end]('a');
    answer.open();
    await expect(used).rejects.toMatchObject({ code });
  });

  it('waits on closing for the jobs under way, and leaves the container open', async () => {
    const { container, tenants, log } = setUp();
    const [started, resume] = [gate(), gate()];
    const job = tenants.run('a', (scope) => (started.open(), resume.then(() => scope.get(Ledger).tenant)));
    await started;
    const closed = tenants.close();
    await aMoment();
    resume.open();
    await closed;
    expect([await job, log, container.closed]).toEqual(['a', ['+a', '-a'], false]);
  });

  it('closes every tenant though some fail, and reports those together', async () => {
    const { tenants, use, log } = setUp({}, (id) => id !== 'b' && Promise.reject(new Error(id)));
    for (const id of 'abc') await use(id);
    await expect(tenants.close()).rejects.toMatchObject({ code: 'CLOSE_FAILED', errors: { length: 2 } });
    expect(log).toContain('-b');
  });
});

describe('jobs', () => {
  it('runs across tenants with bounded concurrency, and gives a result or an error for each', async () => {
    const { tenants } = setUp({ exists: (id) => id !== 'x' });
    let running = 0;
    let most = 0;
    const results = await tenants.runEach(
      'abxcd',
      async (scope, id) => {
        most = Math.max(most, ++running);
        await aMoment();
        running--;
        if (id === 'c') throw new Error('failed');
        return scope.get(Ledger).tenant;
      },
      { concurrency: 2 },
    );
    expect(most).toBe(2);
    expect(results).toMatchObject([
      { id: 'a', status: 'fulfilled', value: 'a' },
      { id: 'b', status: 'fulfilled', value: 'b' },
      { id: 'x', status: 'rejected', reason: { code: 'TENANT_UNKNOWN' } },
      { id: 'c', status: 'rejected', reason: { message: 'failed' } },
      { id: 'd', status: 'fulfilled', value: 'd' },
    ]);
  });

  it('makes each job’s tenant the current one, and none once its scope has closed', async () => {
    const { tenants } = setUp({ around: runInScope });
    const later = gate();
    const stragglers: Promise<unknown>[] = [];
    const job = async () => {
      stragglers.push(later.then(currentScope));
      await aMoment();
      return tenantOf(currentScope());
    };
    expect(await Promise.all([...'aba'].map((id) => tenants.run(id, job)))).toEqual([...'aba']);
    await tenants.close();
    later.open();
    expect(await Promise.all(stragglers)).toEqual([undefined, undefined, undefined]);
  });
});

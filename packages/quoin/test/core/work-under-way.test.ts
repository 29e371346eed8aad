// A change of the graph, while a unit of work has what it replaces.
import { defineModule, defineScope, reconfigure, scoped, scopedAsync, single, singleAsync } from 'quoin';
import { property, value, withScope, within, type Container, type ContainerOptions } from 'quoin';
import { describe, expect, test, vi } from 'vitest';
import { containerOf, fail, gate, key, rejection, settled } from './support';

const [Pool, Connection, Tx, Orders] = [key('Pool'), key('Connection'), key('Tx'), key('Orders')];
const Job = defineScope('job');
const Session = defineScope('session');

function shop(
  options: Partial<ContainerOptions> = {},
  connect = async (pool: string) => `connection to ${pool}`,
) {
  const journal: string[] = [];
  const note = (what: string) => (name: unknown) => journal.push(`${what} ${name}`);
  const pool = (name: string) =>
    singleAsync(Pool, [property('password')], async (password) => name + password).onClose(note('close'));
  const app = containerOf(
    [
      pool('pool '),
      within(Job, [
        scopedAsync(Connection, [Pool], connect).onClose(note('close')),
        scoped(Tx, [Connection], (connection) => `tx on ${connection}`).onFinish((tx, { ok }) =>
          note(ok ? 'commit' : 'roll back')(tx),
        ),
        scoped(Orders, [Connection, Pool], (...given) => given.join(', ')),
      ]),
    ],
    { properties: { password: 1 }, ...options },
  );
  let loads = 1;
  const changes = {
    load: () =>
      app.load(
        defineModule('other', [
          single(Pool, [], String.bind(null, `pool ${++loads}`))
            .onClose(note('close'))
            .override(),
        ]),
      ),
    reconfigure: () => reconfigure(app, { password: ++loads }),
  };
  return { app, journal, changes };
}

const job = (app: Container, run: (scope: any) => unknown): Promise<any> => withScope(app, Job, run as never);

describe.each(['load', 'reconfigure'] as const)('%s', (how) => {
  test('may be awaited by work, whose transaction stays and commits before the old pool closes', async () => {
    const { app, journal, changes } = shop();
    const seen = await job(app, async (scope) => {
      const tx = await scope.getAsync(Tx);
      await changes[how]();
      await changes[how]();
      expect(journal).toEqual([]);
      return [scope.get(Tx) === tx, scope.get(Pool), scope.get(Orders)];
    });
    await settled();
    expect(seen).toEqual([true, 'pool 3', 'connection to pool 1, pool 3']);
    expect(journal.slice(0, 3)).toEqual([
      'commit tx on connection to pool 1',
      'close connection to pool 1',
      'close pool 1',
    ]);
  });

  test('keeps a transaction that is still on its way, so that the work has only one', async () => {
    const slow = gate<string>();
    const { app, journal, changes } = shop({}, () => slow.promise);
    await job(app, async (scope) => {
      const first = scope.getAsync(Tx);
      await settled();
      await changes[how]();
      const second = scope.getAsync(Tx);
      slow.open('one');
      await Promise.all([first, second, scope.getAsync(Orders)]);
    });
    expect(journal.filter((line) => line.includes('tx'))).toEqual(['commit tx on one']);
  });

  test('waits only for the work that was under way, and gives new work the new pool', async () => {
    const { app, journal, changes } = shop();
    const [early, late] = [gate(), gate()];
    const first = job(app, async (scope) => [await scope.getAsync(Pool), await early.promise][0]);
    await settled();
    await changes[how]();
    const second = job(app, async (scope) => [await scope.getAsync(Pool), await late.promise][0]);
    early.open();
    expect(await first).toBe('pool 1');
    await settled();
    expect(journal).toEqual(['close pool 1']);
    late.open();
    expect(await second).toBe('pool 2');
  });

  test('holds for a scope that was opened by hand, while its .onFinish is due', async () => {
    const { app, journal, changes } = shop();
    const scope = app.createScope(Job);
    await scope.getAsync(Tx);
    await changes[how]();
    expect(await scope.finish({ ok: true })).toEqual({ ok: true });
    await scope.close();
    await settled();
    expect(journal).toEqual([
      'commit tx on connection to pool 1',
      'close connection to pool 1',
      'close pool 1',
    ]);
  });

  test.each([Tx, Pool])('fails work that outlasts drainMs: $name', async (used) => {
    const { app, journal, changes } = shop({ drainMs: 5 });
    const error = await rejection(
      job(app, async (scope) => {
        await scope.getAsync(used);
        await changes[how]();
        await vi.waitUntil(() => journal.includes('close pool 1'));
      }),
    );
    expect(error.code).toBe('WORK_OUTLASTED');
    expect(journal.join()).not.toContain('commit');
  });

  test('closes each instance once and in order, if the container closes meanwhile', async () => {
    const { app, journal, changes } = shop();
    await app.createScope(Job).getAsync(Tx);
    await changes[how]();
    await app.close();
    await settled();
    expect(journal.filter((line) => line.endsWith('1'))).toEqual([
      'roll back tx on connection to pool 1',
      'close connection to pool 1',
      'close pool 1',
    ]);
  });
});

test('what no work can have closes at once, and a later failure to close is logged', async () => {
  const [closed, error] = [vi.fn(), vi.fn()];
  const app = containerOf(
    [
      single(Pool, [], Object).onClose(fail(new Error('stuck'))),
      within(Session, [scoped(Orders, [Pool], Object).onClose(closed)]),
    ],
    { logger: { error } },
  );
  app.createScope(Session).get(Orders);
  await job(app, async () => {
    await app.load(defineModule('other', [value(Pool, 2).override()]));
    expect([closed.mock.calls.length, error.mock.calls.length]).toEqual([1, 0]);
  });
  await settled();
  expect(error).toHaveBeenCalledExactlyOnceWith('quoin: Could not close Pool in "test": stuck');
});

test('work whose transaction was rolled back by an unlink does not report success', async () => {
  const Screen = defineScope('screen', { links: [Session] });
  const app = containerOf([
    within(Session, [scoped(Pool, [], Object)]),
    within(Screen, [scoped(Tx, [Pool], Object).onFinish(() => {})]),
  ]);
  const session = app.createScope(Session);
  const screen = app.createScope(Screen).linkTo(session);
  screen.get(Tx);
  await screen.unlink(session);
  expect(await screen.finish({ ok: true })).toMatchObject({ ok: false, error: { code: 'NOT_FINISHED' } });
});

describe('after the .onFinish hooks', () => {
  const publishing = (commit: () => unknown, hear: (ok: boolean) => unknown, logger = {}) =>
    containerOf(
      [
        within(Job, [
          scoped(Tx, [], Object).onFinish(commit),
          scoped(Orders, [Tx], Object).afterFinish((_, { ok }) => hear(ok)),
          scoped(Connection, [], Object).afterFinish((_, { ok }) => hear(ok)),
        ]),
      ],
      { logger },
    );

  test('.afterFinish hears of a failed commit, whether it was built before the transaction or from it', async () => {
    const hear = vi.fn();
    const app = publishing(fail(new Error('conflict')), hear);
    await expect(job(app, (scope) => [scope.get(Connection), scope.get(Orders)])).rejects.toThrow('conflict');
    expect(hear.mock.calls).toEqual([[false], [false]]);
  });

  test('what .afterFinish throws is logged, since the work has been committed', async () => {
    const error = vi.fn();
    const app = publishing(() => {}, fail(new Error('broker down')), { error });
    expect(await job(app, (scope) => (scope.get(Orders), 'placed'))).toBe('placed');
    expect(error).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('broker down'));
  });

  test('a look-up that reaches a finished transaction warns, once', async () => {
    const warn = vi.fn();
    const scope = publishing(() => {}, Boolean, { warn }).createScope(Job);
    scope.get(Orders);
    await scope.finish({ ok: true });
    scope.get(Connection);
    expect(warn).not.toHaveBeenCalled();
    scope.get(Orders);
    scope.get(Tx);
    expect(warn).toHaveBeenCalledExactlyOnceWith(
      expect.stringMatching(/Tx in "test" was looked up after its .onFinish/),
    );
  });
});

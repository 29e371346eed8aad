import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import express from 'express';
import { defineModule, defineScope, intercept, opens, property, reconfigure, scoped, service } from 'quoin';
import { single, startApp, startupTask, within, withScope } from 'quoin';
import type { Container, ModuleEntry, ServiceContext } from 'quoin';
import { httpService, requestScope } from 'quoin/express';
import { createContainer as createMini } from 'quoin/mini';
import { expect, test, vi } from 'vitest';
import { containerOf, fail, gate, key, never } from '../../core/support';

interface Db {
  name: string;
  open: boolean;
}
const [Db, Repo] = [key<Db>('Db'), key('Repo')];
const Job = defineScope('job');

function setUp(entries: (parts: ReturnType<typeof partsOf>) => ModuleEntry[]) {
  const parts = partsOf();
  const { log } = parts;
  const db = single(Db, [property('db')], (name) => ({ name, open: true })).onClose((it) => {
    it.open = false;
    log.push(`close ${it.name}`);
  });
  const container: Container = containerOf([db, ...entries(parts)], { properties: { db: 'a' } });
  return { log, container, rotate: (name: string) => reconfigure(container, { db: name }) };
}

function partsOf() {
  const log: string[] = [];
  const told = (db: Db) => (db.open ? db.name : `${db.name}, which has closed`);
  /** A service that logs what it holds. `starting` and `stopping` may hold it up. */
  const using = (
    name: string,
    hooks: { starting?(db: Db, context: ServiceContext): unknown; stopping?(db: Db): unknown } = {},
  ) =>
    service(name, [Db], async (db, context) => {
      await hooks.starting?.(db, context);
      log.push(`start ${name} on ${told(db)}`);
      return async () => {
        await hooks.stopping?.(db);
        log.push(`stop ${name} on ${told(db)}${context.signal.aborted ? '' : ', unwarned'}`);
      };
    });
  return { log, using };
}

const without = (log: string[], start: string) => log.filter((line) => !line.startsWith(start));

test('the services that depend on what was rebuilt stop in reverse on the old instances, and start on the new', async () => {
  const signals: AbortSignal[] = [];
  const { log, container, rotate } = setUp(({ using, log }) => [
    using('first', { starting: (_, { signal }) => signals.push(signal) }),
    within(Job, [scoped(Repo, [Db], () => ({}))]),
    service('opener', [opens(Job, [Repo])], () => () => log.push('stop opener')),
    using('second', { stopping: () => sleep(20) }),
  ]);
  const app = await startApp(container);
  log.length = 0;
  await rotate('b');
  expect(without(log, 'close')).toEqual([
    'stop second on a',
    'stop first on a',
    'start first on b',
    'start second on b',
  ]);
  expect([log.includes('close a'), signals.map(({ aborted }) => aborted)]).toEqual([true, [true, false]]);
  log.length = 0;
  await app.stop();
  expect(log).toEqual(['stop second on b', 'stop opener', 'stop first on b', 'close b']);
});

test('a load restarts nothing, and neither does a change to something else', async () => {
  const { log, container } = setUp(({ using }) => [using('mail')]);
  await startApp(container);
  await reconfigure(container, { other: 1 });
  await container.load(defineModule('other', [single(Db, [], () => ({ name: 'b', open: true })).override()]));
  expect(without(log, 'close')).toEqual(['start mail on a']);
});

test('changes that overlap leave one run, on the last instances', async () => {
  const resume = gate();
  const { log, container, rotate } = setUp(({ using }) => [
    using('mail', { stopping: () => resume.promise }),
  ]);
  await startApp(container);
  await withScope(container, Job, () => Promise.all([rotate('b'), rotate('c')]));
  expect(log).toEqual(['start mail on a']);
  resume.open();
  await vi.waitFor(() => expect(log).toHaveLength(5));
  expect(without(log, 'close')).toEqual(['start mail on a', 'stop mail on a', 'start mail on c']);
});

test('a change during start-up restarts what had begun, and the rest start on the new instances', async () => {
  const { log, container, rotate } = setUp(({ using }) => [
    startupTask('secrets', [], () => rotate('b')),
    using('early'),
    using('changing', { starting: (db) => db.name === 'b' && rotate('c') }),
    using('late'),
  ]);
  await startApp(container);
  await vi.waitFor(() => expect(log).toContain('start changing on c'));
  expect(without(log, 'close')).toEqual([
    ...['start early on b', 'start changing on b', 'start late on c'],
    ...['stop changing on b', 'stop early on b', 'start early on c', 'start changing on c'],
  ]);
  await vi.waitFor(() => expect(log).toContain('close b'));
});

test('a change during a stop starts nothing, and leaves the old instances open for the stop', async () => {
  const { log, container, rotate } = setUp(({ using }) => [
    using('first'),
    using('second', { stopping: () => rotate('b') }),
  ]);
  await (await startApp(container)).stop();
  expect(without(log, 'close').slice(2)).toEqual(['stop second on a', 'stop first on a']);
  expect(log.slice(4).sort()).toEqual(['close a', 'close b']);
});

test.each(['stopping', 'starting'] as const)(
  'a stop while a restart is %s stops each run once',
  async (phase) => {
    const [reached, resume] = [gate(), gate()];
    const pause = (db: Db) =>
      db.name === (phase === 'stopping' ? 'a' : 'b') && (reached.open(), resume.promise);
    const { log, container, rotate } = setUp(({ using }) => [
      using('first'),
      using('second', { [phase]: pause }),
    ]);
    const app = await startApp(container);
    const rotating = rotate('b');
    await reached.promise;
    const stopping = app.stop();
    await sleep(10);
    resume.open();
    await Promise.all([rotating, stopping, app.stopped]);
    const again = ['start first on b', 'start second on b', 'stop second on b', 'stop first on b'];
    expect(without(log, 'close').slice(2)).toEqual([
      'stop second on a',
      'stop first on a',
      ...(phase === 'starting' ? again : []),
    ]);
  },
);

test.each([
  [
    'start',
    { starting: (db: Db) => db.name === 'b' && fail(new Error('refused'))() },
    'could not start: refused',
  ],
  [
    'start in time',
    { starting: (db: Db) => db.name === 'b' && never() },
    'did not start again within 300 ms',
  ],
  ['stop', { stopping: fail(new Error('stuck')) }, 'threw as it stopped: stuck'],
  ['stop in time', { stopping: never }, 'could not stop its services within 100 ms'],
])('a restart in which a service does not %s fails the app', async (_, hooks, message) => {
  const { container, rotate } = setUp(({ using }) => [using('mail', hooks)]);
  const app = await startApp(container, { startMs: 300, stopMs: 100 });
  await rotate('b');
  await expect(app.stopped).rejects.toThrow(message);
  expect(container.closed).toBe(true);
});

test.each([
  ['a job', (container: Container, change: () => unknown) => withScope(container, Job, change)],
  ['a loop', (_: Container, change: () => unknown) => Promise.resolve(change())],
])('%s that its service waits for can await the change that restarts that service', async (_, run) => {
  let working: Promise<unknown> | undefined;
  const { log, container, rotate } = setUp(({ using }) => [using('consumer', { stopping: () => working })]);
  const app = await startApp(container);
  await (working = run(container, () => rotate('b')));
  await vi.waitFor(() => expect(log).toHaveLength(4));
  expect(without(log, 'close')).toEqual(['start consumer on a', 'stop consumer on a', 'start consumer on b']);
  await app.stop();
});

test('a request can await the change that restarts its own listener', async () => {
  const servers: Server[] = [];
  const { container, rotate } = setUp(() => [
    httpService('http', [Db], (db) => {
      const routes = express().use(requestScope(container, Job));
      routes.use(async (request, response) => {
        if (request.method === 'POST') await rotate('b');
        response.json(db);
      });
      servers.push(createServer(routes).listen(0, '127.0.0.1'));
      return servers.at(-1)!;
    }),
  ]);
  const app = await startApp(container);
  const ask = async (method: string) =>
    (await fetch(`http://127.0.0.1:${(servers.at(-1)!.address() as AddressInfo).port}`, { method })).json();
  expect(await ask('POST')).toEqual({ name: 'a', open: true });
  await vi.waitFor(() => expect(servers.map(({ listening }) => listening)).toEqual([false, true]));
  expect(await ask('GET')).toEqual({ name: 'b', open: true });
  await app.stop();
});

test('an interceptor leaves services alone', async () => {
  const seen: string[] = [];
  const { container } = setUp(({ using }) => [
    using('mail'),
    intercept([], (instance, { name }) => (seen.push(name), instance)),
  ]);
  await startApp(container);
  expect(seen).toEqual(['Db']);
});

test('the small container runs jobs, and is refused by startApp and the server hosts', async () => {
  const heard: boolean[] = [];
  const tx = scoped(Repo, [], () => ({})).onFinish((_, { ok }) => heard.push(ok));
  const mini: any = createMini({ modules: [defineModule('small', [within(Job, [tx])])] });
  await withScope(mini, Job, (scope) => scope.get(Repo));
  expect(heard).toEqual([true]);
  await expect(startApp(mini)).rejects.toMatchObject({ code: 'NOT_IN_MINI' });
  expect(() => requestScope(mini, Job)).toThrow('quoin/mini has no server hosts');
});

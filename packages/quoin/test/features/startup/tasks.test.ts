import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import {
  createContainer,
  defineModule,
  defineScope,
  runStartupTasks,
  singleAsync,
  startupTask,
} from '../../../src/index';
import {
  supplied,
  token,
  within,
  type Container,
  type ModuleEntry,
  type StartupTaskOptions,
} from '../../../src/index';

let log: string[];
beforeEach(() => {
  log = [];
  vi.useFakeTimers();
});
afterEach(() => void vi.useRealTimers());

const appWith = (...entries: ModuleEntry[]): Container =>
  createContainer({ modules: [defineModule('tasks', entries)] });

const taking = (name: string, ms: number, options?: StartupTaskOptions) =>
  startupTask(
    name,
    [],
    (signal) =>
      new Promise((resolve) => {
        log.push(`begin ${name}`);
        const timer = setTimeout(() => resolve(log.push(`end ${name}`)), ms);
        signal.addEventListener('abort', () => (clearTimeout(timer), log.push(`abort ${name}`)));
      }),
    options,
  );

const failing = (name: string, options?: StartupTaskOptions) =>
  startupTask(name, [], () => Promise.reject(new Error('offline')), options);

async function outcome(running: Promise<unknown>): Promise<any> {
  const caught = running.catch((error) => error);
  await vi.runAllTimersAsync();
  return caught;
}

test('tasks run in the order of their after, and otherwise side by side, with progress', async () => {
  const app = appWith(taking('c', 1, { after: ['a', 'b'] }), taking('a', 20), taking('b', 10));
  const progress: string[] = [];
  await outcome(
    runStartupTasks(app, { onProgress: (p) => progress.push(`${p.done}/${p.total} ${p.running}`) }),
  );

  expect(log).toEqual(['begin a', 'begin b', 'end b', 'end a', 'begin c', 'end c']);
  expect(progress).toEqual(['0/3 a', '0/3 a,b', '1/3 a', '2/3 ', '2/3 c', '3/3 ']);
});

test('a task on a scope gets its dependencies, async and supplied', async () => {
  const [Db, Shop] = [token('Db').of<string>(), token('Shop').of<string>()];
  const InShop = defineScope('shop');
  const app = appWith(
    singleAsync(Db, [], async () => 'db'),
    within(InShop, [supplied(Shop), startupTask('warm', [Db, Shop], (db, shop) => log.push(db, shop))]),
  );
  await runStartupTasks(app);
  expect(log).toEqual([]);
  await runStartupTasks(app.createScope(InShop).supply(Shop, 'de'));
  expect(log).toEqual(['db', 'de']);
});

test('a failure names the task, aborts those running and begins no more', async () => {
  const app = appWith(
    taking('quick', 1),
    taking('slow', 100),
    failing('layout', { after: ['quick'] }),
    taking('later', 1, { after: ['slow'] }),
  );
  const error = await outcome(runStartupTasks(app));

  expect(error).toMatchObject({ code: 'TASK_FAILED', message: 'Start-up task "layout" failed: offline' });
  expect(error.cause.message).toBe('offline');
  expect(log).toEqual(['begin quick', 'begin slow', 'end quick', 'abort slow']);
});

test("a task over its time limit is aborted and named; its own limit beats the run's", async () => {
  const app = appWith(
    taking('patient', 70, { timeoutMs: Infinity }),
    taking('slow', 70, { after: ['patient'] }),
  );
  const error = await outcome(runStartupTasks(app, { timeoutMs: 50 }));

  expect(error).toMatchObject({
    code: 'TASK_TIMED_OUT',
    message: expect.stringContaining('"slow" took longer than 50 ms'),
  });
  expect(log).toEqual(['begin patient', 'end patient', 'begin slow', 'abort slow']);
});

test('the time limit also covers a dependency that never settles', async () => {
  const Db = token('Db').of<string>();
  const app = appWith(
    singleAsync(Db, [], () => new Promise(() => undefined)),
    startupTask('warm', [Db], () => undefined),
  );
  expect(await outcome(runStartupTasks(app, { timeoutMs: 50 }))).toMatchObject({ code: 'TASK_TIMED_OUT' });
});

test('the failures of optional tasks are returned, and the tasks after them run', async () => {
  const app = appWith(failing('ads', { optional: true }), taking('next', 1, { after: ['ads'] }));
  const { failures } = await outcome(runStartupTasks(app));
  expect(failures).toEqual([expect.objectContaining({ code: 'TASK_FAILED' })]);
  expect(log).toEqual(['begin next', 'end next']);
});

test('a run that succeeds leaves no timer behind', async () => {
  await runStartupTasks(appWith(startupTask('a', [], () => undefined)), { timeoutMs: 1000 });
  expect(vi.getTimerCount()).toBe(0);
});

test('closing the container aborts its tasks', async () => {
  const app = appWith(taking('slow', 100, { optional: true }));
  setTimeout(() => void app.close(), 10);
  expect(await outcome(runStartupTasks(app))).toMatchObject({ code: 'CLOSED' });
  expect(log).toEqual(['begin slow', 'abort slow']);
});

test.each([
  [[taking('a', 1, { after: ['typo'] })], '"a" comes after "typo"'],
  [[taking('a', 1, { after: ['b'] }), taking('b', 1, { after: ['a'] })], 'a -> b -> a'],
])('a bad order is refused before any task runs (%#)', async (tasks, message) => {
  await expect(runStartupTasks(appWith(taking('free', 1), ...tasks))).rejects.toThrow(message);
  expect(log).toEqual([]);
});

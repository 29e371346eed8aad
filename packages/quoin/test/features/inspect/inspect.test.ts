import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  defineModule,
  defineScope,
  factory,
  healthCheck,
  property,
  reconfigure,
  runStartupTasks,
} from 'quoin';
import { scoped, service, single, singleAsync, startApp, startupTask, within, withScope } from 'quoin';
import type { ContainerOptions, ModuleEntry } from 'quoin';
import { compiledWiring } from 'quoin/compiled';
import { fetchHandler } from 'quoin/fetch';
import { inspector, type Snapshot } from 'quoin/inspect';
import { createTenants } from 'quoin/tenancy';
import { expect, onTestFinished, test, vi } from 'vitest';
import { containerOf, fail, key, thrown } from '../../core/support';

const [Db, Cache, Books, Cart] = ['Db', 'Cache', 'Books', 'Cart'].map((name) => key(name));
const Job = defineScope('job');

function setUp(entries: ModuleEntry[], options: Partial<ContainerOptions> = {}) {
  const inspect = inspector();
  return {
    inspect,
    container: containerOf(entries, { ...options, extensions: [inspect, ...(options.extensions ?? [])] }),
  };
}

const builtIn = ({ graph, built }: Snapshot) =>
  Object.fromEntries(graph.nodes.filter(({ id }) => built[id]).map(({ id, name }) => [name, built[id]]));

/** The source of the line that a place names. */
function lineAt(place: string): string {
  const [, file, line] = /^(.*):(\d+)$/.exec(place)!;
  return readFileSync(file!, 'utf8').split('\n')[Number(line) - 1]!;
}

test.each<[string, Partial<ContainerOptions>]>([
  ['plain', {}],
  ['compiled', { wiring: compiledWiring.after(0) }],
  ['listened to', { extensions: [{ id: 'other', onEvent() {} }] }],
])(
  'the timeline of a %s container has each build, task and service, and marks the critical path',
  async (_, options) => {
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    const wait = (ms: number) => new Promise<void>((resolve) => setTimeout(resolve, ms));
    const { inspect, container } = setUp(
      [
        singleAsync(Db, [], () => wait(300)),
        singleAsync(Cache, [], () => wait(100)),
        factory(Books, [Db], () => vi.advanceTimersByTime(20)),
        single(Cart, [], () => ({})),
        startupTask('migrate', [Books], () => wait(1500)),
        startupTask('warm', [Cache], () => wait(700)),
        startupTask('seed', [], () => wait(200), { after: ['migrate'] }),
        service('http', [], () => wait(50)),
      ],
      options,
    );
    const began = performance.timeOrigin + performance.now();
    const starting = startApp(container);
    await vi.runAllTimersAsync();
    await starting;
    container.get(Cart);

    const rows = inspect
      .snapshot()
      .timeline.map((one) => [
        one.name,
        one.type,
        Math.round(one.startedAt - began),
        one.duration,
        !!one.critical,
      ]);
    expect(rows.sort()).toEqual([
      ['Books', 'build', 300, 20, true],
      ['Cache', 'build', 0, 100, false],
      ['Db', 'build', 0, 300, true],
      ['http', 'service', 2020, 50, true],
      ['migrate', 'task', 320, 1500, true],
      ['seed', 'task', 1820, 200, true],
      ['warm', 'task', 320, 700, false],
    ]);
  },
);

test('without startApp, the start lasts until the first scope, and a long one keeps its longest builds', async () => {
  const { inspect, container } = setUp([
    singleAsync(Db, [], () => sleep(100)),
    factory(Books, [], () => ({})),
    single(Cart, [], () => ({})),
    startupTask('migrate', [], () => {}),
  ]);
  await container.start();
  await runStartupTasks(container);
  for (let builds = 0; builds < 20_000; builds++) container.get(Books);
  container.createScope(Job).get(Cart);
  const { timeline, omitted } = inspect.snapshot();
  expect([...new Set(timeline.map(({ name }) => name))]).toEqual(['Db', 'migrate', 'Books']);
  expect([timeline.length < 10_000, timeline.length + omitted]).toEqual([true, 20_002]);
});

test('compiled wiring stays on', async () => {
  const stacks: string[] = [];
  const { container } = setUp([within(Job, [scoped(Cart, [], () => stacks.push(new Error().stack!))])], {
    wiring: compiledWiring.after(0),
  });
  await startApp(container);
  container.createScope(Job).get(Cart);
  expect(stacks[0]).toMatch(/\beval\b/);
});

test('a module that is loaded before the start is timed, and then compiled', async () => {
  const { inspect, container } = setUp([], { wiring: compiledWiring.after(0) });
  const stackOf = () => new Error().stack;
  await container.load(
    defineModule('later', [factory(Books, [], stackOf), service('http', [Books], () => {})]),
  );
  await startApp(container);
  expect(inspect.snapshot().timeline.map(({ name }) => name)).toEqual(['Books', 'http']);
  expect(container.createScope(Job).get(Books)).toMatch(/\beval\b/);
});

test('open scopes are listed oldest first with the line that opened each, and idle tenants are marked', async () => {
  const { inspect, container } = setUp([]);
  const tenants = createTenants(container, { ids: ['de', 'uk'] });
  container.createScope(Job); // the leak
  await sleep(20);
  await container.createScope(Job).close();
  await tenants.run('de', () => {});
  await tenants.lease('uk');
  const { scopes } = await withScope(container, Job, inspect.snapshot); // the job

  expect(scopes.map(({ kind, idle }) => [kind, idle])).toEqual([
    ['job', undefined],
    ['tenant', true],
    ['tenant', undefined],
    ['job', undefined],
  ]);
  expect(scopes[0]!.ageMs - scopes[1]!.ageMs).toBeGreaterThan(10);
  expect(scopes.map(({ openedAt }) => lineAt(openedAt))).toEqual(
    ['the leak', "run('de'", "lease('uk'", 'the job'].map((text) => expect.stringContaining(text)),
  );
  const served = fetchHandler(container, Job, () => Response.json(inspect.snapshot().scopes.at(-1)));
  const request = served(new Request('http://localhost')); // the request
  expect(lineAt((await (await request).json()).openedAt)).toContain('the request');
});

test('the graph is the one in force, with the instances that are kept', async () => {
  const { inspect, container } = setUp([
    single(Db, [], () => undefined),
    single(Cache, [], () => 1),
    within(Job, [scoped(Cart, [Db], () => undefined)]),
  ]);
  const scopes = [1, 2, 3].map(() => container.createScope(Job));
  scopes.slice(1).forEach((scope) => scope.get(Cart));
  expect(builtIn(inspect.snapshot())).toEqual({ Db: 1, Cart: 2 });
  await scopes[1]!.close();
  await container.load(defineModule('later', [single(Books, [], () => 1).eager()]));
  expect(builtIn(inspect.snapshot())).toEqual({ Db: 1, Cart: 1, Books: 1 });
  await container.close();
  expect(inspect.snapshot()).toMatchObject({ status: 'closed', scopes: [], built: {} });
});

test('services show their state and restarts', async () => {
  const { inspect, container } = setUp(
    [service('mail', [property('url')], () => {}), service('http', [], () => fail(new Error('stuck')))],
    { properties: { url: 'a' } },
  );
  const app = await startApp(container);
  await reconfigure(container, { url: 'b' });
  const states = () =>
    inspect.snapshot().services.map(({ name, state, starts }) => `${name} ${state} ${starts}`);
  expect([states(), inspect.snapshot().timeline.length]).toEqual([['mail running 2', 'http running 1'], 2]);
  await app.stop().catch(() => {});
  expect(states()).toEqual(['mail stopped 2', 'http failed 1']);
});

test('a failure is counted once, where it was thrown, and only the latest are kept', () => {
  const broken = Array.from({ length: 60 }, (_, at) => key(`Broken${at}`));
  const { inspect, container } = setUp([
    ...broken.map((one) => factory(one, [], fail('text'))),
    factory(Db, [], () => {
      throw Object.assign(new RangeError('down'), { code: 'ECONNREFUSED' });
    }),
    factory(Books, [Db], () => ({})),
  ]);
  for (const one of [...broken, Books, Books]) thrown(() => container.get(one));
  const { failures } = inspect.snapshot();
  expect(failures).toHaveLength(50);
  expect(failures[0]).toMatchObject({
    type: 'build',
    name: 'Db',
    error: 'RangeError ECONNREFUSED',
    count: 2,
  });
  expect(lineAt(failures[0]!.thrownAt)).toContain('new RangeError');
});

test("nothing that it serves has a property's value, an instance's contents or a scope's id", async () => {
  const leak = (secret: string) =>
    Object.assign(new Error(`${secret}\n    at ${secret}:1:1`), { code: secret });
  const { inspect, container } = setUp(
    [
      single(Db, [property('password')], (password) => ({ password })).eager(),
      single(Cache, [property('password')], (password) => fail(leak(password))()),
      startupTask('optional', [Db], (db) => fail(leak(db.password))(), { optional: true }),
      healthCheck('db', [Db], (db) => fail(leak(db.password))()),
    ],
    { properties: { password: 'hunter2' } },
  );
  await startApp(container);
  thrown(() => container.createScope(Job, { id: 'hunter2' }).get(Cache));
  const texts = await Promise.all(
    ['', '?data', '?health'].map(async (query) =>
      (await inspect.fetch(new Request(`http://localhost/_quoin/${query}`))).text(),
    ),
  );
  expect(texts.join()).not.toContain('hunter2');
  expect([JSON.parse(texts[1]!).failures.length, JSON.parse(texts[2]!).checks]).toEqual([
    2,
    { db: { ok: false } },
  ]);
});

test('looking builds nothing, and only GET and HEAD are answered', async () => {
  const create = vi.fn();
  const { inspect, container } = setUp([single(Db, [], create), healthCheck('db', [Db], create)]);
  await startApp(container);
  const send = (method: string) => inspect.fetch(new Request('http://localhost/', { method }));
  const responses = await Promise.all(['GET', 'HEAD', 'POST'].map(send));
  expect([responses.map(({ status }) => status), create.mock.calls]).toEqual([[200, 200, 405], []]);
});

test('an inspector says when it has no container, or already has one', async () => {
  const inspect = inspector();
  expect(thrown(inspect.snapshot).code).toBe('CANNOT_INSPECT');
  const first = containerOf([], { extensions: [inspect] });
  expect(thrown(() => containerOf([], { extensions: [inspect] })).message).toContain('one container');
  await first.close();
  containerOf([], { extensions: [inspect] });
  expect(inspect.snapshot().status).toBe('open');
});

import {
  all,
  decorate,
  defineModule,
  defineScope,
  factory,
  intercept,
  lazy,
  named,
  param,
  scoped,
} from 'quoin';
import { runStartupTasks, single, singleAsync, startupTask, supplied, value, within } from 'quoin';
import { describeGraph } from 'quoin/graph';
import { createContainer as createMini } from 'quoin/mini';
import { expect, test, vi } from 'vitest';
import { containerOf, key, problemsOf, thrown } from './support';

const [A, B, C, Meter] = [key('A'), key('B'), key('C'), key('Meter')];
const Job = defineScope('job');
const brackets = intercept([], (instance) => `<${instance}>`);

test('it wraps what is built, of every lifetime and under every key, after the decorators', async () => {
  const entries = [
    brackets,
    singleAsync(A, [], async () => 'a').bind(C),
    decorate(A, [], (a) => `${a}!`),
    factory(named(C, 'x'), [param()], (x) => `x${x}`),
    within(Job, [scoped(B, [A], (a) => `b(${a})`)]),
  ];
  for (const app of [
    containerOf(entries),
    createMini({ modules: [defineModule('test', entries)] } as never) as any,
  ]) {
    await app.start();
    expect([app.get(A), app.get(C), app.get(named(C, 'x'), 1), app.createScope(Job).get(B)]).toEqual([
      '<a!>',
      '<a!>',
      '<x1>',
      '<b(<a!>)>',
    ]);
  }
});

test("all gets each wrapper once, in its definition's place, and a scope's decorator is wrapped once", () => {
  const app = containerOf([
    single(A, [], () => 'a').bind(C),
    single(B, [], () => 'b').bind(C),
    single(Meter, [all(C)], (list) => list.join('+')),
    within(Job, [decorate(A, [], (a) => `${a}!`)]),
    brackets,
  ]);
  expect([app.getAll(C), app.createScope(Job).getAll(C)]).toEqual([
    ['<a>', '<b>'],
    ['<a!>', '<b>'],
  ]);
  expect(app.get(Meter)).toBe('<<a>+<b>>');
});

test('where and the wrapper are told of the definition, a private one too', () => {
  const where = vi.fn(({ module }) => module === 'orders');
  const app = containerOf([
    defineModule('orders', [single(A, [], () => 'a').private(), factory(B, [A], (a) => `b ${a}`)]),
    single(C, [B], (b) => `c ${b}`),
    intercept([], (instance, { name, lifetime }) => `${name}:${lifetime}(${instance})`, { where }),
  ]);
  expect(app.get(C)).toBe('c B:factory(b A:single(a))');
  expect(where).toHaveBeenCalledWith({ key: C, name: 'C', module: 'test', lifetime: 'single' });
});

test('values, supplied keys, tasks and all that the interceptor needs are left alone', async () => {
  const task = vi.fn();
  const app = containerOf([
    value(A, 'given'),
    single(C, [], () => 'clock'),
    single(Meter, [lazy(C)], (clock) => `meter with ${clock()}`),
    within(Job, [supplied(B)]),
    single(key('Wrapped'), [], () => 'x').bind(named(A, 'x')),
    startupTask('warm', [], task),
    intercept([Meter], (instance, _, meter) => `${instance}, by ${meter}`),
  ]);
  await runStartupTasks(app);
  const scope = app.createScope(Job).supply(B, 'supplied');
  expect([A, B, C, named(A, 'x')].map((each) => scope.get(each))).toEqual([
    'given',
    'supplied',
    'clock',
    'x, by meter with clock',
  ]);
  expect(task).toHaveBeenCalledOnce();
});

test('hooks get the original, and a wrapper is never disposed', async () => {
  const [heard, disposed] = [vi.fn(), vi.fn()];
  const disposable = (name: string) => ({ name, [Symbol.dispose]: () => disposed(name) });
  const app = containerOf([
    single(A, [], () => disposable('a')),
    within(Job, [
      scoped(B, [A], () => 'b')
        .onFinish(heard)
        .onClose(heard),
    ]),
    intercept([], () => disposable('wrapper')),
  ]);
  app.createScope(Job).get(B);
  await app.close();
  expect([heard.mock.calls.map(([instance]) => instance), disposed.mock.calls]).toEqual([
    ['b', 'b'],
    [['a']],
  ]);
});

test('several wrap in load order, and one comes and goes with its module without rebuilding anything', async () => {
  const create = vi.fn(() => 'a');
  const app = containerOf([single(A, [], create), intercept([], (a) => [a])]);
  const wrapper = app.get(A);
  const module = defineModule('more', [brackets]);
  await app.load(module);
  expect(app.get(A)).toBe('<a>');
  await app.unload(module);
  expect([app.get(A) === wrapper, create.mock.calls.length]).toEqual([true, 1]);
});

test('a missing dependency is one problem, whether it wraps much or nothing', () => {
  const lacking = intercept([Meter], (instance) => instance);
  expect(problemsOf([lacking])).toMatchObject([
    { code: 'MISSING_DEFINITION', path: ['Interceptor', 'Meter'] },
  ]);
  const entries = [single(A, [], Object), single(B, [], Object), lacking];
  expect(thrown(() => containerOf(entries)).message).toMatch(/^The graph has 1 problem/);
  expect(thrown(() => intercept([], undefined as never)).code).toBe('INVALID_DEFINITION');
});

test('the graph shows the interceptor once, and whom it wraps', () => {
  const entries = [
    single(A, [], Object),
    single(B, [A], Object),
    value(Meter, 1),
    intercept([Meter], Object),
  ];
  const { nodes, edges } = describeGraph({ modules: [defineModule('test', entries)] });
  expect(nodes.map(({ name, interceptor, interceptedBy }) => [name, interceptor ?? interceptedBy])).toEqual([
    ['A', ['n3']],
    ['B', ['n3']],
    ['Meter', undefined],
    ['Interceptor', true],
  ]);
  expect(edges.map(({ from, to }) => from + to)).toEqual(['n1n0', 'n3n2']);
});

import * as quoin from 'quoin';
import {
  all,
  choose,
  decorate,
  defineModule,
  defineScope,
  factory,
  factoryAsync,
  lazy,
  optional,
} from 'quoin';
import {
  property,
  reconfigure,
  scoped,
  single,
  singleAsync,
  supplied,
  value,
  withScope,
  within,
} from 'quoin';
import { createContainer } from 'quoin/mini';
import { describe, expect, test, vi } from 'vitest';
import { fail, key, rejection, thrown } from './support';

const [A, B, C, Top] = [key('A'), key('B'), key('C'), key('Top')];
const Job = defineScope('job');
const same = (given: unknown) => given;
const miniOf = (entries: any[], options: object = {}): any =>
  createContainer({ modules: [defineModule('test', entries)], ...options } as never);

test('overrides, privacy, fallbacks, decorators, choices and properties give what the full container gives', () => {
  const modules: quoin.Module[] = [
    defineModule('base', [value(A, 'base').bind(C), value(B, 'default').fallback()]),
    defineModule('own', [value(A, 'private').private(), factory(B, [A, property('p')], (a, p) => a + p)]),
    choose('mode', {
      loud: defineModule('loud', [decorate(A, [], (a) => `${a}!`)]),
      quiet: defineModule('quiet', []),
    }),
    defineModule('late', [
      value(A, 'late').override(),
      factory(Top, [{ a: A, b: lazy(B), c: all(C), d: optional(key('D')) }], (got) => ({
        ...got,
        b: got.b(),
      })),
    ]),
  ];
  const options = { modules, properties: { p: '?', mode: 'loud' } };
  const expected = { a: 'late!', b: 'private?', c: ['late!'], d: undefined };
  expect(createContainer(options).get(Top)).toEqual(expected);
  expect(quoin.createContainer(options).get(Top)).toEqual(expected);
});

test('a definition that is never used is never linked, so its faults wait for its first use', () => {
  const parse = vi.fn();
  const app = miniOf([value(A, 1), single(B, [C, property('p', { parse })], same)], {
    properties: { p: 'x' },
  });
  expect(app.get(A)).toBe(1);
  expect(parse).not.toHaveBeenCalled();
});

describe.each([
  ['get', factory, (app: any) => Promise.resolve().then(() => app.get(Top))],
  ['getAsync', factoryAsync, (app: any) => app.getAsync(Top)],
  ['getAsync of singles', singleAsync, (app: any) => app.getAsync(Top)],
])('a fault is found by %s, with its code and path', (_, form: any, ask) => {
  const withTop = (...entries: any[]) => ask(miniOf([form(Top, [A], same), ...entries]));

  test.each([
    ['MISSING_DEFINITION', ['Top', 'A', 'B'], [form(A, [B], same)]],
    ['MISSING_DEFINITION', ['Top', 'A', 'B'], [form(A, [lazy(B)], same)]],
    ['SCOPE_MISMATCH', ['Top', 'A', 'B'], [form(A, [B], same), within(Job, [supplied(B)])]],
    ['CYCLE', ['A', 'B', 'A'], [form(A, [B], same), factory(B, [A], same)]],
    ['MISSING_PROPERTY', ['Top', 'A'], [form(A, [property('p')], same)]],
    ['MISSING_ARGUMENT', ['Top', 'A'], [form(A, [quoin.param()], same)]],
    ['INVALID_DEFINITION', ['Top', 'A'], [form(A, [undefined], same)]],
    ['AUTO_NOT_COMPILED', ['Top', 'A'], [form(A, quoin.auto, same)]],
  ])('%s', async (code, path, entries) => {
    expect(await rejection(withTop(...entries))).toMatchObject({ code, path });
  });
});

test('what is settled at creation is refused at creation, and a warning goes to the console', ({
  onTestFinished,
}) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  miniOf([value(A, 1), value(A, 2)]);
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('add .override()'));
  expect(thrown(() => miniOf([value(A, 1), value(A, 2)], { allowOverride: false })).code).toBe(
    'DUPLICATE_DEFINITION',
  );
  expect(thrown(() => miniOf([scoped(A, [], Object)])).message).toMatch(
    /Entry \[0\] of module "test" has a bad place.*verify/,
  );
  expect(thrown(() => miniOf([choose('mode', {})])).code).toBe('MISSING_PROPERTY');
});

test('a property that was missing can be set before its first use', () => {
  const app = miniOf([factory(A, [property('p', { parse: Number })], same)]);
  expect(thrown(() => app.get(A)).code).toBe('MISSING_PROPERTY');
  app.setProperty('p', '5');
  expect(app.get(A)).toBe(5);
});

test('a failed start closes what it had built, and may be tried again', async () => {
  const closed = vi.fn();
  const create = vi.fn().mockRejectedValueOnce(new Error('down'));
  const app = miniOf([single(A, [], () => 'a').onClose(closed), singleAsync(B, [A], create)]);
  expect((await rejection(app.start())).code).toBe('CREATION_FAILED');
  expect(closed).toHaveBeenCalledOnce();
  await app.start();
});

test('jobs hear their outcome, and start-up tasks run', async () => {
  const heard: boolean[] = [];
  const task = vi.fn();
  const app = miniOf([
    quoin.startupTask('warm', [], task),
    within(Job, [scoped(A, [], Object).onFinish((_, { ok }) => heard.push(ok))]),
  ]);
  await quoin.runStartupTasks(app);
  await withScope(app, Job as never, (scope: any) => scope.get(A));
  await expect(withScope(app, Job as never, (scope: any) => fail(scope.get(A))())).rejects.toBeDefined();
  expect([task.mock.calls.length, ...heard]).toEqual([1, true, false]);
});

test.each<[string, (app: any) => unknown]>([
  ['load', (app) => app.load(defineModule('more', []))],
  ['unload', (app) => app.unload(app.modules[0])],
  ['reconfigure', (app) => reconfigure(app, { p: 1 })],
  ['links', (app) => app.createScope(Job).linkTo(app.createScope(Job))],
  ['links', (app) => app.createScope(Job).unlink(app.createScope(Job))],
  ['timeoutMs', (app) => app.close({ timeoutMs: 10 })],
  ['extensions', () => miniOf([], { extensions: [{ id: 'one' }] })],
  ['logger', () => miniOf([], { logger: console })],
  ['wiring', () => miniOf([], { wiring: () => {} })],
  ['external', () => miniOf([], { external: [A] })],
])('it says that it has no %s', async (what, use) => {
  const error = await rejection((async () => use(miniOf([])))());
  expect([error.code, error.message]).toEqual(['NOT_IN_MINI', expect.stringContaining(`has no ${what}.`)]);
});

import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test, vi } from 'vitest';
import {
  decorate,
  defineScope,
  factory,
  factoryAsync,
  lazy,
  Resolver,
  scoped,
  single,
  singleAsync,
  supplied,
  value,
  within,
} from 'quoin';
import { containerOf, fail, gate, key, rejection, settled, thrown } from './support';

const [A, B, C, D] = [key('A'), key('B'), key('C'), key('D')];
const Session = defineScope('session');
const disposable = () => ({ [Symbol.dispose]: vi.fn() });

function journal() {
  const closed: string[] = [];
  const note = async (name: string) => {
    await settled();
    closed.push(name);
  };
  return { closed, note };
}

test('children close first, then instances and callbacks, newest first, each awaited', async () => {
  const { closed, note } = journal();
  const app = containerOf([
    single(A, [B], () => 'repository').onClose(note),
    single(B, [], () => 'database').onClose((name) => closed.push(name)),
    within(Session, [supplied(C).onClose(note)]),
  ]);
  const sessions = ['first', 'second', 'third', 'fourth'].map((name) =>
    app.createScope(Session).supply(C, name),
  );
  app.get(A);
  app.onClose(() => note('callback'));
  await sessions[1]!.close();
  await sessions[3]!.close();
  await app.close();
  expect(closed).toEqual(['second', 'fourth', 'third', 'first', 'callback', 'repository', 'database']);
  expect(sessions.every((session) => session.closed)).toBe(true);
});

test("every hook runs though others throw, and the errors come together, the children's too", async () => {
  const [first, second, third] = [new Error('first'), new Error('second'), new Error('third')];
  const { closed, note } = journal();
  const app = containerOf([
    single(A, [], () => 'a').onClose(note),
    single(B, [A], () => 'b').onClose(() => Promise.reject(second)),
    single(C, [B], () => 'c').onClose(note),
  ]);
  app.onClose(fail(third));
  app.get(C);
  app.createScope(Session).onClose(fail(first));
  const error = await rejection(app.close());
  expect(error).toMatchObject({ code: 'CLOSE_FAILED', errors: [first, second, third], cause: first });
  expect(error.message).toContain('\n- a callback: first\n- B in "test": second');
  expect(closed).toEqual(['c', 'a']);
});

test('a parent waits for a child that is closing already, whose errors go to whoever closed it', async () => {
  const slow = gate();
  const app = containerOf([]);
  const parentHook = vi.fn();
  app.onClose(parentHook);
  const child = app.createScope(Session);
  child.onClose(() => slow.promise);
  const [childClosing, appClosing] = [rejection(child.close()), app.close()];
  await settled();
  expect(parentHook).not.toHaveBeenCalled();
  slow.fail(new Error('boom'));
  await appClosing;
  expect((await childClosing).code).toBe('CLOSE_FAILED');
  expect(parentHook).toHaveBeenCalledOnce();
});

test('an instance closes once, whatever its keys and however often close is called; one never built, never', async () => {
  const [hook, unused] = [vi.fn(), vi.fn()];
  const app = containerOf([
    single(A, [], () => 1)
      .bind(B, C)
      .onClose(hook),
    single(D, [], () => 2).onClose(unused),
  ]);
  app.get(B);
  app.get(C);
  app.signal!.addEventListener('abort', () => void app.close());
  await Promise.all([app.close(), app.close()]);
  await app.close();
  expect(hook.mock.calls).toEqual([[1]]);
  expect(unused).not.toHaveBeenCalled();
});

test('onClose comes before asyncDispose, and that before dispose', async () => {
  const both = () => ({ ...disposable(), [Symbol.asyncDispose]: vi.fn() });
  const [a, b, c] = [both(), both(), disposable()];
  const app = containerOf([
    single(A, [], () => a).onClose(() => {}),
    single(B, [], () => b),
    single(C, [], () => c),
  ]);
  [A, B, C].forEach((each) => app.get(each));
  await (app as any)[Symbol.asyncDispose]();
  const calls = (each: any) =>
    [Symbol.asyncDispose, Symbol.dispose].map((name) => each[name]?.mock.calls.length);
  expect([a, b, c].map(calls)).toEqual([
    [0, 0],
    [1, 0],
    [undefined, 1],
  ]);
  expect(c[Symbol.dispose].mock.contexts[0]).toBe(c);
});

test('given, supplied and factory instances belong to the caller, even when a single passes them on', async () => {
  const instance = disposable();
  const app = containerOf([
    value(A, instance),
    factory(B, [], () => instance),
    single(key('Alias'), [A], (a) => a).bind(D),
    within(Session, [supplied(C), decorate(C, [], (c) => c)]),
  ]);
  const session = app.createScope(Session).supply(C, instance);
  [A, B, C, D].forEach((each) => session.get(each));
  await app.close();
  expect(instance[Symbol.dispose]).not.toHaveBeenCalled();
});

test('an instance that another definition passes on is disposed once', async () => {
  const instance = disposable();
  const app = containerOf([single(A, [], () => instance), within(Session, [scoped(B, [A], (a) => a)])]);
  const session = app.createScope(Session);
  session.get(B);
  await session.close();
  expect(instance[Symbol.dispose]).not.toHaveBeenCalled();
  await app.close();
  expect(instance[Symbol.dispose]).toHaveBeenCalledOnce();
});

test('a given value with onClose is closed with the container, asked for or not', async () => {
  const hook = vi.fn();
  await containerOf([value(A, 'pool').onClose(hook)]).close();
  expect(hook.mock.calls).toEqual([['pool']]);
});

test('a given value in several kinds of scope is closed once', async () => {
  const hook = vi.fn();
  await containerOf([within([Session, defineScope('other')], [value(A, 'pool').onClose(hook)])]).close();
  expect(hook).toHaveBeenCalledOnce();
});

test.each([factory, factoryAsync])(
  'a factory with onClose closes with the scope that needs it: %#',
  async (form: any) => {
    const { closed, note } = journal();
    let count = 0;
    const app = containerOf([
      form(A, [], () => `a${++count}`).onClose(note),
      factory(B, [A], (a) => a),
      single(C, [A], (a) => a),
    ]);
    const session = app.createScope(Session);
    for (const each of [A, B, C]) await session.getAsync(each);
    await session.close();
    expect(closed).toEqual(['a2', 'a1']);
    await app.close();
    expect(closed).toEqual(['a2', 'a1', 'a3']);
  },
);

test('a creation under way may finish its look-ups, and is then closed', async () => {
  const { closed, note } = journal();
  const slow = gate();
  const create = async (r: Resolver) => (await slow.promise, `a with ${r.get(B)}`);
  const app = containerOf([
    singleAsync(A, [Resolver], create).onClose(note),
    single(B, [], () => 'b').onClose(note),
  ]);
  const pending = app.getAsync(A);
  const closing = app.close();
  await settled();
  slow.open();
  await Promise.all([pending, closing]);
  expect(closed).toEqual(['a with b', 'b']);
});

test('a creation that fails meanwhile does not fail the closing', async () => {
  const app = containerOf([singleAsync(A, [], () => Promise.reject(new Error('no')))]);
  const pending = rejection(app.getAsync(A));
  await expect(app.close()).resolves.toBeUndefined();
  expect((await pending).code).toBe('CREATION_FAILED');
});

test('a close hook may use a lazy, and what that builds is closed too', async () => {
  const { closed, note } = journal();
  const app = containerOf([
    single(A, [lazy(B)], (b) => b).onClose((b) => b()),
    single(B, [], () => 'b').onClose(note),
  ]);
  const getB = app.get(A);
  await app.close();
  expect(closed).toEqual(['b']);
  expect(thrown(getB).code).toBe('CLOSED');
});

test('from the moment close is called, every use throws', async () => {
  const app = containerOf([value(A, 1), within(Session, [supplied(B)])]);
  const session = app.createScope(Session);
  expect([session.get(A), session.closed]).toEqual([1, false]);
  void app.close();
  const uses = [app, session].flatMap((each) => [
    () => each.get(A),
    () => each.getOptional(A),
    () => each.getAll(A),
    () => each.has(A),
    () => each.getAsync(A),
    () => each.getAllAsync(A),
    () => each.createScope(Session),
    () => each.onClose(() => {}),
  ]);
  uses.push(
    () => session.supply(B, 1),
    () => app.start(),
    () => app.load(),
    () => app.getScope('x'),
    () => app.getProperty('x'),
    () => app.setProperty('x', 1),
  );
  const errors = await Promise.all(uses.map(async (use) => rejection((async () => use())())));
  expect(errors.map(({ code }) => code)).toEqual(uses.map(() => 'CLOSED'));
});

test('the container keeps nothing of 1,000,000 closed scopes', async () => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  const Screen = defineScope('screen', { links: [Session] });
  const app = containerOf([
    factory(B, [], () => ({})).onClose(() => {}),
    within(Screen, [scoped(A, [], () => ({}))]),
  ]);
  const session = app.createScope(Session);
  const samples: WeakRef<object>[] = [];
  const use = (at: number) => {
    const scope = app.createScope(Screen, { id: `s${at}` }).linkTo(session);
    const instance = scope.get(at % 100 ? A : B);
    if (at % 1001 === 0) samples.push(new WeakRef(scope), new WeakRef(instance));
    return scope.close();
  };
  for (let at = 0; at < 1_000_000; at++) await use(at);
  await settled();
  collect();
  expect(samples.filter((sample) => sample.deref())).toEqual([]);
  expect(session.closed).toBe(false);
});

test.each([
  ['a Resolver', scoped(B, [Resolver], (r) => r.get(A))],
  ['a factory', scoped(B, [C], (c) => c)],
  ['a Proxy', decorate(A, [], (a) => new Proxy(a, {})).bind(B)],
  ['an external key', scoped(B, [D], (d) => d)],
])('a scope does not dispose of what it got through %s', async (_, passing) => {
  const [pool, foreign] = [disposable(), disposable()];
  const app = containerOf(
    [single(A, [], () => pool), factory(C, [A], (a) => a), within(Session, [passing])],
    {
      external: [D],
      extensions: [{ id: 'legacy', resolve: () => ({ value: foreign }) }],
    },
  );
  const session = app.createScope(Session);
  session.get(B);
  app.get(A);
  await session.close();
  expect(pool[Symbol.dispose]).not.toHaveBeenCalled();
  await app.close();
  expect([pool, foreign].map((each) => each[Symbol.dispose].mock.calls.length)).toEqual([1, 0]);
});

test("a decorator's own disposer runs, and a forwarded one does not run twice", async () => {
  const [inner, outer] = [disposable(), disposable()];
  const session = containerOf([
    within(Session, [
      scoped(A, [], () => inner),
      decorate(A, [], (a) => ({ ...a })),
      decorate(A, [], () => outer),
    ]),
  ]).createScope(Session);
  session.get(A);
  await session.close();
  expect([inner, outer].map((each) => each[Symbol.dispose].mock.calls.length)).toEqual([1, 1]);
});

test('a pooled object is disposed by each scope that takes it', async () => {
  const pooled = disposable();
  const app = containerOf([within(Session, [scoped(A, [], () => pooled)])]);
  for (let times = 1; times < 3; times++) {
    const session = app.createScope(Session);
    session.get(A);
    await session.close();
    expect(pooled[Symbol.dispose]).toHaveBeenCalledTimes(times);
  }
});

test("a borrower's own hook does not make the next borrower the owner", async () => {
  const pool = disposable();
  const app = containerOf([
    value(A, pool),
    within(Session, [scoped(B, [A], (a) => a).onClose(() => {}), scoped(C, [A], (a) => a)]),
  ]);
  for (const each of [B, C]) {
    const session = app.createScope(Session);
    session.get(each);
    await session.close();
  }
  expect(pool[Symbol.dispose]).not.toHaveBeenCalled();
});

test("a second declaration of a supplied key keeps the first one's hook", async () => {
  const hook = vi.fn();
  const app = containerOf([within(Session, [supplied(A).onClose(hook), supplied(A)])]);
  await app.createScope(Session).supply(A, 'u1').close();
  expect(hook.mock.calls).toEqual([['u1']]);
});

test('an instance whose constructor closes its scope is still closed', async () => {
  const hook = vi.fn();
  const app = containerOf([
    within(Session, [scoped(A, [Resolver], (r: any) => void r.close()).onClose(hook)]),
  ]);
  app.createScope(Session).get(A);
  await settled();
  expect(hook).toHaveBeenCalledOnce();
});

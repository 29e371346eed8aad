import { expect, test, vi } from 'vitest';
import { all, createContainer, decorate, defineModule, defineScope, factory, lazy, optional } from 'quoin';
import { scoped, single, singleAsync, value, within, type Container, type Module } from 'quoin';
import { checkModules, createTestContainer } from 'quoin/testing';
import { fail, key, rejection, thrown } from './support';

const [Policy, Bound, A, B, C] = [key('Policy'), key('Bound'), key('A'), key('B'), key('C')];
const Job = defineScope('job');
const same = (given: unknown) => given;
const strict = (...modules: Module[]): Container => createContainer({ modules, allowOverride: false });
const own = (name: string, user: typeof A) =>
  defineModule(name, [value(Policy, name).private(), single(user, [Policy], same)]);
const open = defineModule('open', [value(Policy, 'open'), single(C, [Policy], same)]);

test('each module has its own private definition, which wins over a public one and overrides nothing', () => {
  for (const modules of [
    [own('a', A), open, own('b', B)],
    [open, own('b', B), own('a', A)],
  ]) {
    const app = strict(...modules);
    expect([A, B, C, Policy].map((each) => app.get(each))).toEqual(['a', 'b', 'open', 'open']);
    expect(app.getAll(Policy)).toEqual(['open']);
  }
});

test('get, all and other modules do not see it, includes neither, and the error says whose it is', () => {
  const app = strict(own('orders', A));
  expect([app.has(Policy), app.getAll(Policy)]).toEqual([false, []]);
  expect(thrown(() => app.get(Policy)).message).toMatch(/^Policy is private to module "orders"/);

  const user = defineModule('user', [single(B, [Policy], same)]);
  expect(thrown(() => strict(own('orders', A), user)).message).toContain('private to module "orders"');
  expect(thrown(() => strict(defineModule('outer', [value(Policy, 1).private(), user]))).message).toContain(
    '"outer"',
  );
  expect(
    strict(defineModule('m', [value(Policy, 1).private(), single(A, [all(Policy)], same)])).get(A),
  ).toEqual([]);
});

test('its module sees it by every kind of dependency, under its bound keys, from scopes and async', async () => {
  const app = strict(
    open,
    defineModule('m', [
      singleAsync(Policy, [], async () => 'mine')
        .bind(Bound)
        .private(),
      within(Job, [scoped(A, [Policy, optional(Bound), lazy(Policy)], (a, b, c) => [a, b, c()])]),
    ]),
  );
  expect(await app.createScope(Job).getAsync(A)).toEqual(['mine', 'mine', 'mine']);
  expect(app.has(Bound)).toBe(false);
});

test('a private scoped definition has one instance a scope, closes with it, and is out of the root’s sight', async () => {
  const close = vi.fn();
  const inJob = within(Job, [
    scoped(Policy, [], () => ({}))
      .onClose(close)
      .private(),
    factory(A, [Policy], same),
  ]);
  const app = strict(defineModule('m', [inJob]));
  const [one, two] = [app.createScope(Job), app.createScope(Job)];
  expect(one.get(A)).toBe(one.get(A));
  expect(one.get(A)).not.toBe(two.get(A));
  await one.close();
  expect(close).toHaveBeenCalledOnce();
  expect(thrown(() => strict(defineModule('m', [inJob, single(B, [Policy], same)]))).message).toContain(
    'SCOPE_MISMATCH',
  );
});

test('only its own module decorates it, and a private decorator is for that module alone', () => {
  const loud = decorate(Policy, [], (policy) => `${policy}!`);
  const mine = defineModule('a', [loud, value(Policy, 'a').private(), single(A, [Policy], same)]);
  const dressed = defineModule('b', [
    decorate(Policy, [], (policy) => `(${policy})`).private(),
    single(B, [Policy], same),
  ]);
  const app = strict(
    mine,
    dressed,
    open,
    defineModule('d', [decorate(Policy, [], (policy) => `${policy}?`)]),
  );
  expect([A, B, C].map((each) => app.get(each))).toEqual(['a!', '(open?)', 'open?']);
});

test('two private definitions of one key in one module clash', () => {
  const twice = defineModule('m', [value(Policy, 1).private(), value(Policy, 2).private()]);
  expect(thrown(() => strict(twice)).message).toContain('DUPLICATE_DEFINITION');
});

test('a loaded override leaves it alone, and unloading its module closes it', async () => {
  const close = vi.fn();
  const mine = defineModule('a', [
    single(Policy, [], () => ({}))
      .onClose(close)
      .private(),
    factory(A, [Policy], same),
  ]);
  const app = strict(open, mine);
  const before = app.get(A);
  await app.load(defineModule('other', [value(Policy, 'other').override()]));
  expect([app.get(A) === before, app.get(C)]).toEqual([true, 'other']);
  await app.unload(mine);
  expect(close).toHaveBeenCalledOnce();
});

test("a test container's overrides replace it, under its bound keys and in scopes, and can be undone", async () => {
  const warn = vi.fn();
  const modules = [
    defineModule('a', [
      single(Policy, [], () => 'real')
        .bind(Bound)
        .private(),
      single(A, [Bound], same),
    ]),
    defineModule('b', [within(Job, [scoped(Policy, [], () => 'real').private(), scoped(B, [Policy], same)])]),
  ];
  const read = (app: Container) => [app.get(A), app.createScope(Job).get(B)];
  const overrides = [value(Policy, 'fake'), value(C, 'added')];
  expect(read(createTestContainer({ modules, overrides, logger: { warn } }))).toEqual(['fake', 'fake']);

  const app = createTestContainer({ modules, logger: { warn } });
  const undo = await app.override(decorate(Policy, [], (policy) => `spied ${policy}`));
  expect(read(app)).toEqual(['spied real', 'spied real']);
  await undo();
  expect(read(app)).toEqual(['real', 'real']);
  expect(warn).not.toHaveBeenCalled();
});

test('checkModules builds a private definition that nothing needs, and mockMissing hides no use of one', async () => {
  const modules = [defineModule('m', [single(Policy, [], fail(new Error('broken'))).private()])];
  expect((await rejection(checkModules({ modules }))).message).toContain('Could not build Policy: broken');
  const user = defineModule('user', [single(A, [Policy], same)]);
  expect(
    thrown(() => createTestContainer({ modules: [...modules, user], mockMissing: vi.fn })).message,
  ).toContain('private');
});

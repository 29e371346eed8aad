import { describe, expect, test, vi } from 'vitest';
import {
  decorate,
  defineModule,
  defineScope,
  factory,
  param,
  Resolver,
  scoped,
  single,
  singleAsync,
} from '../../../src/index';
import { supplied, token, value, within } from '../../../src/index';
import {
  checkModules,
  containerFixture,
  createTestContainer,
  mock,
  withTestContainer,
  type TestContainer,
} from '../../../src/features/testing/index';

const Mailer = token('Mailer').of<{ from: string; send(to: string): unknown }>();
const User = token('User').of<string>();
const Session = defineScope('session');

class Signup {
  constructor(readonly mailer: { send(to: string): unknown }) {}
}
class Cart {
  #items = 0;
  constructor(readonly user: string) {}
  add() {
    return ++this.#items;
  }
}

const shop = defineModule('shop', [
  single(Signup, [Mailer]),
  within(Session, [supplied(User), scoped(Cart, [User])]),
]);
const mail = defineModule('mail', [value(Mailer, { from: 'real', send: () => 'real' })]);
const modules = [shop, mail];
const fake = value(Mailer, { from: 'fake', send: () => 'fake' });

test('overrides replace definitions with no warning, even where overriding is forbidden', () => {
  const logger = { warn: vi.fn() };
  const app = createTestContainer({ modules, overrides: [fake], allowOverride: false, logger });
  expect(app.get(Signup).mailer.send('')).toBe('fake');
  expect(logger.warn).not.toHaveBeenCalled();
});

test('an override can be undone, and dependents follow both ways', async () => {
  const app = createTestContainer({ modules });
  const sent = [app.get(Signup).mailer.send('')];
  const undo = await app.override(fake);
  sent.push(app.get(Signup).mailer.send(''));
  await undo();
  await undo();
  expect([...sent, app.get(Signup).mailer.send('')]).toEqual(['real', 'fake', 'real']);
});

test.each([
  ['a value', value(Cart, new Cart('fake'))],
  ['a factory', factory(Cart, [User], () => new Cart('fake'))],
  ['a decorator', decorate(Cart, [], () => new Cart('fake'))],
  ['a within group', within(Session, [scoped(Cart, [], () => new Cart('fake'))])],
])('%s overrides a key that lives in a scope', (_what, override) => {
  const app = createTestContainer({ modules, overrides: [override], allowOverride: false });
  expect(app.createScope(Session).supply(User, 'ann').get(Cart).user).toBe('fake');
});

describe('a mock', () => {
  test('of a class runs none of its code, and is the same in the test and in scopes', async () => {
    const app = createTestContainer({ modules, overrides: [mock(Cart, vi.fn, { user: 'ann' })] });
    const cart = await app.getAsync(Cart);
    vi.mocked(cart.add).mockReturnValue(7);
    expect([app.createScope(Session).get(Cart).add(), cart.user, cart instanceof Cart]).toEqual([
      7,
      'ann',
      true,
    ]);
  });

  test('is new for each container', () => {
    const options = { modules, overrides: [mock(Mailer, vi.fn)] };
    createTestContainer(options).get(Mailer).send('ann');
    expect(createTestContainer(options).get(Mailer).send).not.toHaveBeenCalled();
  });

  test('stands in for every key that nothing defines, but not for one in the wrong scope', () => {
    const app = createTestContainer({ modules: [shop], mockMissing: vi.fn });
    app.get(Signup).mailer.send('ann');
    expect(app.get(Mailer).send).toHaveBeenCalledWith('ann');

    const captive = defineModule('captive', [single(token('Report').of<unknown>(), [Cart], (cart) => cart)]);
    expect(() => createTestContainer({ modules: [shop, captive], mockMissing: vi.fn })).toThrow(
      'SCOPE_MISMATCH',
    );
  });
});

describe('withTestContainer', () => {
  test('starts the container, and closes it though the test throws', async () => {
    const close = vi.fn();
    const overrides = [singleAsync(User, [], async () => 'ann').onClose(close)];
    const running = withTestContainer({ modules: [], overrides }, (app) =>
      Promise.reject(new Error(app.get(User))),
    );
    await expect(running).rejects.toThrow('ann');
    expect(close).toHaveBeenCalledOnce();
  });

  test('fails on a scope left open, and says where it was opened', async () => {
    async function leak(app: TestContainer) {
      await app.createScope(Session).close();
      app.createScope(Session, { id: 's1' });
      return 'done';
    }
    await expect(withTestContainer({ modules }, leak)).rejects.toThrow(
      /left 1 scope[^]*"session" with id "s1", opened\n.*leak/,
    );
    expect(await withTestContainer({ modules, allowOpenScopes: true }, leak)).toBe('done');
  });
});

describe('the fixture', () => {
  const it = test.extend<{ app: TestContainer }>({ app: containerFixture({ modules, overrides: [fake] }) });
  const seen: TestContainer[] = [];

  it.for([0, 1])('gives a test its own container, and has closed those before (%i)', (_run, { app }) => {
    expect(app.get(Mailer).from).toBe('fake');
    expect([app.closed, seen.every((earlier) => earlier.closed)]).toEqual([false, true]);
    seen.push(app);
  });
});

describe('checkModules', () => {
  const Label = token('Label').of<string>();
  const Other = token('Other').of<string>();

  test('builds everything in every kind of scope, nested and linked, and closes it', async () => {
    const Prefs = defineScope('prefs');
    const Screen = defineScope('screen', { parent: Session, links: [Prefs] });
    const close = vi.fn();
    const screens = defineModule('screens', [
      within(Screen, [
        scoped(Label, [Cart, Other, param<number>()], (cart, other, n) => cart.user + other + n).onClose(
          close,
        ),
      ]),
      within(Prefs, [scoped(Other, [], () => ' dark ')]),
    ]);
    const built = await checkModules({
      modules: [...modules, screens],
      supply: [[User, 'ann']],
      args: [[Label, [1]]],
    });
    expect(built.sort()).toEqual(['Cart', 'Label', 'Mailer', 'Other', 'Signup']);
    expect(close).toHaveBeenCalledExactlyOnceWith('ann dark 1');
  });

  test('reports a bad Resolver look-up, a missing argument and an unsupplied key together', async () => {
    const faulty = defineModule('faulty', [
      single(Label, [Resolver], (resolver) => resolver.get(token('Typo').of<string>())),
      factory(Other, [param<string>()], (text) => text),
    ]);
    const error = await checkModules({ modules: [...modules, faulty] }).catch((caught) => caught);
    expect(error.code).toBe('CHECK_FAILED');
    expect(error.errors.map(({ code }: any) => code).sort()).toEqual([
      'MISSING_ARGUMENT',
      'MISSING_DEFINITION',
      'NOT_SUPPLIED',
    ]);
  });
});

import {
  all,
  createContainer,
  decorate,
  defineModule,
  defineScope,
  factory,
  lazy,
  lazyModule,
  named,
} from 'quoin';
import {
  optional,
  param,
  provider,
  QuoinError,
  Resolver,
  scoped,
  single,
  singleAsync,
  supplied,
} from 'quoin';
import { token, value, within } from 'quoin';
import { equal, failureOf, tick } from './harness.js';

export const [A, B, C] = ['A', 'B', 'C'].map((name) => token(name).of());
/** How each container of the case that is running is made. */
export const making = { create: createContainer };
export const appOf = (entries, options) =>
  making.create({ modules: [defineModule('test', entries)], ...options });

export const containerCases = {
  'a single is shared, a factory is not, and classes are constructed'() {
    class Db {}
    class Query {
      constructor(db) {
        this.db = db;
      }
    }
    const app = appOf([single(Db).bind(A), factory(Query, [Db])]);
    const [first, second] = [app.get(Query), app.get(Query)];
    equal([first === second, first.db === second.db, app.get(A) instanceof Db], [false, true, true]);
  },

  'every kind of dependency arrives'() {
    const app = appOf([
      value(named(A, 'x'), 1),
      value(named(A, 'y'), 0),
      factory(B, [param(), param()], (first, second) => [first, second]),
      single(
        C,
        [all(A), optional(A), lazy(named(A, 'x')), provider(B), Resolver],
        (list, none, later, make, resolver) => [
          list,
          none === undefined,
          later(),
          make(null, 'p'),
          resolver.get(named(A, 'y')),
        ],
      ),
    ]);
    equal(app.get(C), [[1, 0], true, 1, [null, 'p'], 0]);
  },

  'overrides, fallbacks and decorators are settled'() {
    const app = appOf([
      value(A, 'first'),
      value(A, 'second').override(),
      value(A, 'default').fallback(),
      decorate(A, [], (text) => `${text}!`),
    ]);
    equal(app.get(A), 'second!');
  },

  async 'one error lists every problem of a graph'() {
    const error = await failureOf(() => appOf([single(A, [B], () => 1), single(B, [A, C], () => 1)]));
    equal([error instanceof QuoinError, error instanceof Error, error.code], [true, true, 'INVALID_GRAPH']);
    equal(error.errors.map(({ code }) => code).sort(), ['CYCLE', 'MISSING_DEFINITION']);
  },

  async 'a failed creation has its path and cause, and is tried again'() {
    let tries = 0;
    const flaky = () => {
      if (++tries === 1) throw new Error('offline');
      return tries;
    };
    const app = appOf([single(A, [B], (b) => b), single(B, [], flaky)]);
    const error = await failureOf(() => app.get(A));
    equal([error.path, error.cause.message, app.get(A)], [['A', 'B'], 'offline', 2]);
  },

  async 'overlapping requests build an async single once'() {
    let built = 0;
    const app = appOf([singleAsync(A, [], () => tick().then(() => ++built)), factory(B, [A], (a) => a)]);
    equal((await failureOf(() => app.get(B))).code, 'NOT_SETTLED');
    equal(await Promise.all([app.getAsync(B), app.getAsync(A), app.getAsync(B)]), [1, 1, 1]);
  },

  async 'a failed start closes what it had built'() {
    const closed = [];
    const app = appOf([
      singleAsync(A, [], async () => 'a').onClose((a) => closed.push(a)),
      singleAsync(B, [A], () => Promise.reject(new Error('offline'))),
    ]);
    equal([(await failureOf(() => app.start())).code, closed], ['CREATION_FAILED', ['a']]);
  },

  async 'scopes nest, link and keep their instances apart'() {
    const [Session, Prefs] = [defineScope('session'), defineScope('prefs')];
    const Screen = defineScope('screen', { parent: Session, links: [Prefs] });
    const app = appOf([
      within(Session, [supplied(A)]),
      within(Prefs, [scoped(B, [], () => 'dark')]),
      within(Screen, [scoped(C, [A, B], (user, theme) => `${user} ${theme}`)]),
    ]);
    const prefs = app.createScope(Prefs, { id: '__proto__' });
    const open = (user) =>
      app.createScope(Session).supply(A, user).createScope(Screen).linkTo(app.getScope('__proto__'));
    const [ann, bob] = [open('ann'), open('bob')];
    equal([ann.get(C), bob.get(C)], ['ann dark', 'bob dark']);
    await prefs.close();
    equal((await failureOf(() => ann.get(B))).code, 'LINK_CLOSED');
  },

  async 'closing runs children first, then newest first, and gathers the errors'() {
    const Request = defineScope('request');
    const closed = [];
    const app = appOf([
      single(A, [], () => 'a').onClose((a) => closed.push(a)),
      single(B, [A], () => 'b').onClose((b) =>
        tick().then(() => Promise.reject(new Error(`${closed.push(b)}`))),
      ),
      within(Request, [scoped(C, [B], () => 'c').onClose((c) => closed.push(c))]),
    ]);
    app.createScope(Request).get(C);
    const error = await failureOf(() => app.close());
    equal(
      [closed, error.errors.length, (await failureOf(() => app.get(A))).code],
      [['c', 'b', 'a'], 1, 'CLOSED'],
    );
  },

  async 'disposal and abort signals are used where the runtime has them'() {
    let disposed = 0;
    const app = appOf([
      single(A, [], () => ({ [Symbol.dispose ?? Symbol.for('Symbol.dispose')]: () => disposed++ })),
    ]);
    const { signal } = app;
    app.get(A);
    await app[Symbol.asyncDispose ?? Symbol.for('Symbol.asyncDispose')]();
    equal([disposed, signal?.aborted], [1, typeof AbortController === 'function' || undefined]);
  },

  async 'loading an override rebuilds dependents, and unloading brings the original back'() {
    const app = appOf([value(A, 'old'), single(B, [A], (a) => a)]);
    const patch = lazyModule(async () => ({ default: defineModule('patch', [value(A, 'new').override()]) }));
    const seen = [app.get(B), (await app.load(patch)).get(B)];
    await app.unload(patch);
    equal([...seen, app.get(B)], ['old', 'new', 'old']);
  },

  async 'a chain 1,000 deep resolves, and a far deeper one resolves or names the depth'() {
    const chain = (depth) => {
      const keys = Array.from({ length: depth }, (_, at) => token(`K${at}`).of());
      const app = appOf(
        keys.map((key, at) => single(key, at ? [keys[at - 1]] : [], (below = 0) => below + 1)),
      );
      return app.get(keys[depth - 1]);
    };
    equal(chain(1000), 1000);
    const outcome = await Promise.resolve(20_000)
      .then(chain)
      .catch((error) => error.code ?? String(error));
    if (outcome !== 20_000) equal(outcome, 'TOO_DEEP');
  },

  'extensions hear of builds, and provide external keys'() {
    const heard = [];
    const extension = {
      id: 'test',
      onEvent: ({ type, name, duration }) => heard.push([type, name, duration >= 0]),
      resolve: () => ({ value: 'outside' }),
    };
    const app = appOf([single(B, [A], (a) => a)], { external: [A], extensions: [extension] });
    equal([app.get(B), heard.pop()], ['outside', ['built', 'B', true]]);
  },
};

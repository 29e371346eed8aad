import { createServer } from 'node:http';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { decorate, defineModule, defineScope, factory, lazyModule, property, Resolver, scoped } from 'quoin';
import { single, singleAsync, value, within, type ModuleEntry } from 'quoin';
import { containerOf, fail, gate, key, rejection, settled, thrown } from './support';

const [A, B, C] = [key('A'), key('B'), key('C')];
const Job = defineScope('job');

function warningsOf(...entries: ModuleEntry[]) {
  const warnings: string[] = [];
  return { warnings, app: containerOf(entries, { logger: { warn: (text) => warnings.push(text) } }) };
}

test('problems of one cause are one message, with a few who have it and a count, and errors keeps them all', () => {
  const users = Array.from({ length: 140 }, (_, at) =>
    single(key(`User${at}`), [A, B, property('url')], String),
  );
  const { message, errors } = thrown(() => containerOf(users));
  expect(errors).toHaveLength(420);
  expect(message).toMatch(/^The graph has 3 problems/);
  expect(message).toContain(
    'Nothing defines A. Define it, or add the module that does.\n    needed by: User0 in "test", User1 in "test", User2 in "test", and 137 more',
  );
  expect(message.length).toBeLessThan(700);
});

describe('a create that gives a promise by mistake', () => {
  const promised = [[], async () => ({ rows: [] })] as [[], never];
  const use = (given: any) => given.rows.length;
  const hint = /hint: A is a promise.*singleAsync/;

  test.each([single, factory])('is named when its dependent trips over it', (form: any) => {
    expect(
      thrown(() =>
        containerOf([form(A, ...promised), value(C, 1), single(B, [C, A], (_, a) => use(a))]).get(B),
      ).message,
    ).toMatch(hint);
    expect(
      thrown(() => containerOf([form(A, ...promised), single(B, [{ a: A }], ({ a }) => use(a))]).get(B))
        .message,
    ).toMatch(hint);
  });

  test('is named by an async dependent, and by its own close hook', async () => {
    const app = containerOf([single(A, ...promised).onClose(use), singleAsync(B, [A], async (a) => use(a))]);
    expect((await rejection(app.getAsync(B))).message).toMatch(hint);
    expect((await rejection(app.close())).message).toMatch(/hint: Its instance is a promise/);
  });
});

test('forgotten deps are named when a constructor, a create or a decorator trips over them, and only then', () => {
  class Report {
    constructor(db: any) {
      void db.rows;
    }
  }
  const hint = 'It takes 1 argument(s), but its deps list 0';
  const said = (...entries: unknown[]) => thrown(() => containerOf(entries as never).get(A)).message;
  expect(said((factory as any)(Report).as(A))).toContain(hint);
  expect(said((single as any)(A, [], (db: any) => db.rows))).toContain(hint);
  expect(
    said(
      value(A, 1),
      (decorate as any)(A, [], (_: any, db: any) => db.rows),
    ),
  ).toContain(hint);
  expect(said(value(B, null), factory(Report, [B]).as(A))).not.toContain('hint');
});

test('an override that replaces nothing is a warning, unlike one of a fallback, a binding or an outer scope', () => {
  expect(warningsOf(value(A, 1).override()).warnings).toEqual([
    expect.stringMatching(/A in module "test" says .override\(\), but replaces nothing/),
  ]);
  expect(warningsOf(within(Job, [scoped(A, [], String)]), value(A, 1).override()).warnings).toHaveLength(1);
  const sound = [
    value(A, 1).override(),
    value(A, 0).fallback().bind(B),
    value(B, 1).override(),
    value(C, 1),
    within(Job, [value(C, 2).override()]),
  ];
  expect(warningsOf(...sound).warnings).toEqual([]);
});

test('factory instances that pile up in one scope bring one warning each, and those of short scopes none', async () => {
  const handle = (of: typeof A) => factory(of, [], Object).onClose(() => {});
  const { app, warnings } = warningsOf(handle(A), handle(B), handle(C));
  const longLived = app.createScope(Job);
  for (let count = 0; count < 5000; count++) {
    app.get(A);
    longLived.get(B);
    const scope = app.createScope(Job);
    scope.get(C);
    await scope.close();
  }
  expect(warnings).toEqual([
    expect.stringMatching(/of A in "test".*the container closes/),
    expect.stringMatching(/of B.*scope "job"/),
  ]);
});

describe('looking for Symbol.dispose', () => {
  const inEveryForm = (make: () => unknown) => {
    const app = containerOf([
      single(A, [], make as never),
      value(B, make()),
      within(Job, [scoped(C, [], make as never)]),
    ]);
    const scope = app.createScope(Job);
    return { app, instances: [A, B, C].map((each) => scope.get(each)) };
  };

  test('does not break an object that throws on unknown names', async () => {
    const { app, instances } = inEveryForm(
      () => new Proxy({}, { get: (_, name) => (name === 'PORT' ? 80 : fail(new Error('unknown'))()) }),
    );
    expect(instances.map((settings) => settings.PORT)).toEqual([80, 80, 80]);
    await app.close();
  });

  test('calls nothing on a proxy that answers every name, but does on one that forwards', async () => {
    const [remote, dispose] = [vi.fn(), vi.fn()];
    await inEveryForm(() => new Proxy({}, { get: () => remote, has: () => true })).app.close();
    const real: any = { [Symbol.dispose]: dispose };
    await inEveryForm(() => new Proxy({}, { get: (_, name) => real[name] })).app.close();
    expect([remote.mock.calls.length, dispose.mock.calls.length]).toEqual([0, 2]);
  });

  test('says that Quoin called it when it fails, and how to opt out', async () => {
    const unused = containerOf([single(A, [], () => createServer())]);
    unused.get(A);
    expect((await rejection(unused.close())).message).toMatch(
      /Server is not running[^]*Quoin called its Symbol.dispose.*\.onClose/,
    );
  });
});

describe('a load that is under way', () => {
  function loading(entries: ModuleEntry[], base: ModuleEntry[] = []) {
    const arrival = gate<object>();
    const app = containerOf(base);
    const loaded = app.load(lazyModule(() => arrival.promise));
    return { app, loaded, arrival, arrive: () => arrival.open(defineModule('late', entries)) };
  }

  test('is awaited by getAsync and getAllAsync, in scopes too, but not for a key that is there', async () => {
    const { app, arrive } = loading([value(A, 'late')], [value(B, 'there')]);
    const asked = Promise.all([app.getAsync(A), app.createScope(Job).getAsync(A), app.getAllAsync(A)]);
    expect(await app.getAsync(B)).toBe('there');
    arrive();
    expect(await asked).toEqual(['late', 'late', ['late']]);
  });

  test('leaves the key missing if it fails', async () => {
    const { app, loaded, arrival } = loading([]);
    const asked = rejection(app.getAsync(A));
    await settled();
    arrival.fail(new Error('offline'));
    expect([(await asked).code, (await rejection(loaded)).code]).toEqual([
      'MISSING_DEFINITION',
      'IMPORT_FAILED',
    ]);
  });

  test('is not awaited by what it starts itself', async () => {
    const { app, loaded, arrive } = loading([
      singleAsync(A, [Resolver], (from) =>
        Promise.all(
          [from.getAsync(B), app.getAsync(B), app.getAllAsync(B)].map((asked) =>
            asked.catch(({ code }) => code),
          ),
        ),
      ),
    ]);
    arrive();
    await loaded;
    expect(app.get(A)).toEqual(['MISSING_DEFINITION', 'MISSING_DEFINITION', []]);
  });
});

test('a dispose polyfill that is loaded after Quoin counts', async () => {
  const closed: string[] = [];
  const [Real, dispose] = [Symbol, Symbol('late dispose')];
  vi.stubGlobal(
    'Symbol',
    Object.assign(() => Real(), {
      for: Real.for,
      iterator: Real.iterator,
      toStringTag: Real.toStringTag,
      hasInstance: Real.hasInstance,
    }),
  );
  onTestFinished(() => void vi.unstubAllGlobals());
  vi.resetModules();
  const early: any = await import('quoin');
  const module = defineModule('app', [single(A, [], () => ({ [dispose]: () => closed.push('a') }))]);
  const app = early.createContainer({ modules: [module] });
  Object.assign(Symbol, { dispose });
  app.get(A);
  await app.close();
  expect(closed).toEqual(['a']);
});

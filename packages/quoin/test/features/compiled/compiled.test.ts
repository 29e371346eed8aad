import fc from 'fast-check';
import * as quoin from 'quoin';
import { defineModule, factory, param, property, single, value, type Container } from 'quoin';
import { compiledWiring } from 'quoin/compiled';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { containerOf, key, thrown } from '../../core/support';

const [A, B] = [key('A'), key('B')];
const wiring = compiledWiring.after(0);

/** The texts that are compiled from now on. With `refusal`, compiling throws that. */
function watchCompiling(refusal?: Error): string[] {
  const texts: string[] = [];
  const construct = (Real: FunctionConstructor, args: string[]) => {
    texts.push(args.at(-1)!);
    if (refusal) throw refusal;
    return new Real(...args);
  };
  vi.stubGlobal('Function', new Proxy(Function, { construct }));
  onTestFinished(() => void vi.unstubAllGlobals());
  return texts;
}

test('a definition gets one function after its 100th construction, for all that it needs', () => {
  const texts = watchCompiling();
  const app = containerOf([factory(A, [B], (b) => [b]), factory(B, [], () => 1)], { wiring: compiledWiring });
  for (let count = 0; count < 100; count++) app.get(A);
  expect(texts).toHaveLength(0);
  expect([app.get(A), app.get(A), texts.length]).toEqual([[1], [1], 1]);
});

test('no text of the user is in the source', () => {
  const texts = watchCompiling();
  const text = '*/ MINE `${"\'}\n';
  const [Outer, Inner] = [key(text), quoin.named(key(text), text)];
  const module = defineModule(text, [
    factory(Inner, [property(text)], (given) => given),
    factory(Outer, [{ [text]: Inner, ['__proto__']: Inner }], (given) => Object.entries(given)),
  ]);
  const app = containerOf([module], { wiring, properties: { [text]: text } });
  expect(app.get(Outer)).toEqual([
    [text, text],
    ['__proto__', text],
  ]);
  expect(texts).toEqual([expect.not.stringContaining('MINE')]);
});

test.each([
  ['deep', 1000, (below: any[]) => below.slice(-1), 1000],
  ['doubling', 16, (below: any[]) => [...below.slice(-1), ...below.slice(-1)], 2 ** 16 - 1],
  ['wide', 2000, (below: any[]) => (below.length === 1999 ? below : []), 2000],
])('the source of a %s graph stays small', (_, length, depsOf, count) => {
  const texts = watchCompiling();
  const keys = Array.from({ length }, (_, at) => key(`K${at}`));
  const sum = (...counts: number[]) => counts.reduce((total, each) => total + each, 1);
  const app = containerOf(
    keys.map((each, at) => factory(each, depsOf(keys.slice(0, at)), sum)),
    { wiring },
  );
  expect(app.get(keys.at(-1)!)).toBe(count);
  expect(texts.length).toBeGreaterThan(0);
  expect(Math.max(...texts.map(({ length }) => length))).toBeLessThan(60_000);
});

test('generated code follows setProperty, load and unload', async () => {
  const app = containerOf([factory(A, [B, property('p')], (b, p) => b + p), factory(B, [], () => 'old ')], {
    wiring,
    properties: { p: '1' },
  });
  const patch = defineModule('patch', [value(B, 'new ').override()]);
  const seen = [app.get(A)];
  app.setProperty('p', '2');
  seen.push(app.get(A), (await app.load(patch)).get(A));
  await app.unload(patch);
  expect([...seen, app.get(A)]).toEqual(['old 1', 'old 2', 'new 2', 'old 2']);
});

test('a factory with arguments may call itself, and is refused without them', () => {
  const app: Container = containerOf(
    [factory(A, [param<number>()], (n) => (n ? n * app.get(A, n - 1) : 1))],
    { wiring },
  );
  expect([app.get(A, 5), thrown(() => app.get(A)).code]).toEqual([120, 'MISSING_ARGUMENT']);
});

describe('it works as without the option', () => {
  const entries = [factory(A, [B], (b) => b), single(B, [], () => 1), factory(key('C'), [], Object)];
  const fresh = async () => {
    vi.resetModules();
    return { ...(await import('quoin')), ...(await import('quoin/compiled')) };
  };

  test('after one attempt, where the runtime refuses', async () => {
    const copy = await fresh();
    const texts = watchCompiling(new EvalError('refused'));
    for (let round = 0; round < 2; round++) {
      const options: any = { modules: [defineModule('app', entries)], wiring: copy.compiledWiring.after(0) };
      const app: Container = copy.createContainer(options);
      expect([app.get(A), app.get(A), app.get(entries[2]!.spec.key)]).toEqual([1, 1, {}]);
    }
    expect(texts).toHaveLength(1);
  });

  test('with a warning, when it comes from another copy', async () => {
    const logger = vi.fn();
    const app = containerOf(entries, {
      wiring: (await fresh()).compiledWiring.after(0),
      logger: { warn: logger },
    });
    expect(app.get(A)).toBe(1);
    expect(JSON.stringify(logger.mock.calls)).toContain('same copy of quoin');
  });
});

test('on random graphs of every form, all that can be seen is as without the option', async () => {
  const { all, allNamed, consumer, decorate, lazy, named, optional, provider, scoped, within } = quoin;
  const Outer = quoin.defineScope('outer');
  const kinds = [undefined, Outer, quoin.defineScope('inner', { parent: Outer })];
  const keys = Array.from({ length: 7 }, (_, at) => key(`K${at}`));
  const plain = (each: any) => each;
  const forms = [plain, plain, plain, optional, all, allNamed, lazy, provider, (each: any) => ({ each })];
  const index = fc.nat(keys.length - 1);
  const definition = fc.record({
    depth: fc.nat(2),
    shared: fc.boolean(),
    deps: fc.array(fc.tuple(index, fc.nat(forms.length - 1)), { maxLength: 3 }),
    closes: fc.constantFrom('no', 'no', 'hook', 'dispose'),
    decorated: fc.constantFrom('no', 'no', 'no', 'key', 'all'),
    gives: fc.constantFrom('object', 'object', 'object', 'undefined', 'promise', 'strict'),
  });
  const request = fc.record({
    scope: fc.nat(3),
    key: index,
    failing: fc.nat(20),
    callsBack: fc.tuple(fc.nat(14), index),
  });
  const codes = new Set<string>();

  async function trace(definitions: any[], requests: any[], options: object) {
    const log: unknown[] = [];
    const ids = new Map<unknown, number>();
    const show = (it: any): unknown => {
      if (ids.has(it)) return `#${ids.get(it)}`;
      if (typeof it === 'function') return show(it());
      return it && typeof it === 'object'
        ? Array.from(it instanceof Map ? it : Object.entries(it), ([, each]) => show(each))
        : it;
    };
    let now: any;
    const depths = definitions.map(({ depth }) => depth).sort();
    const entries = definitions.flatMap(({ shared, deps, closes, decorated, gives }, at) => {
      const create = (...given: unknown[]) => {
        log.push([at, given.map(show)]);
        if (now.failing === at) throw new TypeError('injected');
        if (now.callsBack[0] === at) log.push(show(scopes[now.scope]!.get(keys[now.callsBack[1]]!)));
        if (gives === 'undefined') return undefined;
        const id = ids.size;
        let instance: any = gives === 'promise' ? Promise.resolve() : {};
        if (closes === 'dispose') instance[Symbol.dispose] = () => log.push(`disposed ${id}`);
        if (gives === 'strict') instance = new Proxy({}, { get: () => expect.unreachable() });
        ids.set(instance, id);
        return instance;
      };
      const kind = kinds[depths[at]];
      const form: any = !shared ? factory : kind ? scoped : single;
      const listed = deps.flatMap(([dep, how]: number[]) => (dep! < at ? [forms[how!]!(keys[dep!]!)] : []));
      let made = form(keys[at], shared || at % 2 ? listed : [...listed, consumer()], create).bind(
        named(keys[at]!, 'q'),
      );
      if (closes === 'hook') made = made.onClose((instance: unknown) => log.push(`closed ${show(instance)}`));
      const wrap = (inner: unknown) => ({ inner });
      const group =
        decorated === 'no'
          ? [made]
          : [made, decorate(decorated === 'all' ? all(keys[at]!) : (keys[at] as any), [], wrap)];
      return kind ? [within(kind, group)] : group;
    });
    const app = containerOf(entries, options);
    const outer = app.createScope(Outer);
    const scopes = [app, outer, outer.createScope(kinds[2]!), outer.createScope(kinds[2]!)];
    for (now of requests) {
      try {
        log.push(show(scopes[now.scope]!.get(keys[now.key]!)));
      } catch (error: any) {
        codes.add(error.code);
        log.push([error.code, error.message, error.path, error.cause?.message]);
      }
    }
    for (const scope of scopes.reverse()) log.push(await scope.close().then(() => 'closed'));
    return log;
  }

  const graph = fc.array(definition, { minLength: keys.length, maxLength: keys.length });
  const same = fc.asyncProperty(
    graph,
    fc.array(request, { minLength: 10, maxLength: 20 }),
    async (definitions, requests) => {
      expect(await trace(definitions, requests, { wiring })).toEqual(await trace(definitions, requests, {}));
    },
  );
  await fc.assert(same, { numRuns: 500, seed: 1 });
  expect([...codes].sort()).toEqual(['CREATION_FAILED', 'CYCLE', 'SCOPE_MISMATCH']);
});

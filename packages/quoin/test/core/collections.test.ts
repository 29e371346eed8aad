import { describe, expect, test, vi } from 'vitest';
import {
  all,
  allNamed,
  consumer,
  decorate,
  defineModule,
  defineScope,
  factory,
  factoryAsync,
  lazy,
} from 'quoin';
import { named, optional, scoped, single, singleAsync, supplied, value, within } from 'quoin';
import { containerOf, key, problemsOf } from './support';

const [A, B, C, Each, Log] = [key('A'), key('B'), key('C'), key('Each'), key('Log')];
const Job = defineScope('job');
const same = (given: unknown) => given;
const mark = (sign: string) => decorate(all(Each), [], (inner) => `${inner}${sign}`);

describe('consumer()', () => {
  const log = factory(Log, [consumer()], same);

  test('is the definition that a factory is built for, and undefined for a direct get', () => {
    const app = containerOf([log, single(A, [Log], same), factory(B, [Log], same), single(C, [B], same)]);
    expect(app.get(A)).toEqual({ key: A, name: 'A', module: 'test' });
    expect([app.get(C).name, app.get(Log), app.getAll(Log)]).toEqual(['B', undefined, [undefined]]);
  });

  test('reaches it through every kind of dependency, and through its decorators', () => {
    const deps = [{ plain: Log, maybe: optional(Log), every: all(Log), later: lazy(Log) }] as const;
    const app = containerOf([
      log,
      decorate(Log, [], (whom) => whom.name),
      single(A, deps, same),
      single(B, [Log], same),
    ]);
    const { later, ...rest } = app.get(A);
    expect([later(), rest, app.get(B)]).toEqual(['A', { plain: 'A', maybe: 'A', every: ['A'] }, 'B']);
  });

  test('works in an async factory, and for a scoped consumer', async () => {
    const app = containerOf([
      factoryAsync(Log, [consumer()], async (whom) => whom?.name),
      within(Job, [scoped(A, [Log, all(Log)], (...logs) => logs)]),
    ]);
    expect(await app.createScope(Job).getAsync(A)).toEqual(['A', ['A']]);
  });

  test('is refused where one instance serves many', () => {
    expect(problemsOf([single(Log, [consumer()], same)])[0]!.message).toContain('only a factory');
  });
});

describe('allNamed()', () => {
  test('maps qualifiers to what named() gives, in the order of all, and builds nothing else', async () => {
    const unwanted = vi.fn();
    const app = containerOf([
      single(named(Each, 'card'), [], unwanted),
      single(Each, [], unwanted),
      singleAsync(A, [], async () => 'a').bind(named(Each, 2), named(Each, '__proto__')),
      value(named(Each, 'none'), undefined),
      within(Job, [
        scoped(named(Each, 'card'), [], () => 'inner'),
        supplied(named(Each, 'unsupplied')),
        scoped(B, [allNamed(Each)], same),
      ]),
    ]);
    expect([...(await app.createScope(Job).getAsync(B))]).toEqual([
      [2, 'a'],
      ['__proto__', 'a'],
      ['none', undefined],
      ['card', 'inner'],
    ]);
    expect(unwanted).not.toHaveBeenCalled();
  });

  test('is rebuilt when a load adds one', async () => {
    const app = containerOf([single(B, [allNamed(Each)], same)]);
    expect(app.get(B)).toEqual(new Map());
    await app.load(defineModule('cash', [value(named(Each, 'cash'), 1)]));
    expect(app.get(B)).toEqual(new Map([['cash', 1]]));
  });
});

describe('a composite', () => {
  const parts = [value(named(Each, 'a'), 'a'), value(A, 'b').bind(Each)];
  const join = (each: unknown[]) => each.join('+');

  test('leaves itself out, whether the key is its own or bound, and under decorators', () => {
    expect(containerOf([parts[0]!, single(Each, [all(Each)], join)]).get(Each)).toBe('a');
    expect(containerOf([...parts, single(B, [all(Each)], join).bind(Each), mark('!')]).get(Each)).toBe(
      'a!+b!!',
    );
    expect(
      containerOf([parts[0]!, single(named(Each, 'sum'), [allNamed(Each)], (map) => [...map.keys()])]).get(
        named(Each, 'sum'),
      ),
    ).toEqual(['a']);
  });

  test('in a scope gathers the outer definition of its key', () => {
    const app = containerOf([
      value(Each, 'root'),
      within(Job, [scoped(Each, [all(Each)], (each) => [each])]),
    ]);
    expect(app.createScope(Job).get(Each)).toEqual([['root']]);
  });

  test('beside another is a loop', () => {
    const two = ['x', 'y'].map((name) => single(named(Each, name), [all(Each)], join));
    expect(problemsOf(two)[0]!.code).toBe('CYCLE');
  });
});

describe('decorate(all())', () => {
  test('wraps each definition in its place, under the key, and leaves a bound class as it is', () => {
    const app = containerOf([
      mark('!'),
      value(A, 'a').bind(Each),
      value(named(Each, 'n'), 'n'),
      value(B, 'b').bind(Each),
      mark('?'),
    ]);
    expect(app.getAll(Each)).toEqual(['a!?', 'n!?', 'b!?']);
    expect([Each, named(Each, 'n'), A].map((each) => app.get(each))).toEqual(['b!?', 'n!?', 'a']);
  });

  test('goes in load order with the decorators of single keys', () => {
    const one = (sign: string) => decorate(named(Each, 'n'), [], (inner) => `${inner}${sign}`);
    expect(containerOf([value(named(Each, 'n'), 'n'), one('1'), mark('2'), one('3')]).getAll(Each)).toEqual([
      'n123',
    ]);
  });

  test('keeps each lifetime, wraps nothing without complaint, and passes over what is private', () => {
    const box = decorate(all(Each), [], (inner) => ({ inner }));
    const app = containerOf([
      box,
      factory(named(Each, 'f'), [], Object),
      single(named(Each, 's'), [], Object),
      value(Each, 'own').private(),
      single(A, [Each], same),
    ]);
    const [first, second] = [app.getAll(Each), app.getAll(Each)];
    expect([first[0] === second[0], first[1] === second[1], app.get(A)]).toEqual([false, true, 'own']);
    expect(containerOf([box]).getAll(Each)).toEqual([]);
  });

  test('at the root also wraps the definitions of scopes, once; in a scope it wraps for that scope alone', async () => {
    const app = containerOf([
      singleAsync(named(Each, 'r'), [], async () => 'r'),
      mark('!'),
      within(Job, [scoped(named(Each, 's'), [], () => 's'), mark('?')]),
    ]);
    expect(await app.createScope(Job).getAllAsync(Each)).toEqual(['r!?', 's!?']);
    expect(app.getAll(Each)).toEqual(['r!']);
  });

  test('wraps what a load adds, keeps the other wrappers, and closes one with its definition', async () => {
    const close = vi.fn();
    const app = containerOf([
      value(A, 'a').bind(Each),
      value(B, 'b').bind(Each),
      decorate(all(Each), [], (inner) => [inner]).onClose(close),
    ]);
    const before = app.getAll(Each);
    const more = defineModule('more', [value(C, 'c').bind(Each)]);
    await app.load(more);
    expect(app.getAll(Each).map((each, at) => each === before[at] || each)).toEqual([true, true, ['c']]);
    await app.unload(more);
    expect(close.mock.calls).toEqual([[['c']]]);
  });
});

import { expect, test } from 'vitest';
import * as quoin from 'quoin';
import { all, decorate, defineModule, defineScope, factory, lazy, optional, param, property } from 'quoin';
import { scoped, single, singleAsync, supplied, value, within } from 'quoin';
import { describeGraph, toMermaid } from 'quoin/graph';
import { containerOf, key, problemsOf, thrown } from './support';

const [A, B, C, D] = [key('A'), key('B'), key('C'), key('D')];

class Holder {
  constructor(readonly deps: any) {}
}

test('an object in deps is one argument, whose members are any kind of dependency', () => {
  const deps = {
    a: A,
    none: optional(C),
    later: lazy(A),
    every: all(A),
    port: property('port'),
    id: param(),
    in: { a: A },
  };
  const app = containerOf([value(A, 'a'), factory(B, [A, deps, param()], (...args) => args)], {
    properties: { port: '80' },
  });
  const [first, object, last] = app.get(B, 'first', 'second');
  expect([first, last]).toEqual(['a', 'second']);
  expect({ ...object, later: object.later() }).toStrictEqual({
    a: 'a',
    none: undefined,
    later: 'a',
    every: ['a'],
    port: '80',
    id: 'first',
    in: { a: 'a' },
  });
});

test('each instance gets an object of its own, with any member names', () => {
  const app = containerOf([
    value(A, { x: 1 }),
    factory(Holder, [{ ['__proto__']: A, quoin: A, constructor: A }]),
  ]);
  const { deps } = app.get(Holder);
  expect(Object.keys(deps)).toEqual(['__proto__', 'quoin', 'constructor']);
  expect(deps.x).toBeUndefined();
  expect(app.get(Holder).deps).not.toBe(deps);
});

test('members are awaited, found in scopes, and given to decorators', async () => {
  const Job = defineScope('job');
  const app = containerOf([
    singleAsync(A, [], async () => 'a'),
    within(Job, [
      supplied(B),
      scoped(Holder, [{ a: A, b: B }]),
      decorate(Holder, [{ b: B }], (inner, more) => new Holder([inner.deps, more])),
    ]),
  ]);
  expect((await app.createScope(Job).supply(B, 'b').getAsync(Holder)).deps).toEqual([
    { a: 'a', b: 'b' },
    { b: 'b' },
  ]);
});

test('a member that is missing, undefined or in a loop is reported with its place', () => {
  expect(problemsOf([single(Holder, [{ a: A }])])[0]!.path).toEqual(['Holder', 'A']);
  expect(problemsOf([single(Holder, [{ in: { a: undefined as never } }])])[0]!.message).toMatch(
    /^deps\[0\]\.in\.a of Holder is undefined\..*cycle between files/,
  );
  expect(problemsOf([single(A, [{ a: A }], String)])[0]!.code).toBe('CYCLE');
});

test('an instance of a class in deps is no object of dependencies', () => {
  expect(problemsOf([single(A, [new Holder(1) as never], String)])[0]!.message).toMatch(
    /deps\[0\] of A is not a dep/,
  );
});

test('a load that replaces a member rebuilds the holder', async () => {
  const app = containerOf([value(A, 'old'), single(Holder, [{ a: A }])]);
  app.get(Holder);
  await app.load(defineModule('new', [value(A, 'new').override()]));
  expect(app.get(Holder).deps).toEqual({ a: 'new' });
});

test('.as gives one class many keys, each with its own instance, and the class is no key', () => {
  const app = containerOf([
    value(C, 1),
    single(Holder, [C]).as(A),
    single(Holder, [{ c: C }])
      .bind(D)
      .as(B),
  ]);
  expect([app.get(A), app.get(B)]).toStrictEqual([new Holder(1), new Holder({ c: 1 })]);
  expect(app.get(D)).toBe(app.get(B));
  expect(thrown(() => app.get(Holder)).code).toBe('MISSING_DEFINITION');
});

test('.as keeps a create, and the graph shows the class', () => {
  expect(containerOf([quoin.factory(Holder, [], () => new Holder('made')).as(A)]).get(A).deps).toBe('made');
  const graph = describeGraph({
    modules: [defineModule('m', [value(C, 1).private(), single(Holder, [{ c: C }]).as(A)])],
  });
  expect(graph.nodes).toMatchObject([
    { name: 'A', class: 'Holder' },
    { name: 'C', private: true },
  ]);
  expect(graph.edges).toEqual([{ from: 'n0', to: 'n1', kind: 'direct' }]);
  expect(toMermaid(graph)).toMatch(/A#58; Holder[^]*value, private/);
});

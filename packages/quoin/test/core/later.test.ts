// The dependencies that give a way to get keys later: providerAsync and opens.
import {
  defineModule,
  defineScope,
  factory,
  factoryAsync,
  opens,
  param,
  property,
  providerAsync,
} from 'quoin';
import { reconfigure, scoped, single, singleAsync, supplied, withScope, within } from 'quoin';
import { describeGraph, whyNeeded } from 'quoin/graph';
import { createTestContainer } from 'quoin/testing';
import { describe, expect, test, vi } from 'vitest';
import { containerOf, key, problemsOf, rejection, thrown } from './support';

const [A, B, C, Letter] = [key('A'), key('B'), key('C'), key('Letter')];
const Job = defineScope('job');
const same = (given: unknown) => given;

describe('providerAsync', () => {
  test('builds an async definition at each call, with its arguments, and does not make its holder async', async () => {
    const closed: string[] = [];
    const app = containerOf([
      factoryAsync(B, [param<string>()], async (name) => `report ${name}`).onClose((b) => closed.push(b)),
      single(A, [providerAsync(B)], same).onClose(() => closed.push('holder')),
    ]);
    const report = app.get(A);
    expect(await Promise.all([report('one'), report('two')])).toEqual(['report one', 'report two']);
    await app.close();
    expect(closed).toEqual(['holder', 'report two', 'report one']);
    expect((await rejection(report('three'))).code).toBe('CLOSED');
  });

  test('needs its key to be defined', () => {
    expect(problemsOf([single(A, [providerAsync(B)], same)])).toMatchObject([{ path: ['A', 'B'] }]);
  });

  test('is a CYCLE, and no hang, if an async create awaits what needs it', async () => {
    const app = containerOf([
      singleAsync(A, [providerAsync(B)], (b) => b()),
      singleAsync(B, [A], async (a) => a),
    ]);
    expect(await rejection(app.getAsync(A))).toMatchObject({ code: 'CYCLE', path: ['A', 'B', 'A'] });
  });
});

describe('opens', () => {
  const build = vi.fn(same);
  const entries = [
    single(C, [property('p', { default: 'old' })], same),
    within(Job, [supplied(Letter), scoped(B, [Letter, C], (letter, c) => build(`${letter} ${c}`))]),
    single(A, [opens(Job, [B], [Letter])], (jobs: any) => ({
      send: (letter: string) =>
        withScope(jobs, Job as never, (scope: any) => scope.get(B), { supply: [[Letter, letter]] } as never),
    })),
    factory(key('Unused'), [], Object),
  ];

  test('gives the container, and builds nothing until a scope is opened', async () => {
    build.mockClear();
    const consumer = containerOf(entries).get(A);
    expect(build).not.toHaveBeenCalled();
    expect(await consumer.send('hello')).toBe('hello old');
  });

  test('is no dependency: a change to what is in those scopes does not rebuild the opener', async () => {
    const app = containerOf(entries);
    const consumer = app.get(A);
    await reconfigure(app, { p: 'new' });
    expect([app.get(A) === consumer, await consumer.send('hello')]).toEqual([true, 'hello new']);
  });

  test('has its keys checked from that kind of scope, and makes no cycle', () => {
    expect(problemsOf([single(A, [opens(Job, [B])], same)])).toMatchObject([
      { code: 'MISSING_DEFINITION', path: ['A', 'B'] },
    ]);
    expect(problemsOf([single(A, [opens(Job, [C]).and(defineScope('other'), [B])], same)])).toHaveLength(2);
    const elsewhere = within(defineScope('other'), [supplied(B)]);
    expect(problemsOf([elsewhere, single(A, [opens(Job, [], [B])], same)])).toMatchObject([
      { code: 'SCOPE_MISMATCH' },
    ]);
    expect(
      containerOf([single(A, [opens(Job, [B])], () => 'a'), within(Job, [scoped(B, [A], same)])]).get(A),
    ).toBe('a');
    expect(thrown(() => opens(Job, [undefined as never])).code).toBe('INVALID_KEY');
  });

  test('is followed by roots and by whyNeeded', async () => {
    const modules = [defineModule('test', entries)];
    expect(
      await createTestContainer({ modules, roots: [A] })
        .get(A)
        .send('hello'),
    ).toBe('hello old');
    expect(whyNeeded(describeGraph({ modules }), C)).toEqual([['A', 'B', 'C']]);
  });
});

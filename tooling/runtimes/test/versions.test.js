// Today's build beside each released one, in both directions.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { hasCommit, releasedBuild } from '@quoin/config/released';
import * as today from 'quoin';
import { createContainer as createMini } from 'quoin/mini';
import { describe, expect, test, vi } from 'vitest';

const commits = ['2ad187c', 'daaf214'];
const hasHistory = commits.every(hasCommit);
if (!hasHistory)
  process.stderr.write('\n!!! SKIPPED: the released builds, as this clone lacks their commits.\n\n');
const load = (commit) => import(pathToFileURL(join(releasedBuild(commit), 'index.js')).href);

const [A, B, C] = ['A', 'B', 'C'].map((name) => today.token(name).of());
const Job = today.defineScope('job');
const same = (given) => given;
const hosting = (host, entries) =>
  host.createContainer({ modules: [today.defineModule('library', entries)], properties: { p: '2' } });

/** A graph with every form that the first release has, and what it must give. */
async function expectFirstForms(library, host) {
  const closed = vi.fn();
  const app = hosting(host, [
    library.singleAsync(A, [library.property('p', { parse: Number })], async (p) => p).onClose(closed),
    library.decorate(A, [], (a) => a * 10),
    library.factory(library.named(C, 'x'), [library.param()], same),
    library.within(Job, [
      library.scoped(
        B,
        [
          library.lazy(A),
          library.all(A),
          library.optional(C),
          library.provider(library.named(C, 'x')),
          library.Resolver,
        ],
        (later, list, none, provide, from) => [later(), list, none, provide('x'), from.get(A)],
      ),
    ]),
  ]);
  expect(await app.createScope(Job).getAsync(B)).toEqual([20, [20], undefined, 'x', 20]);
  await app.close();
  expect(closed).toHaveBeenCalledExactlyOnceWith(2);
}

/** The same for what the second release added. */
async function expectSecondForms(library, host) {
  const heard = vi.fn();
  const app = hosting(host, [
    library.choose('p', { 2: library.defineModule('two', [library.value(library.named(A, 'x'), 1)]) }),
    library.decorate(library.all(A), [], (a) => a + 1),
    library.factory(C, [library.consumer()], ({ name }) => name).private(),
    library.within(Job, [library.scoped(B, [{ named: library.allNamed(A), who: C }], same).onFinish(heard)]),
  ]);
  const got = await library.withScope(app, Job, (scope) => scope.get(B));
  expect([got, app.has(C)]).toEqual([{ named: new Map([['x', 2]]), who: 'B' }, false]);
  expect(heard).toHaveBeenCalledExactlyOnceWith(got, { ok: true });
}

describe.skipIf(!hasHistory).each(commits)('beside %s', (commit) => {
  test("today's container runs its definitions, and its container runs today's that it has the forms for", async () => {
    const released = await load(commit);
    for (const check of commit === '2ad187c' ? [expectFirstForms] : [expectFirstForms, expectSecondForms]) {
      await check(released, today);
      await check(today, released);
    }
  });

  test.each([
    ['providerAsync()', today.single(B, [today.providerAsync(A)], same)],
    ['opens()', today.single(B, [today.opens(Job, [A])], same)],
    ['intercept()', today.intercept([], same)],
    ['.afterFinish()', today.within(Job, [today.scoped(B, [], Object).afterFinish(same)])],
  ])('its container refuses %s, and says that it is too old', async (what, entry) => {
    const released = await load(commit);
    expect(() => hosting(released, [today.value(A, 1), entry])).toThrow(
      `The copy of quoin that made this container is too old for ${what}.`,
    );
  });

  test('the small container runs its plain definitions, and refuses those whose code it would need', async () => {
    const { single, singleAsync, lazy, value } = await load(commit);
    const mini = { createContainer: createMini };
    const app = hosting(mini, [value(A, 1), single(B, [A], same), single(C, [lazy(A)], same)]);
    expect(app.get(B)).toBe(1);
    expect(() => app.get(C)).toThrow('from another version of quoin');
    expect(() => hosting(mini, [singleAsync(A, [], same)])).toThrow('from another version of quoin');
  });
});

test.each([
  ['full', today],
  ['small', { createContainer: createMini }],
])('the %s container refuses a definition or a dependency of a later format', (_, host) => {
  const { spec } = today.value(A, 1);
  expect(() => hosting(host, [{ quoin: 'definition', spec: { ...spec, since: 3 } }])).toThrow(
    'too old for A in "library"',
  );
  const entries = [today.single(B, [{ quoin: 'someday', since: 3, of: A }], same), today.value(A, 1)];
  expect(() => hosting(host, entries).get(B)).toThrow('too old for deps[0] of B');
});

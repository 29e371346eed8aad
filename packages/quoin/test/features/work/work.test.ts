import { defineScope, markFailed, Resolver, scoped, scopedAsync, within, withScope } from 'quoin';
import type { Outcome, ScopeEntry } from 'quoin';
import { expect, test } from 'vitest';
import { containerOf, fail, gate, key, thrown } from '../../core/support';

const Job = defineScope('job');
const Step = defineScope('step', { parent: Job });
const [Tx, Other] = [key('Tx'), key('Other')];
const boom = new Error('boom');

function setUp(...entries: ScopeEntry[]) {
  const heard: Outcome[] = [];
  const tx = scoped(Tx, [], () => ({})).onFinish((_, outcome) => heard.push(outcome));
  return { heard, container: containerOf([within(Job, [tx, ...entries])]) };
}

test('a job that is marked as failed returns its result, and its hooks hear the first error', async () => {
  const { heard, container } = setUp();
  const result = await withScope(container, Job, (scope) => {
    markFailed(scope, boom);
    markFailed(scope, new Error('second'));
    return (scope.get(Tx), 'partial');
  });
  expect([result, heard]).toEqual(['partial', [{ ok: false, error: boom }]]);
});

test.each<[string, ScopeEntry]>([
  ['a definition', scoped(Other, [Resolver], (own) => markFailed(own, boom))],
  ['an async definition', scopedAsync(Other, [Resolver], async (own) => markFailed(own, boom))],
  ['a scope under it', scoped(Other, [Resolver], (own) => markFailed(own.createScope(Step as never), boom))],
])('%s can mark its job as failed', async (_, entry) => {
  const { heard, container } = setUp(entry);
  await withScope(container, Job, (scope) => (scope.get(Tx), scope.getAsync(Other)));
  expect(heard).toEqual([{ ok: false, error: boom }]);
});

test('a job within a job is marked alone', async () => {
  const { heard, container } = setUp();
  await withScope(
    container,
    Job,
    (scope) => (scope.get(Tx), withScope(scope, Step, (step) => markFailed(step, boom))),
  );
  expect(heard).toEqual([{ ok: true }]);
});

test('markFailed says so when no hook can hear it', async () => {
  const { container } = setUp();
  expect(thrown(() => markFailed(container.createScope(Job), boom)).code).toBe('NO_WORK');
  const over = await withScope(container, Job, (scope) => (scope.get(Tx), scope));
  expect(thrown(() => markFailed(over, boom))).toMatchObject({ code: 'ALREADY_FINISHED', cause: boom });
});

test('rethrow picks the errors of definitions that reach a job as they are', async () => {
  const { container } = setUp(scoped(Other, [], fail(boom)));
  const run = (rethrow: (error: unknown) => boolean) =>
    withScope(container, Job, (scope) => scope.get(Other), { rethrow });
  await expect(run((error) => error === boom)).rejects.toBe(boom);
  await expect(run(() => false)).rejects.toMatchObject({ code: 'CREATION_FAILED', cause: boom });
});

test('a job whose scope was closed under it does not report a success', async () => {
  const { heard, container } = setUp();
  const resume = gate();
  const job = withScope(container, Job, (scope) => (scope.get(Tx), resume.promise));
  await container.close();
  resume.open();
  await expect(job).rejects.toThrow('close');
  expect(heard).toMatchObject([{ ok: false }]);
});

import type { AboveOf, First, Key, NoInfer, OpensHere, ProvidedIn, Providing } from '../../core';
import type { Resolver, Scope, ScopeKind, Suppliable, Unless, ValueOf } from '../../core';
import { Work } from '../work';
import { noteJob, stateOf } from './app-state';

/**
 * How to run a job.
 *
 * @inline
 */
interface JobOptions<Provides, Keys extends readonly Key[]> {
  /** Pairs each supplied key with its value. */
  readonly supply?: {
    readonly [I in keyof Keys]: readonly [
      Keys[I] & NoInfer<Suppliable<Provides, Keys[I]>>,
      NoInfer<ValueOf<Keys[I]>>,
    ];
  };
  /** Wraps the job. Pass `runInScope` from `quoin/node` to make its scope the current one. */
  readonly around?: <T>(scope: Scope, job: () => T) => T;
  /** Chooses the errors of definitions that reach the job as they are, with no `QuoinError` around them. */
  readonly rethrow?: (thrown: unknown) => boolean;
}

/**
 * Runs one job in a scope of its own, tells the scope's `.onFinish` hooks how it ended, and closes the scope.
 * Returns the job's result, or throws its error unchanged. A stopping app waits for it.
 *
 * @example
 * ```ts
 * import { createContainer, defineModule, defineScope, scoped, within, withScope } from 'quoin';
 *
 * class Tx {
 *   async insert(row: string) {}
 *   async commit() {}
 *   async rollback() {}
 * }
 *
 * const Job = defineScope('job');
 * const jobs = defineModule('jobs', [
 *   within(Job, [scoped(Tx).onFinish((tx, { ok }) => (ok ? tx.commit() : tx.rollback()))]),
 * ]);
 * const container = createContainer({ modules: [jobs] });
 *
 * await withScope(container, Job, (job) => job.get(Tx).insert('order'));
 * ```
 */
export function withScope<P, Kind extends ScopeKind, T, const Keys extends readonly Key[] = []>(
  parent: Resolver & Providing<P>,
  kind: Unless<First<OpensHere<P, Kind['name'], AboveOf<Kind>>>, Kind>,
  job: (scope: Scope<ProvidedIn<P, Kind>>) => T,
  options?: JobOptions<ProvidedIn<P, Kind>, Keys>,
): Promise<Awaited<T>>;
export async function withScope(
  parent: Resolver,
  kind: ScopeKind,
  job: (scope: never) => unknown,
  { supply = [], around, rethrow }: JobOptions<never, readonly Key[]> = {},
): Promise<unknown> {
  const errors: unknown[] = [];
  const work = new Work(parent, kind, { work: true, rethrow, report: (error) => errors.push(error) });
  const { scope } = work;
  const run = (): unknown => job(scope as never);
  noteJob(stateOf(parent), `a job in scope "${kind.name}"`, work.closed());
  let result: unknown;
  try {
    for (const [key, value] of supply) scope.supply(key, value);
    result = await (around ? around(scope, run) : run());
    await work.finish();
  } catch (error) {
    errors.push(work.fail(error));
  }
  work.release();
  await work.closed();
  if (errors.length === 0) return result;
  // The job's own failure is the one to throw.
  for (const error of errors.slice(1)) console.error('The scope of a job failed to close.', error);
  throw errors[0];
}

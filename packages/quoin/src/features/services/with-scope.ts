import type { AboveOf, First, Key, NoInfer, OpensHere, Outcome, ProvidedIn, Providing } from '../../core';
import type { Resolver, Scope, ScopeKind, Suppliable, Unless, ValueOf } from '../../core';
import { noteJob, stateOf } from './app-state';

/** What `withScope` takes, for a scope that provides `Provides`. */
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
}

/**
 * Runs one job in a scope of its own, tells the scope's `.onFinish` hooks how it ended, and closes the scope.
 * Gives the job's result, or throws its error unchanged. A stopping app waits for it.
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
  options: JobOptions<never, readonly Key[]> = {},
): Promise<unknown> {
  const running = runJob(parent.createScope(kind), job as (scope: Scope) => unknown, options);
  noteJob(stateOf(parent), `a job in scope "${kind.name}"`, running);
  return running;
}

async function runJob(
  scope: Scope,
  job: (scope: Scope) => unknown,
  { supply = [], around }: JobOptions<never, readonly Key[]>,
): Promise<unknown> {
  let result: unknown;
  let outcome: Outcome = { ok: true };
  try {
    for (const [key, value] of supply) scope.supply(key, value);
    result = await (around ? around(scope, () => job(scope)) : job(scope));
  } catch (error) {
    outcome = { ok: false, error };
  }
  outcome = await scope.finish(outcome);
  if (outcome.ok) return scope.close().then(() => result);
  // The job's own failure is the one to throw.
  await scope.close().catch((error: unknown) => console.error('The scope of a job failed to close.', error));
  throw outcome.error;
}

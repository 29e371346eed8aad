import { log } from '../errors/log';
import { messageOf, QuoinError } from '../errors/quoin-error';
import type { Recipe } from '../plan/recipe';
import type { Outcome } from '../types/container';
import { labelOf, type ScopeState } from './state';

/** Has the scope call `.onFinish` once: when its work ends, or else before the instance closes. */
export function finishWithHook(recipe: Recipe, scope: ScopeState, instance: unknown): void {
  let called = false;
  const run = (outcome?: Outcome): unknown => {
    if (called) return undefined;
    called = true;
    const unfinished = (): QuoinError =>
      new QuoinError('NOT_FINISHED', 'The scope closed with no outcome. Use withScope(), or call finish().');
    return recipe.onFinish?.(instance, outcome ?? { ok: false, error: unfinished() });
  };
  (scope.finishers ??= []).push(scope.addCloser(recipe, run, undefined, true));
}

/** Runs the `.onFinish` hooks that are due, newest first, and gives the outcome as they leave it. */
export async function finish(scope: ScopeState, outcome: Outcome): Promise<Outcome> {
  for (let finisher; (finisher = scope.finishers?.pop());) {
    const { recipe, run } = finisher;
    const promise = Promise.resolve(outcome)
      .then(run)
      .catch((error: unknown) => {
        // The first failure is the work's. A later one, such as that of a rollback, must not hide it.
        if (outcome.ok) outcome = { ok: false, error };
        else
          log(scope.runtime.options, 'error', `.onFinish of ${labelOf(recipe)} threw: ${messageOf(error)}`);
      });
    scope.track({ recipe, promise });
    await promise;
  }
  return outcome;
}

// Telling a scope's instances how its work ended.
import { log } from '../errors/log';
import { messageOf, QuoinError } from '../errors/quoin-error';
import type { Spec } from '../definitions/definition';
import type { Recipe } from '../plan/recipe';
import type { Outcome } from '../types/container';
import { closedError } from './lookup';
import { labelOf, type Closer, type ScopeState, type Work } from './state';

function logFailure(scope: ScopeState, recipe: Recipe | undefined, error: unknown): void {
  log(scope.runtime.options, 'error', `.onFinish of ${labelOf(recipe)} threw: ${messageOf(error)}`);
}

/** Has the scope call each hook of `recipe` once: when its work ends, or else before the instance closes. */
export function finishWithHooks(recipe: Recipe, scope: ScopeState, instance: unknown): void {
  const { onFinish, afterFinish } = recipe.node.spec;
  const once = (due: Spec['onFinish']): Closer =>
    scope.addCloser(recipe, (outcome) => {
      const hook = due;
      due = undefined;
      if (hook && !outcome) {
        const reason = 'The scope closed with no outcome. Use withScope(), or call finish().';
        outcome = { ok: false, error: new QuoinError('NOT_FINISHED', reason) };
        scope.failure ??= scope.closing ? { ok: false, error: closedError(scope) } : outcome;
      }
      return hook?.(instance, outcome as Outcome);
    });
  const finishers = (scope.finishers ??= []);
  if (afterFinish) {
    // The outcome is final by its turn, so a failure cannot change it.
    const hear = async (_: unknown, outcome: Outcome): Promise<unknown> => afterFinish(instance, outcome);
    finishers.unshift(
      once((...given) => hear(...given).catch((error: unknown) => logFailure(scope, recipe, error))),
    );
  }
  if (onFinish) finishers.push(once(onFinish));
}

/** Runs the hooks that are due, newest first, and returns the outcome as they leave it: at once if there are none. */
export function finish(scope: ScopeState, outcome: Outcome): Outcome | Promise<Outcome> {
  // Where a hook has heard otherwise, or will, the caller must not report a success.
  const check = (): Outcome => (outcome = outcome.ok ? (scope.failure ?? outcome) : outcome);
  if (check().ok && scope.closing && scope.finishers) return { ok: false, error: closedError(scope) };
  if (scope.closing || !scope.finishers?.length) return outcome;

  const run = async (): Promise<Outcome> => {
    for (let finisher; (finisher = scope.finishers?.pop());) {
      work.recipe = finisher.recipe;
      try {
        await finisher.run(check());
      } catch (error) {
        // The first failure is the work's. A later one, such as that of a rollback, must not hide it.
        if (outcome.ok) outcome = { ok: false, error };
        else logFailure(scope, finisher.recipe, error);
      }
    }
    return check();
  };
  // One piece of work, so that a closing cannot come between two hooks.
  const work: Work = { promise: Promise.resolve().then(run) };
  scope.track(work);
  return work.promise as Promise<Outcome>;
}

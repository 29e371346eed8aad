import { QuoinError, type Resolver, type Scope } from '../../core';
import { workKey, type AtWork, type Work } from './work';

/** The nearest unit of work around a scope, or around the `Resolver` of one of its definitions. */
function workAround(resolver: Resolver | undefined): Work | undefined {
  if (!resolver) return undefined;
  const scope = (resolver as { readonly self?: Scope }).self ?? (resolver as Scope);
  return (scope as AtWork)[workKey] ?? workAround(scope.parent);
}

/**
 * Tells the `.onFinish` hooks of a job or request that it failed, whatever it then returns or answers. Use it
 * with GraphQL, or anything else that answers a failure with status 200.
 *
 * @example
 * ```ts
 * import { markFailed, type Scope } from 'quoin';
 *
 * function answer(scope: Scope, result: { errors?: Error[] }): Response {
 *   if (result.errors) markFailed(scope, result.errors[0]);
 *   return Response.json(result);
 * }
 * ```
 */
export function markFailed(scope: Resolver, error: unknown): void {
  const work = workAround(scope);
  if (!work) {
    throw new QuoinError(
      'NO_WORK',
      'markFailed() needs the scope of a job or a request. In a scope that you opened yourself, call scope.finish({ ok: false, error }).',
      { cause: error },
    );
  }
  if (!work.mark(error)) {
    throw new QuoinError(
      'ALREADY_FINISHED',
      'markFailed() came after the .onFinish hooks were told of a success. Call it before the work returns or answers.',
      { cause: error },
    );
  }
}

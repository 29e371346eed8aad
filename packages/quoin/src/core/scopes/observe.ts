import { keyName } from '../errors/quoin-error';
import type { Recipe } from '../plan/recipe';
import type { ScopeState } from './state';

const now = (): number => (globalThis.performance ?? Date).now();

/** Runs a `create` or a close hook, and tells the listeners how it went. Waits for it if `awaited`. */
export function observe(
  type: 'built' | 'closed',
  { node }: Recipe,
  scope: ScopeState,
  run: () => unknown,
  awaited: boolean,
): unknown {
  const { emit } = scope.runtime;
  if (!emit) return run();
  const { key, module, lifetime } = node;
  const about = {
    type,
    key,
    name: keyName(key),
    module,
    lifetime,
    scope: scope.handle,
    startedAt: Date.now(),
  };
  const start = now();
  const done = (result: unknown): unknown => {
    emit({ ...about, duration: now() - start });
    return result;
  };
  const failed = (error: unknown): never => {
    emit({ ...about, duration: now() - start, type: type === 'built' ? 'failed' : type, error });
    throw error;
  };
  try {
    return awaited ? Promise.resolve(run()).then(done, failed) : done(run());
  } catch (error) {
    return failed(error);
  }
}

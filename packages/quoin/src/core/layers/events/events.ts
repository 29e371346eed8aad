// What extensions and the debug log hear.
import { log } from '../../errors/log';
import { keyName, messageOf } from '../../errors/quoin-error';
import type { Recipe } from '../../plan/recipe';
import type { ScopeState } from '../../scopes/state';
import type { ContainerEvent, ContainerOptions } from '../../types/options';

export type Emit = (event: ContainerEvent) => void;

/** A function that tells every listener of an event, or `undefined` when there are none. */
export function emitter(options: ContainerOptions): Emit | undefined {
  const listeners = options.extensions?.filter(({ onEvent }) => onEvent) ?? [];
  if (!listeners.length && options.logLevel !== 'debug') return undefined;
  return (event) => {
    if ('key' in event)
      log(options, 'debug', `${event.type} ${event.name} in ${event.duration.toFixed(2)} ms`);
    for (const listener of listeners) {
      try {
        listener.onEvent?.(event);
      } catch (error) {
        log(options, 'error', `Extension "${listener.id}" threw: ${messageOf(error)}`);
      }
    }
  };
}

const now = (): number => (globalThis.performance ?? Date).now();

/** Not `Date.now()` where it can be helped: Next.js takes that for dynamic data, and fails a page's prerendering. */
export function timeOfDay(): number {
  const origin = globalThis.performance?.timeOrigin;
  return origin ? origin + now() : Date.now();
}

/** Runs a `create` or a close hook, and tells the listeners how it went. */
export function observe(
  emit: Emit,
  type: 'built' | 'closed',
  { node }: Recipe,
  scope: ScopeState,
  run: () => unknown,
): unknown {
  const { key, module, lifetime, spec } = node;
  const about = {
    type,
    key,
    name: keyName(key),
    module,
    lifetime,
    scope: scope.handle,
    startedAt: Math.floor(timeOfDay()),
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
    return type === 'closed' || spec.async ? Promise.resolve(run()).then(done, failed) : done(run());
  } catch (error) {
    return failed(error);
  }
}

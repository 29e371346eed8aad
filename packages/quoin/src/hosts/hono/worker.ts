import type { Context } from 'hono';
import type { Visit } from '../http/visit';

/**
 * A worker drops a request's timers and I/O when its response ends or its client leaves, unless it is told of
 * more work. That would cancel close hooks; and an async single that the request began would never settle, for
 * any request after it. So the worker is told of the scope's whole life, and of each async look-up.
 */
export function keepWorkerAlive(c: Context, visit: Visit): void {
  let context: Context['executionCtx'];
  try {
    context = c.executionCtx;
  } catch {
    // Other runtimes have no execution context, and need none.
    return;
  }
  context.waitUntil(visit.closed());

  const scope = visit.scope as unknown as Record<string, (...args: unknown[]) => Promise<unknown>>;
  for (const name of ['getAsync', 'getAllAsync']) {
    const lookUp = scope[name]?.bind(scope);
    scope[name] = (...args) => {
      const result = lookUp?.(...args) as Promise<unknown>;
      context.waitUntil(result.catch(() => undefined));
      return result;
    };
  }
}

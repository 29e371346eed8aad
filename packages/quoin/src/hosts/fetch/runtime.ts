// What differs between the runtimes that serve a `Response`.
import type { NodeResponse } from '../http/node-response';
import type { Visit } from '../http/visit';

interface Realm {
  readonly Bun?: { inspect(value: unknown): string };
  readonly awslambda?: { readonly streamifyResponse?: unknown };
}

const realm = globalThis as Realm;

/** What a worker gives to each request, to be told of work that outlasts the response. */
export interface WorkerContext {
  waitUntil(work: Promise<unknown>): void;
}

/** Node's own response, where `@hono/node-server` passes it after the request. */
export function nodeResponseIn(env: unknown): NodeResponse | undefined {
  const outgoing = (env as { readonly outgoing?: NodeResponse } | undefined)?.outgoing;
  return outgoing?.req && outgoing;
}

/** Whether the process is frozen once it has answered, as on AWS Lambda. Hono's wrappers for it pass its `event`. */
export function freezesAfterAnswer(env: unknown): boolean {
  const { event, requestContext, lambdaContext } = Object(env) as Record<string, unknown>;
  return !!(realm.awslambda?.streamifyResponse ?? (event && (requestContext ?? lambdaContext)));
}

/**
 * Whether Bun holds the body as a file or as bytes. Only then does it add their type and length, and serve ranges, so
 * such a body must not be read here. Bun shows the difference only in how it prints a clone.
 */
export function isHeldByBun(response: Response): boolean {
  if (!realm.Bun || response.bodyUsed) return false;
  try {
    const clone = response.clone();
    if (/\n {2}bodyUsed: false,\n {2}(Blob|File)/.test(realm.Bun.inspect(clone))) return true;
    clone.body?.cancel().catch(() => undefined);
  } catch {
    // A body that has a reader cannot be cloned, and is a stream.
  }
  return false;
}

/**
 * A worker drops a request's timers and I/O when its response ends or its client leaves, unless it is told of
 * more work. That would cancel close hooks; and an async single that the request began would never settle, for
 * any request after it. So the worker is told of the scope's whole life, and of each async look-up.
 */
export function keepWorkerAlive(context: WorkerContext, visit: Visit): void {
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

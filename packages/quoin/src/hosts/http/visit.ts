import { QuoinError, type Scope } from '../../index';

/** Closes a scope. It gives a promise, which never rejects, only if there is something to wait for. */
type End = (scope: Scope) => Promise<void> | undefined;

/** One request's scope, which closes when the last thing that holds it lets go. It starts with one hold. */
export class Visit {
  readonly scope: Scope;
  readonly #end: End;
  #holds = 1;

  constructor(scope: Scope, end: End) {
    this.scope = scope;
    this.#end = end;
  }

  get ended(): boolean {
    return this.#holds === 0;
  }

  release(): ReturnType<End> {
    return --this.#holds === 0 ? this.#end(this.scope) : undefined;
  }

  /** Holds the scope until `work` settles. */
  keep<T>(work: PromiseLike<T>): Promise<T> {
    if (this.ended) {
      throw new QuoinError(
        'REQUEST_ENDED',
        'The scope of this request has closed. Call keepScope() before the response ends.',
      );
    }
    this.#holds++;
    return Promise.resolve(work).finally(() => void this.release());
  }

  /** Releases one hold after `ms`, or sooner when the function returned is called. */
  releaseWithin(ms: number): () => void {
    let released = false;
    const release = (): void => {
      if (released) return;
      released = true;
      clearTimeout(timer);
      this.release();
    };
    const timer = setTimeout(release, ms);
    // The container may close the scope first, and then the timer must not delay the exit.
    if (this.scope.closed) release();
    else this.scope.onClose(release);
    return release;
  }
}

/** Where an adapter keeps the visit on the framework's request. Shared by all copies of this package. */
export const visitKey: unique symbol = Symbol.for('quoin.visit');

/** A framework's request, as the adapters see it. */
export interface Visited {
  [visitKey]?: Visit | null;
}

export function visitOf(request: object): Visit {
  const visit = (request as Visited)[visitKey];
  if (visit) return visit;
  throw new QuoinError(
    'NO_REQUEST_SCOPE',
    'This request has no scope. Register requestScope() before the route, on a path that covers it.',
  );
}

/**
 * Keeps a request's scope open until `work` settles, for work that goes on after the response or after the
 * client has left. `request` is Hono's context, or the request of Express or Fastify.
 */
export function keepScope<T>(request: object, work: PromiseLike<T>): Promise<T> {
  return visitOf(request).keep(work);
}

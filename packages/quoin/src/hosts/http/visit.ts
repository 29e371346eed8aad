import { QuoinError, type Outcome, type Scope } from '../../index';
import { finishFailed } from './errors';

/** What a visit needs of whoever opened it. */
export interface Keeper {
  /** Closes a scope. It gives a promise, which never rejects, only if there is something to wait for. */
  end(scope: Scope): Promise<void> | undefined;
  /** Picks what definitions throw for the framework. */
  rethrow(thrown: unknown): boolean;
  /** Told of a failure that can no longer reach the client. */
  report(error: unknown): void;
}

/** One request's scope, which closes when the last thing that holds it lets go. It starts with one hold. */
export class Visit {
  readonly scope: Scope;
  /** Set once the producer of a streamed body is known to be done, so that a lost client means no wait for it. */
  produced = false;
  readonly #keeper: Keeper;
  #holds = 1;
  #failure: (Outcome & { readonly ok: false }) | undefined;
  /** The status of the response, once all of it has been produced. */
  #status: number | undefined;
  #onClosed: (() => void) | undefined;

  constructor(scope: Scope, keeper: Keeper) {
    this.scope = scope;
    this.#keeper = keeper;
  }

  /** The first thing that the request's work threw, if any. */
  get error(): unknown {
    return this.#failure?.error;
  }

  get ended(): boolean {
    return this.#holds === 0;
  }

  /** Notes that the request's work threw. Gives what the framework should see: a definition's answer, unwrapped. */
  fail(error: unknown): unknown {
    const wraps =
      error instanceof QuoinError && error.code === 'CREATION_FAILED' && this.#keeper.rethrow(error.cause);
    const thrown = wraps ? error.cause : error;
    this.#failure ??= { ok: false, error: thrown };
    return thrown;
  }

  /** Runs the `.onFinish` hooks for a response of this status. It rejects if they turn a success into a failure. */
  async finish(status: number | undefined): Promise<void> {
    const before = this.#outcome(status);
    const after = await this.scope.finish(before);
    if (before.ok && !after.ok) throw this.fail(finishFailed(after.error));
  }

  /** Lets go of one hold. `status` is that of a response which has been produced to its end. */
  release(status?: number): Promise<void> | undefined {
    this.#status ??= status;
    if (--this.#holds !== 0) return undefined;
    // What a stream or kept work built has not yet heard how it all ended.
    if (!this.scope.awaitsOutcome) return this.#close();
    return this.finish(this.#status)
      .catch((error: unknown) => this.#keeper.report(error))
      .then(() => this.#close());
  }

  /** Resolves when the scope has closed. It may be asked for once. */
  closed(): Promise<void> {
    return new Promise((resolve) => (this.#onClosed = resolve));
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
    return Promise.resolve(work).then(
      (result) => {
        void this.release();
        return result;
      },
      (error: unknown) => {
        this.fail(error);
        void this.release();
        throw error;
      },
    );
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
    if (this.scope.closed || this.produced) release();
    else this.scope.onClose(release);
    return release;
  }

  #outcome(status: number | undefined): Outcome {
    if (this.#failure) return this.#failure;
    if (status !== undefined && status < 400) return { ok: true };
    const reason = status
      ? `The response has the status ${status}.`
      : 'The response was not sent to its end.';
    return { ok: false, error: new QuoinError('REQUEST_FAILED', reason) };
  }

  #close(): Promise<void> | undefined {
    const closing = this.#keeper.end(this.scope);
    if (this.#onClosed) void Promise.resolve(closing).then(this.#onClosed);
    return closing;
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

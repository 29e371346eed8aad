import { QuoinError, type Outcome, type Resolver, type ScopeKind } from '../../index';
import { Work, workKey, type AtWork, type Runner } from '../shared';
import { finishFailed } from './errors';

/** The runner of a server's requests. */
export interface RequestRunner extends Runner {
  readonly rethrow: (thrown: unknown) => boolean;
  readonly abandonMs: number;
}

/** What is used of a Node stream that produces a body. */
export interface Source {
  readonly closed?: boolean;
  readonly errored?: unknown;
  on(event: 'close', listener: () => void): unknown;
}

/** A unit of work whose caller is told by a status and a body. */
export class Visit extends Work {
  /** Set once the answer is on its way, so that what is thrown from then on cannot have shaped it. */
  answered = false;
  /** Set once the producer of a streamed body is known to be done, so that a lost client means no wait for it. */
  produced = false;
  /** The Node stream that was last piped into the response. */
  source: Source | undefined;
  /** The status of the response, once all of it has been produced. */
  #status: number | undefined;
  readonly #runner: RequestRunner;

  constructor(parent: Resolver, kind: ScopeKind, runner: RequestRunner) {
    super(parent, kind, runner);
    this.#runner = runner;
  }

  /** How long the scope outlasts a client that left, when nothing shows that the work has ended. */
  get abandonMs(): number {
    return this.#runner.abandonMs;
  }

  /** Notes that the work threw. Returns what the framework should see: a definition's answer, unwrapped. */
  override fail(error: unknown, known = !this.answered): unknown {
    const wraps =
      error instanceof QuoinError && error.code === 'CREATION_FAILED' && this.#runner.rethrow(error.cause);
    return super.fail(wraps ? error.cause : error, known);
  }

  /** Runs the `.onFinish` hooks for a response of this status. It rejects if that response must not be sent. */
  finishWith(status: number): Promise<void> {
    this.#status = status;
    return this.finish().catch((cause: unknown) => Promise.reject(finishFailed(cause)));
  }

  /** Lets go of one hold. `status` is that of a response which has been produced to its end. */
  override release(status?: number): void {
    this.#status ??= status;
    super.release();
  }

  /** The client has left. Lets go of one hold after `abandonMs`, or sooner when the function returned is called. */
  abandon(): () => void {
    let released = false;
    const release = (): void => {
      if (released) return;
      released = true;
      clearTimeout(timer);
      this.release();
    };
    const timer = setTimeout(release, this.abandonMs);
    // The container may close the scope first, and then the timer must not delay the exit.
    if (this.scope.closed || this.produced) release();
    else this.scope.onClose(release);
    return release;
  }

  protected override answer(): Outcome {
    const status = this.#status;
    if (status && status < 400) return { ok: true };
    const reason = status
      ? `The response has the status ${status}.`
      : 'The response was not sent to its end.';
    return { ok: false, error: new QuoinError('REQUEST_FAILED', reason) };
  }
}

/** A framework's request, as the adapters see it. */
export type Visited = AtWork<Visit>;

export function visitOf(request: object): Visit {
  const visit = (request as Visited)[workKey];
  if (visit) return visit;
  throw new QuoinError(
    'NO_REQUEST_SCOPE',
    'This request has no scope. Register requestScope() before the route, on a path that covers it.',
  );
}

/**
 * Keeps a request's scope open until `work` settles, for work that goes on after the response or after the
 * client has left. `request` is the framework's request, Hono's context, or the request's scope.
 */
export function keepScope<T>(request: object, work: PromiseLike<T>): Promise<T> {
  return visitOf(request).keep(work);
}

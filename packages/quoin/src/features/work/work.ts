import { QuoinError, type Outcome, type Resolver, type Scope, type ScopeKind } from '../../core';

/** Whoever runs units of work: `withScope`, or a host. It is also the options of their scopes. */
export interface Runner {
  /** Tells the container that the scope is work under way, which a change of the graph waits for. */
  readonly work: true;
  /** Picks what definitions throw for the caller, to pass on unwrapped. */
  readonly rethrow?: ((thrown: unknown) => boolean) | undefined;
  /** Told of a failure that comes after the work's result. */
  report(error: unknown): void;
  /** Called once for each unit of work, when its scope has closed. */
  ended?(): void;
}

/** Where a scope, and a framework's request, keep their work. It is the same in every copy of quoin. */
export const workKey: unique symbol = Symbol.for('quoin.visit');

/** A scope or a request that may belong to a unit of work. */
export interface AtWork<W = Work> {
  [workKey]?: W | null;
}

const OK: Outcome = /* @__PURE__ */ Object.freeze({ ok: true });

/** A closing that is known to be over. Scopes with nothing to wait for share one, which need not be awaited again. */
let fulfilled: Promise<void> | undefined;

/**
 * One job, request or call. It opens a scope, tells the scope's `.onFinish` hooks how the work ended, and closes the
 * scope when the last thing that holds it lets go. It starts with one hold.
 */
export class Work {
  readonly scope: Scope;
  readonly #runner: Runner;
  #holds = 1;
  #failure: (Outcome & { readonly ok: false }) | undefined;
  /** Whether the caller's answer is chosen with the failure in mind, so that it may stand. */
  #known = false;
  /** Whether hooks were told of a success, which nothing can take back. */
  #committed = false;
  #finished = false;
  #finishing: Promise<void> | undefined;
  #closed: Promise<void> | undefined;
  #onClosed: (() => void) | undefined;

  constructor(parent: Resolver, kind: ScopeKind, runner: Runner) {
    this.scope = parent.createScope(kind, runner);
    this.#runner = runner;
    (this.scope as AtWork)[workKey] = this;
  }

  /** The first thing that the work threw, if any. */
  get error(): unknown {
    return this.#failure?.error;
  }

  get ended(): boolean {
    return this.#holds === 0;
  }

  /** Whether a success must wait for `finish`. With no hook left to run, the scope answers at once if it has failed. */
  get due(): boolean {
    return this.scope.awaitsOutcome || !!this.#finishing || (!this.#finished && this.scope.finish(OK) !== OK);
  }

  /** Notes a failure for the hooks to hear. Unless it is `known` to what answers the caller, `finish` throws it. */
  fail(error: unknown, known = true): unknown {
    this.#failure ??= { ok: false, error };
    this.#known ||= known;
    return error;
  }

  /** Notes a failure that the application names, and says whether the hooks can still hear of it. */
  mark(error: unknown): boolean {
    this.fail(error, true);
    return !this.#committed;
  }

  /** Runs the hooks that are due. It rejects if the caller was about to be told of a success, and must not be. */
  finish(): Promise<void> {
    return (this.#finishing ??= this.#finish().finally(() => (this.#finishing = undefined)));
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
        this.release();
        return result;
      },
      (error: unknown) => {
        this.fail(error, false);
        this.release();
        throw error;
      },
    );
  }

  /** Lets go of one hold. After the last, the hooks that are still due run, and the scope closes. */
  release(): void {
    if (--this.#holds !== 0) return;
    if (!this.#finishing && (!this.scope.awaitsOutcome || this.scope.closed)) return this.#close();
    this.#holds++;
    // A finish that is under way has a caller of its own, who hears if it fails.
    const isJoined = !!this.#finishing;
    void this.finish()
      .catch((error: unknown) => isJoined || this.#runner.report(error))
      .finally(() => this.release());
  }

  /** Resolves when the scope has closed. It never rejects. */
  closed(): Promise<void> {
    return (this.#closed ??= new Promise((resolve) => (this.#onClosed = resolve)));
  }

  /** What the caller is about to be told, failures aside. */
  protected answer(): Outcome {
    return OK;
  }

  async #finish(): Promise<void> {
    const answer = this.answer();
    const claimsSuccess = answer.ok && !this.#known;
    const told = this.#failure ?? answer;
    const commits = told.ok && this.scope.awaitsOutcome;
    this.#committed ||= commits;
    this.#finished = true;
    const outcome = await this.scope.finish(told);
    if (outcome.ok) return;
    if (commits) this.#committed = false;
    this.#failure ??= outcome;
    this.#known = true;
    if (claimsSuccess) throw outcome.error;
  }

  #close(): void {
    this.#finished = true;
    const closing = this.scope.close();
    if (closing === fulfilled) return this.#end();
    closing.then(
      () => {
        fulfilled = closing;
        this.#end();
      },
      (error: unknown) => {
        this.#end();
        this.#runner.report(error);
      },
    );
  }

  #end(): void {
    if (this.#onClosed) this.#onClosed();
    else this.#closed = fulfilled ?? Promise.resolve();
    this.#runner.ended?.();
  }
}

// A result that goes on after the procedure has returned. It has the call's hold on the scope, and lets go at its end.
import { observable, type Observable } from '@trpc/server/observable';
import { QuoinError } from '../../index';
import type { Visit } from '../http/visit';
import { forClient } from './errors';

const OK = 200;

/** The end of one such result. */
export class Ending {
  readonly #visit: Visit;
  readonly #signal: AbortSignal | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #begun = false;
  #released = false;

  constructor(visit: Visit, signal: AbortSignal | undefined) {
    this.#visit = visit;
    this.#signal = signal;
    // tRPC drops a stream unread when the client's link cannot carry one.
    this.#giveUpLater();
    if (signal?.aborted) this.#onAbort();
    else signal?.addEventListener('abort', this.#onAbort);
  }

  /** The result has a reader. It throws if the scope could not wait for one. */
  begin(): void {
    if (this.#begun) return;
    if (this.#released)
      throw new QuoinError(
        'REQUEST_ENDED',
        'Nothing read this result within abandonMs, and its scope has closed.',
      );
    this.#begun = true;
    clearTimeout(this.#timer);
  }

  /** The producer has returned. It rejects if the client must not take that for a success. */
  async complete(): Promise<void> {
    // A producer also returns when its client has left, and then its work is not done.
    if (this.#signal?.aborted || this.#released) return this.release();
    await this.#visit.finishWith(OK).catch((error: unknown) => this.fail(error));
    await this.release();
  }

  /** The producer has thrown. It rejects with what the client should hear. */
  async fail(error: unknown): Promise<never> {
    const thrown = this.#visit.fail(error);
    await this.release();
    throw forClient(thrown);
  }

  /** Closes the scope. Unless the result was completed, its hooks hear of a failure. */
  release(): Promise<void> {
    clearTimeout(this.#timer);
    this.#signal?.removeEventListener('abort', this.#onAbort);
    if (!this.#released) this.#visit.release();
    this.#released = true;
    return this.#visit.closed();
  }

  /** The reader has left. A producer that is waiting for something may never notice. */
  readonly leave = (): void => this.#giveUpLater();

  readonly #onAbort = (): void => (this.#begun ? this.leave() : void this.release());

  #giveUpLater(): void {
    clearTimeout(this.#timer);
    if (this.#released) return;
    this.#timer = setTimeout(() => void this.release(), this.#visit.abandonMs);
    (this.#timer as { unref?(): void }).unref?.();
  }
}

/** Runs a step of the producer, in the context that the `around` option makes. */
type Enter = <T>(step: () => T) => T;

/** The same values as `source`. It is no generator, as one that has not begun ignores `return`. */
export function heldIterable(
  source: AsyncIterable<unknown>,
  ending: Ending,
  enter: Enter,
): AsyncIterableIterator<unknown> {
  let iterator: AsyncIterator<unknown> | undefined;
  return {
    [Symbol.asyncIterator]() {
      return this;
    },
    async next(...args) {
      let step: IteratorResult<unknown>;
      try {
        ending.begin();
        step = await enter(() => (iterator ??= source[Symbol.asyncIterator]()).next(...args));
      } catch (error) {
        return ending.fail(error);
      }
      if (step.done) await ending.complete();
      return step;
    },
    async return(value: unknown) {
      ending.leave();
      try {
        await enter(() => (iterator ??= source[Symbol.asyncIterator]()).return?.(value));
      } catch (error) {
        return ending.fail(error);
      }
      await ending.release();
      return { done: true, value };
    },
  };
}

/** The same for a subscription in the older form. */
export function heldObservable(
  source: Observable<unknown, unknown>,
  ending: Ending,
  enter: Enter,
): Observable<unknown, unknown> {
  return observable((observer) => {
    const error = (thrown: unknown): void => observer.error(thrown);
    let subscription: { unsubscribe(): void } | undefined;
    try {
      ending.begin();
      subscription = enter(() =>
        source.subscribe({
          next: (value) => observer.next(value),
          error: (thrown) => void ending.fail(thrown).catch(error),
          complete: () => void ending.complete().then(() => observer.complete(), error),
        }),
      );
    } catch (thrown) {
      ending.fail(thrown).catch(error);
    }
    return () => {
      try {
        subscription?.unsubscribe();
      } finally {
        void ending.release();
      }
    };
  });
}

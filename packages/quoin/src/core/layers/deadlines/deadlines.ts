// `close({ timeoutMs })`: past the limit, closing still calls every hook, but waits for none.
import { listed, QuoinError } from '../../errors/quoin-error';
import { LONGEST_MS } from '../../realm/timers';
import { close } from '../../scopes/close';
import { under } from '../../scopes/evict';
import { labelOf, type Failure, type ScopeState, type Work } from '../../scopes/state';

export class Deadlines {
  /** For each scope whose time is up: what had not ended. */
  readonly #overdue = new WeakMap<ScopeState, string[]>();
  /** For each scope that is closing: what ends the wait that it is in. */
  readonly #waits = new Map<ScopeState, () => unknown>();

  /** Closes a scope, and after `timeoutMs` has it and the scopes under it stop waiting for anything. */
  closeWithin(scope: ScopeState, timeoutMs: number): Promise<void> {
    if (!(timeoutMs >= 0)) throw new QuoinError('INVALID_OPTIONS', 'timeoutMs must be a number, 0 or more.');
    if (timeoutMs > LONGEST_MS) return close(scope);
    const hurry = (overdue: string[]): void =>
      under(scope).forEach((each) => {
        if (!this.#overdue.has(each)) this.#overdue.set(each, overdue);
        this.#waits.get(each)?.();
      });
    const timer = setTimeout(() => hurry([]), timeoutMs);
    return close(scope).finally(() => clearTimeout(timer));
  }

  /** Waits for `work`, but past the time limit only for a moment. */
  readonly wait = async (scope: ScopeState, work: Work): Promise<void> => {
    const ended = await new Promise<boolean>((resolve) => {
      const settled = (): void => resolve(true);
      const giveUp = (): unknown => setTimeout(resolve, 0, false);
      work.promise.then(settled, settled);
      this.#waits.set(scope, giveUp);
      if (this.#overdue.has(scope)) giveUp();
    });
    this.#waits.delete(scope);
    if (!ended)
      this.#overdue
        .get(scope)
        ?.push(`the ${'waiters' in work ? 'creation' : 'hook'} of ${labelOf(work.recipe)} had not ended`);
  };

  readonly report = (scope: ScopeState, failures: readonly Failure[]): void => {
    const overdue = this.#overdue.get(scope);
    if (!overdue?.length) return;
    const lines = [...overdue, ...failures.map(([line]) => line)];
    throw new QuoinError(
      'CLOSE_TIMED_OUT',
      listed('Closing ran out of time. Every hook was called, but:', lines),
      {
        errors: failures.map(([, error]) => error),
      },
    );
  };
}

import { createAbortController, listed, LONGEST_MS, messageOf, QuoinError, type Container } from '../../core';
import type { AppState } from './app-state';
import type { PartlyStopped, Stop } from './service';

/** A service whose start has been called. `stop` settles once that has ended, and never rejects. */
export interface Begun {
  readonly name: string;
  readonly stop: Promise<Stop | undefined>;
}

/** What closing is given when the deadline has passed before it begins, so that pools can still end. */
const LAST_MS = 250;

const isPartlyStopped = (result: unknown): result is PartlyStopped =>
  (result as PartlyStopped | undefined)?.quoin === 'partly stopped';

/** The time that stopping has, and what outlasted it. */
class Deadline {
  readonly late: string[] = [];
  readonly #controller = createAbortController();
  readonly #timer: ReturnType<typeof setTimeout> | undefined;
  readonly #at: number;

  constructor(ms: number) {
    this.#at = Date.now() + ms;
    if (ms <= LONGEST_MS) this.#timer = setTimeout(() => this.#controller.abort(), ms);
  }

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  /** Waits for `work`, which never rejects, but past the deadline only for a moment. Gives whether it ended. */
  wait(work: Promise<unknown>): Promise<boolean> {
    return new Promise((resolve) => {
      const giveUp = (): void => resolve(false);
      if (this.signal.aborted) setTimeout(giveUp);
      else this.signal.addEventListener('abort', giveUp);
      void work.then(() => {
        this.signal.removeEventListener('abort', giveUp);
        resolve(true);
      });
    });
  }

  /** Ends the timer, and gives the time that is left for closing. */
  handOver(): number {
    if (this.#timer !== undefined) clearTimeout(this.#timer);
    return this.signal.aborted ? LAST_MS : Math.max(0, this.#at - Date.now());
  }
}

/** Waits until there is no work of any kind at one moment, as a request may start a job, and a job a request. */
async function drain({ sources, jobs }: AppState, deadline: Deadline): Promise<void> {
  for (let inTime = true; ;) {
    const underWay = [...sources.map(([what, get]) => [get(), what] as const), ...Array.from(jobs)].filter(
      ([work]) => work,
    );
    if (underWay.length === 0) return;
    if (!inTime) return void deadline.late.push(...Array.from(new Set(underWay.map(([, what]) => what))));
    inTime = await deadline.wait(Promise.all(underWay.map(([work]) => work?.catch(() => undefined))));
    // Past the deadline, new work must not keep this going.
    inTime &&= !deadline.signal.aborted;
  }
}

/** Stops the services in reverse, waits for the work under way, and closes the container. Throws what went wrong. */
export async function stopInOrder(
  container: Container,
  state: AppState,
  begun: readonly Begun[],
  stopMs: number,
): Promise<void> {
  const deadline = new Deadline(stopMs);
  const errors: unknown[] = [];
  const rests: (readonly [name: string, rest: Promise<unknown>])[] = [];
  for (const { name, stop } of [...begun].reverse()) {
    const threw = (cause: unknown): void => {
      const message = `Service "${name}" threw as it stopped: ${messageOf(cause)}`;
      errors.push(new QuoinError('STOP_FAILED', message, { cause }));
    };
    const stopped = stop
      .then((run) => run?.(deadline.signal))
      .then((result) => isPartlyStopped(result) && rests.push([name, result.rest.catch(threw)]), threw);
    if (!(await deadline.wait(stopped))) deadline.late.push(`service "${name}"`);
  }
  for (const [name, rest] of rests) {
    const late = `service "${name}"`;
    if (!(await deadline.wait(rest)) && !deadline.late.includes(late)) deadline.late.push(late);
  }
  await drain(state, deadline);
  await container.close({ timeoutMs: deadline.handOver() }).catch((error: unknown) => errors.push(error));

  const lines = [...deadline.late.map((what) => `${what} had not ended`), ...errors.map(messageOf)];
  if (lines.length === 0) return;
  const details = { errors, ...(errors.length > 0 && { cause: errors[0] }) };
  throw deadline.late.length > 0 || errors.some((error) => (error as QuoinError).code === 'CLOSE_TIMED_OUT')
    ? new QuoinError('STOP_TIMED_OUT', listed(`The app did not stop within ${stopMs} ms:`, lines), details)
    : new QuoinError('STOP_FAILED', listed('The app has stopped, but not cleanly:', lines), details);
}

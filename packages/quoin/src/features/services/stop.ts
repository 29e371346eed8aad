import { createAbortController, listed, LONGEST_MS, messageOf, QuoinError, type Container } from '../../core';
import { underWay, type AppState } from './app-state';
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
async function drain(state: AppState, deadline: Deadline): Promise<void> {
  for (let inTime = true; ;) {
    const works = underWay(state);
    if (works.length === 0) return;
    if (!inTime) return void deadline.late.push(...Array.from(new Set(works.map(([, what]) => what))));
    inTime = await deadline.wait(Promise.all(works.map(([work]) => work.catch(() => undefined))));
    // Past the deadline, new work must not keep this going.
    inTime &&= !deadline.signal.aborted;
  }
}

/** Stops services in reverse, until `interrupt` aborts. Returns what each left for later, which never rejects. */
async function stopServices(
  begun: readonly Begun[],
  deadline: Deadline,
  errors: unknown[],
  interrupt?: AbortSignal,
): Promise<Map<string, Promise<unknown>>> {
  const rests = new Map<string, Promise<unknown>>();
  for (const { name, stop } of [...begun].reverse()) {
    if (interrupt?.aborted) break;
    const what = `service "${name}"`;
    const threw = (cause: unknown): void => {
      const message = `Service "${name}" threw as it stopped: ${messageOf(cause)}`;
      errors.push(new QuoinError('STOP_FAILED', message, { cause }));
    };
    const stopped = stop
      .then((run) => run?.(deadline.signal))
      .then((result) => isPartlyStopped(result) && rests.set(what, result.rest.catch(threw)), threw);
    if (!(await deadline.wait(stopped))) deadline.late.push(what);
  }
  return rests;
}

/** Throws what went wrong in a stop, if anything did. */
function report(errors: readonly unknown[], { late }: Deadline, tooSlow: string, unclean: string): void {
  const lines = [...Array.from(new Set(late), (what) => `${what} had not ended`), ...errors.map(messageOf)];
  if (lines.length === 0) return;
  const details = { errors, ...(errors.length > 0 && { cause: errors[0] }) };
  throw late.length > 0 || errors.some((error) => (error as QuoinError).code === 'CLOSE_TIMED_OUT')
    ? new QuoinError('STOP_TIMED_OUT', listed(tooSlow, lines), details)
    : new QuoinError('STOP_FAILED', listed(unclean, lines), details);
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
  for (const [what, rest] of Array.from(await stopServices(begun, deadline, errors))) {
    if (!(await deadline.wait(rest))) deadline.late.push(what);
  }
  await drain(state, deadline);
  await container.close({ timeoutMs: deadline.handOver() }).catch((error: unknown) => errors.push(error));
  report(
    errors,
    deadline,
    `The app did not stop within ${stopMs} ms:`,
    'The app has stopped, but not cleanly:',
  );
}

/** Stops some services, until `interrupt` aborts. What they leave for later is `rest`, and is cut at the deadline. */
export async function stopToRestart(
  begun: readonly Begun[],
  stopMs: number,
  interrupt: AbortSignal,
): Promise<{ readonly rest: Promise<void> }> {
  const deadline = new Deadline(stopMs);
  const errors: unknown[] = [];
  const check = (): void =>
    report(
      errors,
      deadline,
      `A restart could not stop its services within ${stopMs} ms:`,
      'A restart failed:',
    );
  const rests = await stopServices(begun, deadline, errors, interrupt);
  const ended = deadline.wait(Promise.all(Array.from(rests.values()))).then(() => deadline.handOver());
  check();
  return { rest: ended.then(check) };
}

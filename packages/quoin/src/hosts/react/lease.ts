import { closeBehind, type Opened } from '../ui/place';

/**
 * How long something stays open for a render that shows no sign of life. React never says that it has given a
 * render up, so this is the last resort: whatever React does tell ends a lease sooner.
 */
export const PATIENCE_MS = 60_000;

/** React renders a failing component again before it turns to the boundary; both must see one error. */
export const ERROR_MS = 100;

/** React renders again as soon as a look-up has settled. If it has not within this time, nobody was waiting. */
export const RETRY_MS = 1000;

/** A timer that does not keep a Node process alive. */
export function later(run: () => void, ms: number): ReturnType<typeof setTimeout> {
  const timer = setTimeout(run, ms);
  (timer as { unref?: () => void }).unref?.();
  return timer;
}

/** Ties something opened during a render to the life of the component that commits with it. */
export class Lease<T> {
  readonly value: T;
  closed = false;
  /** The state of the component that rendered with it last. */
  holder: object;
  /** Called when no other render may take it any more: it is committed, or closed. */
  onSpokenFor: (() => void) | undefined;
  readonly #opened: Opened<T>;
  #patienceMs: number;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #retainers = 0;
  #waits = 0;

  constructor(open: (lease: Lease<T>) => Opened<T>, holder: object, patienceMs: number) {
    this.#opened = open(this);
    this.value = this.#opened.value;
    this.holder = holder;
    this.#patienceMs = patienceMs;
    this.renew();
  }

  /** Whether a render waits for a look-up under it. */
  get awaited(): boolean {
    return this.#waits > 0;
  }

  get retained(): boolean {
    return this.#retainers > 0;
  }

  /** Keeps the lease open until the returned function is called. */
  retain(): () => void {
    this.#retainers++;
    this.onSpokenFor?.();
    this.renew();
    return () => void this.#retainers--;
  }

  /** Stops the clock while a render waits for `settled`, which must not reject. */
  waitFor(settled: Promise<unknown>): void {
    this.#waits++;
    this.renew();
    void settled.then(() => {
      this.#waits--;
      this.renew();
    });
  }

  /** Starts the clock anew, if it runs. */
  renew(patienceMs = this.#patienceMs): void {
    this.#patienceMs = patienceMs;
    if (this.#timer !== undefined) clearTimeout(this.#timer);
    const unclaimed = !this.closed && this.#retainers === 0 && this.#waits === 0;
    this.#timer = unclaimed ? later(() => void this.close(), patienceMs) : undefined;
  }

  async close(): Promise<void> {
    if (this.closed) return;
    this.closed = true;
    this.onSpokenFor?.();
    this.renew();
    await closeBehind(this.#opened);
  }
}

/** How long something opened by a render waits for that render to commit. */
export const GRACE_MS = 1000;

/** A timer that does not keep a Node process alive. */
export function later(run: () => void, ms: number): ReturnType<typeof setTimeout> {
  const timer = setTimeout(run, ms);
  (timer as { unref?: () => void }).unref?.();
  return timer;
}

/** What a render opened, and how to close it. */
export interface Opened<T> {
  readonly value: T;
  close(): unknown;
}

/**
 * Ties something opened during a render to the life of a component. React never says that it threw
 * a render away, so a lease that no commit retains closes by itself after a grace period.
 */
export class Lease<T> {
  readonly value: T;
  closed = false;
  readonly #opened: Opened<T>;
  readonly #graceMs: number;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #retainers = 0;
  #waits = 0;

  constructor(open: (lease: Lease<T>) => Opened<T>, graceMs: number) {
    this.#opened = open(this);
    this.value = this.#opened.value;
    this.#graceMs = graceMs;
    this.#restartGrace();
  }

  /** Keeps the lease open until the returned function is called. */
  retain(): () => void {
    this.#retainers++;
    this.#restartGrace();
    return () => {
      this.#retainers--;
      // StrictMode and Fast Refresh replay effects at once, so a real unmount is one that outlasts this tick.
      void Promise.resolve().then(() => (this.#retainers === 0 ? this.close() : undefined));
    };
  }

  /** Suspends the grace period while a render waits for `settled`, which must not reject. */
  waitFor(settled: Promise<unknown>): void {
    this.#waits++;
    this.#restartGrace();
    void settled.then(() => {
      this.#waits--;
      this.#restartGrace();
    });
  }

  async close(): Promise<void> {
    if (this.closed) return;
    this.closed = true;
    this.#restartGrace();
    try {
      await this.#opened.close();
    } catch (error) {
      // The component has gone, so no error boundary can be told.
      console.error(error);
    }
  }

  #restartGrace(): void {
    if (this.#timer !== undefined) clearTimeout(this.#timer);
    const unclaimed = !this.closed && this.#retainers === 0 && this.#waits === 0;
    this.#timer = unclaimed ? later(() => void this.close(), this.#graceMs) : undefined;
  }
}

import { LONGEST_MS } from '../../core';

/** The tenants that nobody is using, least recently used first. It says when one has to go. */
export class IdleList {
  /** A `Map` keeps the order of insertion, which here is the order of release. */
  readonly #since = new Map<string, number>();
  readonly #max: number;
  readonly #idleMs: number;
  readonly #evict: (id: string) => void;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(max: number, idleMs: number, evict: (id: string) => void) {
    this.#max = max;
    this.#idleMs = idleMs;
    this.#evict = evict;
  }

  add(id: string): void {
    this.#since.set(id, Date.now());
    if (this.#since.size > this.#max || this.#timer === undefined) this.#sweep();
  }

  remove(id: string): void {
    this.#since.delete(id);
  }

  clear(): void {
    this.#since.clear();
    clearTimeout(this.#timer);
  }

  #sweep(): void {
    for (const [id, since] of this.#since) {
      const leftMs = since + this.#idleMs - Date.now();
      if (leftMs > 0 && this.#since.size <= this.#max) return this.#wakeIn(leftMs);
      this.#since.delete(id);
      this.#evict(id);
    }
  }

  /** One timer serves all: it may come early for the oldest tenant, but never late. */
  #wakeIn(ms: number): void {
    if (this.#timer !== undefined || ms === Infinity) return;
    this.#timer = setTimeout(
      () => {
        this.#timer = undefined;
        this.#sweep();
      },
      Math.min(ms, LONGEST_MS),
    );
    // A timer is a plain number outside Node and Bun.
    (this.#timer as { unref?(): void }).unref?.();
  }
}

import type { Scope } from '../../core';

/** An open tenant scope, and the count of those who use it. */
export class LiveTenant {
  readonly scope: Scope;
  #users = 0;
  #onUnused: (() => void) | undefined;
  #closing: Promise<void> | undefined;

  constructor(scope: Scope) {
    this.scope = scope;
  }

  /** Whether it is on its way out, and so takes no new user. */
  get leaving(): boolean {
    return this.#closing !== undefined || this.scope.closed;
  }

  enter(): void {
    this.#users++;
  }

  /** Gives `true` when that was the last user of a tenant that stays. */
  leave(): boolean {
    if (--this.#users > 0) return false;
    this.#onUnused?.();
    return !this.leaving;
  }

  /** Closes the scope when its last user has left. */
  close(): Promise<void> {
    return (this.#closing ??= new Promise<void>((resolve) => {
      if (this.#users === 0) resolve();
      else this.#onUnused = resolve;
    }).then(() => this.scope.close()));
  }
}

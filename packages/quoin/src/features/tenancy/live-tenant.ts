import type { Scope } from '../../core';

/** An open tenant scope, and the count of those who use it. */
export class LiveTenant {
  readonly scope: Scope;
  #users = 0;
  #unused: { readonly promise: Promise<void>; resolve(): void } | undefined;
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
    this.#unused?.resolve();
    this.#unused = undefined;
    return !this.leaving;
  }

  /** A promise that its last user has left, or `undefined` if it has none. */
  inUse(): Promise<void> | undefined {
    if (this.#users > 0 && !this.#unused) {
      let resolve = (): void => undefined;
      this.#unused = { promise: new Promise((done) => (resolve = done)), resolve: () => resolve() };
    }
    return this.#unused?.promise;
  }

  /** Closes the scope when its last user has left. */
  close(): Promise<void> {
    return (this.#closing ??= Promise.resolve(this.inUse()).then(() => this.scope.close()));
  }
}

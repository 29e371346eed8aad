import type { Scope } from '../../core';
import { holdFor } from '../startup';

/** Someone who waits for the users that entered up to `lastTicket`, of whom `left` are still in. */
interface Waiter {
  readonly lastTicket: number;
  left: number;
  resolve(): void;
}

/** An open tenant scope, and the count of those who use it. */
export class LiveTenant {
  readonly scope: Scope;
  #users = 0;
  #tickets = 0;
  #waiters: Waiter[] = [];
  /** The last ticket of those whose instances `drainMs` has closed under them. */
  #outlasted = 0;
  #closing: Promise<void> | undefined;

  constructor(scope: Scope) {
    this.scope = scope;
    // The inspector shows idle tenants apart from scopes that may have leaked.
    Reflect.set(scope, Symbol.for('quoin.tenant'), this);
  }

  get idle(): boolean {
    return this.#users === 0;
  }

  /**
   * Whether it takes a new user. One that is waiting to close does for as long as it has any: the newcomer may be
   * called by one of them, and then neither could wait for the other.
   */
  get admits(): boolean {
    return !this.scope.closed && (!this.#closing || this.#users > 0);
  }

  /** Returns the ticket to leave with. */
  enter(): number {
    this.#users++;
    return ++this.#tickets;
  }

  /** Returns `true` when that was the last user of a tenant that stays. */
  leave(ticket: number): boolean {
    this.#users--;
    if (this.#waiters.length > 0) {
      for (const waiter of this.#waiters)
        if (ticket <= waiter.lastTicket && --waiter.left === 0) waiter.resolve();
      this.#waiters = this.#waiters.filter(({ left }) => left > 0);
    }
    return this.#users === 0 && this.admits;
  }

  /** A promise that those who use it now have left, or `undefined` if nobody does. */
  presentUsersGone(): Promise<void> | undefined {
    if (this.#users === 0) return undefined;
    return new Promise((resolve) =>
      this.#waiters.push({ lastTicket: this.#tickets, left: this.#users, resolve }),
    );
  }

  /** Keeps what a change has just replaced open for those who use the tenant now. */
  holdForUsers(): void {
    const [gone, last] = [this.presentUsersGone(), this.#tickets];
    if (gone)
      holdFor(this.scope, gone)?.onClose(
        () => this.scope.closed || (this.#outlasted = Math.max(this.#outlasted, last)),
      );
  }

  /** Whether the user with this ticket, who has not left, has kept replaced instances for longer than `drainMs`. */
  hasOutlasted(ticket: number): boolean {
    return ticket <= this.#outlasted;
  }

  /** Closes the scope when it has no user. If a user has closed it, there is nothing to keep open for the rest. */
  close(): Promise<void> {
    this.#closing ??= this.#closeWhenUnused();
    return this.scope.closed && this.#users > 0 ? this.scope.close() : this.#closing;
  }

  async #closeWhenUnused(): Promise<void> {
    do await this.presentUsersGone();
    while (this.#users > 0);
    return this.scope.close();
  }
}

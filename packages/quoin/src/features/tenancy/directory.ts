import type { TenantsOptions } from './types';

/** Knows which tenants there are: those added, less those retired, and any others that `exists` vouches for. */
export class Directory {
  readonly #decided = new Map<string, boolean>();
  readonly #asking = new Map<string, Promise<boolean>>();
  readonly #exists: TenantsOptions['exists'];

  constructor(exists: TenantsOptions['exists']) {
    this.#exists = exists;
  }

  decide(id: string, admitted: boolean): void {
    this.#decided.set(id, admitted);
  }

  /** `undefined` for a tenant that was neither added nor retired. */
  decision(id: string): boolean | undefined {
    return this.#decided.get(id);
  }

  /** The questions to `exists` that are still open. */
  questions(): Iterable<Promise<boolean>> {
    return this.#asking.values();
  }

  /** Callers that overlap share one question. The answer is not kept, so unknown ids cost no memory. */
  ask(id: string): Promise<boolean> {
    let answer = this.#asking.get(id);
    if (!answer) {
      answer = (async () => Boolean(await this.#exists?.(id)))().finally(() => this.#asking.delete(id));
      this.#asking.set(id, answer);
    }
    return answer;
  }
}

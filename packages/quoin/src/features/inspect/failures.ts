import { timeOfDay } from '../../core';
import type { Failure } from './format';
import { thrownAt } from './places';

const KEPT = 50;

/** An error's class and code. Each is shown only if it has the form of a name, and so is not data. */
function kindOf(error: unknown): string {
  if (!(error instanceof Error)) return 'not an Error';
  const { code } = error as { readonly code?: unknown };
  const isName = (text: unknown, form: RegExp): boolean => typeof text === 'string' && form.test(text);
  const { name } = error.constructor;
  return `${isName(name, /^\w{1,60}$/) ? name : 'Error'}${isName(code, /^[A-Z\d_]{1,40}$/) ? ` ${String(code)}` : ''}`;
}

/** The latest failures. One that repeats is counted, so that it does not push the others out. */
export class Failures {
  readonly #latest = new Map<string, Failure>();

  add(type: Failure['type'], name: string, error: unknown): void {
    const about = { type, name, error: kindOf(error), thrownAt: thrownAt(error) };
    const key = JSON.stringify(about);
    const count = (this.#latest.get(key)?.count ?? 0) + 1;
    this.#latest.delete(key);
    this.#latest.set(key, { ...about, at: timeOfDay(), count });
    if (this.#latest.size > KEPT) this.#latest.delete(this.#latest.keys().next().value as string);
  }

  list(): Failure[] {
    return Array.from(this.#latest.values(), (failure) => ({ ...failure })).reverse();
  }
}

import { factory, named, QuoinError, sharedAcrossCopies, token } from '../../core';
import type { Container, Definition, Deps, NeedsOf, Token, ValuesOf } from '../../core';
import { limited } from '../startup';

/** How one check went. Its `error` is not enumerable, so that a report is safe to send as JSON. */
export interface CheckResult {
  readonly ok: boolean;
  readonly error?: unknown;
}

/** How an app is. Checks run only between starting and stopping. */
export interface Health {
  readonly status: 'starting' | 'ready' | 'failing' | 'stopping';
  readonly checks: Readonly<Record<string, CheckResult>>;
}

type Check = (signal: AbortSignal) => unknown;

/** Checks are got one by one, so that one whose deps fail hides no other. So their names are kept too. */
function registry(): { readonly key: Token<Check>; readonly names: Set<string> } {
  return sharedAcrossCopies('health-checks', () => ({
    key: token('HealthCheck').of<Check>(),
    names: new Set(),
  }));
}

/** A module's part of `health()`. It fails if `check` throws, gives `false` or runs out of time, which aborts its signal. */
export function healthCheck<const D extends Deps>(
  name: string,
  deps: D,
  check: (...args: [...ValuesOf<D>, AbortSignal]) => unknown,
): Definition<unknown, never, NeedsOf<D>, 'outside within()'> {
  const { key, names } = registry();
  names.add(name);
  const create =
    (...values: ValuesOf<D>): Check =>
    (signal) =>
      check(...values, signal);
  return factory(named(key, name), deps, create) as never;
}

/** Runs the health checks of one container. */
export class HealthChecks {
  readonly #container: Container;
  readonly #timeoutMs: number;
  /** Kept between probes, or a factory among their deps would pile up; but only for one set of modules. */
  readonly #built = new Map<string, Check>();
  #builtFor: Container['modules'] | undefined;
  /** A check that hangs is not started again by every probe. */
  readonly #running = new Map<string, Promise<unknown>>();
  readonly #probes = new Set<Promise<CheckResult>>();

  constructor(container: Container, timeoutMs: number) {
    this.#container = container;
    this.#timeoutMs = timeoutMs;
  }

  async run(): Promise<Health['checks']> {
    const { key, names } = registry();
    if (this.#builtFor !== this.#container.modules) this.#built.clear();
    this.#builtFor = this.#container.modules;
    const own = Array.from(names).filter((name) => this.#container.has(named(key, name)));
    return Object.fromEntries(await Promise.all(own.map(async (name) => [name, await this.#result(name)])));
  }

  /** The checks under way, which still use their dependencies. */
  underWay(): Promise<unknown> | undefined {
    return this.#probes.size ? Promise.all(Array.from(this.#probes)) : undefined;
  }

  async #result(name: string): Promise<CheckResult> {
    const late = (): QuoinError =>
      new QuoinError('CHECK_TIMED_OUT', `Health check "${name}" took longer than ${this.#timeoutMs} ms.`);
    const probe = limited(late, this.#timeoutMs, undefined, (signal) => this.#join(name, signal)).then(
      (result): CheckResult => ({ ok: result !== false }),
      (error: unknown): CheckResult => Object.defineProperty({ ok: false }, 'error', { value: error }),
    );
    this.#probes.add(probe);
    return probe.finally(() => this.#probes.delete(probe));
  }

  #join(name: string, signal: AbortSignal): Promise<unknown> {
    const running =
      this.#running.get(name) ?? this.#check(name, signal).finally(() => this.#running.delete(name));
    this.#running.set(name, running);
    return running;
  }

  async #check(name: string, signal: AbortSignal): Promise<unknown> {
    const check = this.#built.get(name) ?? (await this.#container.getAsync(named(registry().key, name)));
    this.#built.set(name, check);
    return check(signal);
  }
}

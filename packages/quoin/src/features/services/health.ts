import { factory, named, onChange, QuoinError, sharedAcrossCopies, token, withOptions } from '../../core';
import type { Container, Definition, Deps, NeedsOf, Token, ValuesOf } from '../../core';
import { holdFor, limited } from '../startup';

/**
 * The result of one health check.
 *
 * @inline
 */
export interface CheckResult {
  /** Whether it passed. */
  readonly ok: boolean;
  /** Why it failed. It is not enumerable, so the result is safe to send as JSON. */
  readonly error?: unknown;
}

/** The result of `health()`. Checks run only after the app has started, and until it begins to stop. */
export interface Health {
  /** It is `ready` if the app is running and every check passed, and `failing` if one did not. */
  readonly status: 'starting' | 'ready' | 'failing' | 'stopping';
  /** The result of each check, by its name. */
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

/**
 * Defines a check that `health()` runs. It fails if `check` throws, returns `false` or runs out of time.
 * `check` gets its `deps`, then a signal that aborts when the time is up.
 *
 * @example
 * ```ts
 * import { defineModule, healthCheck, single } from 'quoin';
 *
 * class Db {
 *   async ping() {}
 * }
 *
 * const database = defineModule('database', [single(Db), healthCheck('database', [Db], (db) => db.ping())]);
 * ```
 */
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
  return withOptions(factory(named(key, name), deps, create), { internal: true });
}

/** How many calls of one check may be left hanging. Each may hold a connection, so they must not pile up. */
const MOST_HANGING = 4;

/** One check, as the graph in force defines it. */
interface Runs {
  /** Kept between probes, or a factory among its deps would pile up. */
  built?: Check;
  /** The call that is still within its time, which probes that overlap share. */
  current?: Promise<CheckResult> | undefined;
  /** The calls that have not ended. */
  open: number;
}

const failure = (error: unknown): CheckResult =>
  Object.defineProperty({ ok: false }, 'error', { value: error });

/** Runs the health checks of one container. */
export class HealthChecks {
  readonly #container: Container;
  readonly #timeoutMs: number;
  readonly #runs = new Map<string, Runs>();
  readonly #probes = new Set<Promise<CheckResult>>();

  constructor(container: Container, timeoutMs: number) {
    this.#container = container;
    this.#timeoutMs = timeoutMs;
    onChange(container, ({ affects }) => {
      for (const name of this.#runs.keys()) if (affects(named(registry().key, name))) this.#runs.delete(name);
      const underWay = this.underWay();
      if (underWay) holdFor(container, underWay);
    });
  }

  async run(): Promise<Health['checks']> {
    const { key, names } = registry();
    const own = Array.from(names).filter((name) => this.#container.has(named(key, name)));
    return Object.fromEntries(await Promise.all(own.map(async (name) => [name, await this.#result(name)])));
  }

  /** The checks under way, which still use their dependencies. */
  underWay(): Promise<unknown> | undefined {
    return this.#probes.size ? Promise.all(Array.from(this.#probes)) : undefined;
  }

  #result(name: string): CheckResult | Promise<CheckResult> {
    const runs = this.#runs.get(name) ?? { open: 0 };
    this.#runs.set(name, runs);
    if (runs.current) return runs.current;
    const late = (more = ''): QuoinError =>
      new QuoinError(
        'CHECK_TIMED_OUT',
        `Health check "${name}" took longer than ${this.#timeoutMs} ms.${more}`,
      );
    if (runs.open >= MOST_HANGING) {
      return failure(
        late(
          ` ${runs.open} calls of it still hang, and it is not called again until one ends. Have it end when its signal aborts.`,
        ),
      );
    }
    const probe = limited(late, this.#timeoutMs, undefined, (signal) => this.#call(name, runs, signal))
      .then((result): CheckResult => ({ ok: result !== false }), failure)
      .finally(() => {
        runs.current = undefined;
        this.#probes.delete(probe);
      });
    this.#probes.add(probe);
    return (runs.current = probe);
  }

  async #call(name: string, runs: Runs, signal: AbortSignal): Promise<unknown> {
    runs.open++;
    try {
      const check = (runs.built ??= await this.#container.getAsync(named(registry().key, name)));
      return await check(signal);
    } finally {
      runs.open--;
    }
  }
}

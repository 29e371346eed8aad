import type { Key } from '../types/ids';

/** One place on a dependency path. */
export interface Step {
  readonly key: Key;
  /** The module that defines the key, if any does. */
  readonly module?: string | undefined;
}

interface Details {
  readonly steps?: readonly Step[] | undefined;
  readonly errors?: readonly unknown[] | undefined;
  readonly cause?: unknown;
}

/** Returns a key's name, as errors and graphs show it. */
export function keyName(key: Key): string {
  // A class may have a static `name` of its own, or none.
  const name: unknown = key?.name;
  return typeof name === 'string' && name
    ? name
    : typeof key === 'function'
      ? '(anonymous class)'
      : String(key);
}

/** What a thrown value says. */
export function messageOf(error: unknown): string {
  const said = (error as { message?: unknown } | undefined)?.message ?? error;
  return Object(said) === said ? 'not an Error' : String(said);
}

function describe(steps: readonly Step[]): string {
  const long = steps.length > 40;
  const shown = long ? [...steps.slice(0, 5), ...steps.slice(-5)] : steps;
  const names = shown.map(({ key }) => keyName(key));
  const places = shown.flatMap(({ module }, at) => (module ? `${names[at]} in "${module}"` : []));
  if (long) names.splice(5, 0, `... (${steps.length} deep)`);
  return (
    (names.length > 1 ? `\n  path: ${names.join(' -> ')}` : '') +
    (places.length ? `\n  modules: ${[...new Set(places)].join(', ')}` : '')
  );
}

/**
 * The class of every error that Quoin throws. `instanceof` also recognises those of another copy of Quoin.
 */
export class QuoinError extends Error {
  /** Always `QuoinError`. Use `code` to tell errors apart. */
  override readonly name = 'QuoinError';
  /** What went wrong, as a name that never changes. */
  readonly code: string;
  /** The message without its path. */
  declare readonly reason: string;
  /** The keys on the dependency path, outermost first. */
  declare readonly steps: readonly Step[];
  /** The errors that this one gathers. */
  declare readonly errors: readonly unknown[];

  constructor(code: string, reason: string, details: Details = {}) {
    const { errors = [] } = details;
    // Copied, so that an error never holds on to a graph's nodes and their instances.
    const steps = details.steps?.map(({ key, module }) => ({ key, module })) ?? [];
    super(reason + describe(steps));
    this.code = code;
    // Not enumerable, because the message already says it all to whoever prints the error.
    Object.defineProperties(this, {
      reason: { value: reason },
      steps: { value: steps },
      errors: { value: errors },
    });
    if ('cause' in details) this.cause = details.cause;
  }

  /** The names on the dependency path, outermost first. */
  get path(): readonly string[] {
    return this.steps.map(({ key }) => keyName(key));
  }

  /** The module of each definition on the path. */
  get modules(): readonly (string | undefined)[] {
    return this.steps.map(({ module }) => module);
  }

  /** Makes `instanceof` true for the errors of any copy of Quoin. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === QuoinError
      ? (value as Error | undefined)?.name === 'QuoinError'
      : Object.prototype.isPrototypeOf.call(this.prototype, value as object);
  }
}

/** A heading and the messages under it. */
export function listed(heading: string, messages: readonly string[]): string {
  return [heading, ...messages.map((message) => message.replace(/\n/g, '\n  '))].join('\n- ');
}

import { QuoinError } from '../../core';

/** Turns a property's raw value into a `T`. The value may be text, or have the type already. */
export type PropertyParser<T> = ((raw: unknown) => T) & {
  /** What a good value looks like, for the error message. */
  readonly expected: string;
};

/**
 * The limits of a number.
 *
 * @inline
 */
interface Range {
  /** The lowest value that is allowed. */
  readonly min?: number;
  /** The highest value that is allowed. */
  readonly max?: number;
}

function parser<T>(expected: string, read: (raw: unknown) => T | undefined): PropertyParser<T> {
  const parse = (raw: unknown): T => {
    const parsed = read(typeof raw === 'string' ? raw.trim() : raw);
    // The value may be a secret, so the message never quotes it.
    if (parsed === undefined) throw new QuoinError('INVALID_PROPERTY', `Expected ${expected}.`);
    return parsed;
  };
  return Object.assign(parse, { expected });
}

function describe(noun: string, { min, max }: Range): string {
  if (min === undefined) return max === undefined ? noun : `${noun} of at most ${max}`;
  return max === undefined ? `${noun} of at least ${min}` : `${noun} from ${min} to ${max}`;
}

function numberIn(
  raw: unknown,
  form: RegExp,
  { min = -Infinity, max = Infinity }: Range,
): number | undefined {
  // Number() alone would take '' for 0 and '0x10' for 16.
  const number = typeof raw === 'string' && form.test(raw) ? Number(raw) : raw;
  const fits = typeof number === 'number' && Number.isFinite(number) && number >= min && number <= max;
  return fits ? number : undefined;
}

/** Parses a finite decimal number, written with a point and no grouping. */
export function asNumber(range: Range = {}): PropertyParser<number> {
  return parser(describe('a number', range), (raw) =>
    numberIn(raw, /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i, range),
  );
}

/** Parses a whole number that JavaScript holds exactly. */
export function asInteger(range: Range = {}): PropertyParser<number> {
  return parser(describe('a whole number', range), (raw) => {
    // '1.000' is refused: it is a thousand to half the world.
    const number = numberIn(raw, /^[+-]?\d+$/, range);
    return Number.isSafeInteger(number) ? number : undefined;
  });
}

/** Parses true/false, yes/no, on/off or 1/0, in any case. */
export function asBoolean(): PropertyParser<boolean> {
  return parser('true or false (or yes/no, on/off, 1/0)', (raw) => {
    if (typeof raw === 'object') return undefined;
    if (/^(true|yes|on|1)$/i.test(String(raw))) return true;
    return /^(false|no|off|0)$/i.test(String(raw)) ? false : undefined;
  });
}

const MILLISECONDS = { ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };

/** Parses `250ms`, `30s`, `1h 30m` or `7d` to milliseconds. Text needs a unit; a number is milliseconds. */
export function asDuration(): PropertyParser<number> {
  return parser('a duration with a unit, such as 250ms, 30s, 5m, 1h 30m or 7d', (raw) => {
    if (typeof raw !== 'string') return numberIn(raw, /^$/, { min: 0 });
    if (raw === '0') return 0;
    let total = 0;
    const rest = raw.toLowerCase().replace(/(\d+(?:\.\d+)?)\s*(ms|s|m|h|d)\s*/g, (_part, amount, unit) => {
      total += Number(amount) * MILLISECONDS[unit as keyof typeof MILLISECONDS];
      return '';
    });
    // Rounded to the microsecond, or 1.1s would be 1100.0000000000002.
    return raw !== '' && rest === '' ? Math.round(total * 1000) / 1000 : undefined;
  });
}

/** Parses exactly one of the given words. */
export function asOneOf<const Words extends readonly string[]>(
  ...words: Words
): PropertyParser<Words[number]> {
  return parser(`one of ${words.join(', ')}`, (raw) => words.find((word) => word === raw));
}

/** Parses an array, or text split at commas with the items trimmed and empty ones dropped. */
export function asList(): PropertyParser<string[]>;
/** Parses a list, and each of its items with `item`. */
export function asList<T>(item: PropertyParser<T>): PropertyParser<T[]>;
export function asList(item?: PropertyParser<unknown>): PropertyParser<unknown[]> {
  const each = item ?? parser('text', (raw) => (typeof raw === 'object' ? undefined : String(raw)));
  return parser(`a comma-separated list${item ? `, each item ${item.expected}` : ''}`, (raw) => {
    const items = typeof raw === 'string' ? raw.split(',').filter((part) => part.trim() !== '') : raw;
    return (Array.isArray(items) ? items : [items]).map((part) => each(part));
  });
}

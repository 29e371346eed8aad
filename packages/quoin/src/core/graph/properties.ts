import { QuoinError } from '../errors/quoin-error';
import type { Module } from '../types/modules';
import type { ContainerOptions, Properties } from '../types/options';
import type { PropertyOptions, StandardSchema } from '../types/property';

/** A container's properties. A `Map`, so that names such as `__proto__` are nothing special. */
export interface PropertyTable extends Map<string, unknown> {
  /** On a table that matches names to variables: tells it who reads properties, and how to warn. */
  declare?(modules: readonly Module[], warn: (message: string) => void): void;
}

/** What `quoin/node` leaves in the realm once it has read variables. It makes the table if any source has some. */
type Tables = Record<
  symbol,
  ((sources: Properties[], base?: PropertyTable) => PropertyTable | undefined) | undefined
>;

/** Layered sources as one new table, over `base`. */
export function mergeProperties(
  sources: ContainerOptions['properties'] = [],
  base?: PropertyTable,
): PropertyTable {
  const layers = [sources].flat();
  return (
    (globalThis as unknown as Tables)[Symbol.for('quoin.propertyTable')]?.(layers, base) ??
    new Map([
      ...(base ?? []),
      ...layers.flatMap(Object.entries<unknown>).filter(([, value]) => value !== undefined),
    ])
  );
}

/** The value to inject for a property. No error says what `raw` is, nor what a parser said of it. */
export function parseProperty(name: string, raw: unknown, options: PropertyOptions = {}): unknown {
  const { parse } = options;
  if (raw === undefined) {
    if ('default' in options) return options.default;
    throw new QuoinError('MISSING_PROPERTY', `Property "${name}" is not set. Set it, or give it a default.`);
  }
  const invalid = (why: string): QuoinError =>
    new QuoinError('INVALID_PROPERTY', `Property "${name}" ${why}.`);
  if (!parse) {
    const type = typeof options.default;
    if (raw && typeof raw === 'string' && (type === 'number' || type === 'boolean')) {
      throw invalid(`is text, but its default is a ${type}. Give it a parser`);
    }
    return raw;
  }
  try {
    const schema = (parse as Partial<StandardSchema<unknown>>)['~standard'];
    if (!schema) return (parse as (raw: unknown) => unknown)(raw);
    // An asynchronous schema gives a promise, which has no `value` and so is refused.
    const result = schema.validate(raw) as { value?: unknown; issues?: unknown };
    if (!result.issues && 'value' in result) return result.value;
  } catch {
    // Reported below.
  }
  throw invalid(`must be ${(parse as { expected?: string }).expected ?? 'a value that its parser accepts'}`);
}

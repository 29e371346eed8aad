import { QuoinError } from '../errors/quoin-error';
import type { ContainerOptions } from '../types/options';
import type { PropertyOptions, StandardSchema } from '../types/property';

/** Layered sources as one table. A `Map`, so that names such as `__proto__` are nothing special. */
export function mergeProperties(sources: ContainerOptions['properties'] = []): Map<string, unknown> {
  const entries = [sources].flat().flatMap((source) => Object.entries(source));
  return new Map(entries.filter(([, value]) => value !== undefined));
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

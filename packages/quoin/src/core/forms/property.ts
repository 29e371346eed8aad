import type { QuoinError } from '../errors/quoin-error';
import { parseProperty } from '../graph/properties';
import type { Form } from '../scopes/resolve';
import type { Dependency } from '../types/wiring';
import type { NoInfer } from '../types/no-infer';
import type { PropertyOptions, PropertyValue } from '../types/property';

export const propertyForm: Form = {
  link(edge, _recipe, { properties }) {
    const { name = '', options } = edge.marker ?? {};
    try {
      edge.value = parseProperty(name, properties.get(name), options);
      return false;
    } catch (error) {
      return [(error as QuoinError).code, (error as QuoinError).reason];
    }
  },
  read: ({ value }) => value,
};

/**
 * In `deps`: injects a setting. The default applies only when the property is absent, and is not parsed.
 *
 * @example
 * ```ts
 * import { asInteger, createContainer, defineModule, property, single } from 'quoin';
 *
 * class Pool {
 *   constructor(
 *     readonly url: string,
 *     readonly size: number,
 *   ) {}
 * }
 *
 * const database = defineModule('database', [
 *   single(Pool, [property('db.url'), property('db.pool', { parse: asInteger({ min: 1 }), default: 10 })]),
 * ]);
 * createContainer({ modules: [database], properties: { 'db.url': 'postgres://localhost/shop' } });
 * ```
 */
export function property<Options extends PropertyOptions>(
  name: string,
  options?: Options,
): Dependency<PropertyValue<NoInfer<Options>>, never> {
  return { quoin: 'property', name, options, form2: propertyForm } as never;
}

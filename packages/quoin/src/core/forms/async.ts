import { define, withOptions, type Definition, type Spec } from '../definitions/definition';
import type { Also } from '../definitions/lifetimes';
import type { First } from '../types/checks';
import type { IdOf, Key, ValueOf } from '../types/ids';
import type { Creates } from '../types/signatures';
import type { Deps, NeedOf, ProvidesOf, ValuesOf } from '../types/wiring';
import { resolveAsync } from './resolve-async';

/** A promise of `T`. The second member only keeps literals as they are in a `create` that gives `T` itself. */
type Promised<T> = Promise<T> | (T & Promise<T>);

/** A `create` that may not give a promise. Apart, since such a union as its return type makes `tsc` widen literals. */
type AlsoAtOnce<Given, K, D extends Deps> = Given extends (
  ...args: ValuesOf<D>
) => PromiseLike<ValueOf<K>> | ValueOf<K>
  ? Given
  : never;

/** The signatures of an asynchronous form. */
export interface DefineAsync<Place, Omitted = never> {
  /** Builds the key's value by awaiting `create`. */
  <
    K extends Key,
    D extends Deps | [],
    Create extends (...args: ValuesOf<D>) => Promised<ValueOf<K>>,
    Given = Create,
  >(
    this: First<Creates<K, Given, D>>,
    key: K,
    deps: D,
    create: (Create | AlsoAtOnce<Given, K, D>) & Also<Given>,
  ): Definition<ValueOf<K>, ProvidesOf<IdOf<K>, D, Omitted>, NeedOf<D[number]>, Place>;
}

function defineAsync(lifetime: Spec['lifetime'], key: unknown, deps: unknown, create: unknown): never {
  return withOptions(define(lifetime, key, deps, create), { async: true, form2: resolveAsync });
}

/**
 * Defines a single whose `create` returns a promise. Dependents receive the result, and not the promise.
 * `start()` builds it, unless it says `.eager(false)`.
 *
 * @function
 *
 * @example
 * ```ts
 * import { open, type FileHandle } from 'node:fs/promises';
 * import { createContainer, defineModule, singleAsync, token } from 'quoin';
 *
 * const Journal = token('Journal').of<FileHandle>();
 * const storage = defineModule('storage', [
 *   singleAsync(Journal, [], () => open('journal.log', 'a')).onClose((file) => file.close()),
 * ]);
 *
 * const container = createContainer({ modules: [storage] });
 * await container.start();
 * await container.get(Journal).write('started');
 * ```
 */
export const singleAsync: DefineAsync<'outside within()', []> = (
  key: unknown,
  deps: unknown,
  create: unknown,
) => defineAsync('single', key, deps, create);

/**
 * Defines a factory whose `create` returns a promise. Look it up with `getAsync`.
 *
 * @function
 */
export const factoryAsync: DefineAsync<'anywhere'> = (key: unknown, deps: unknown, create: unknown) =>
  defineAsync('factory', key, deps, create);

/**
 * Defines one instance for each scope, whose `create` returns a promise. Look it up with `getAsync`.
 *
 * @function
 */
export const scopedAsync: DefineAsync<'inside within()', []> = (
  key: unknown,
  deps: unknown,
  create: unknown,
) => defineAsync('scoped', key, deps, create);

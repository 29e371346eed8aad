import type { First, Synchronous } from '../types/checks';
import type { ClassId, IdOf, Key, Supplied, ValueOf } from '../types/ids';
import type { NoInfer } from '../types/no-infer';
import type { Constructs, CreatesAtOnce } from '../types/signatures';
import type { Deps, NeedOf, ProvidesOf, Taking, ValuesOf } from '../types/wiring';
import { define, type Definition } from './definition';

// `Deps | []` makes `deps` a tuple at less cost to `tsc` than `const D`, which makes a second, readonly one.
// `NeedOf<D[number]>` is written out: as the alias `NeedsOf<D>`, it costs a third more in all.
// `Given` is an argument's own type. Its twin has the constraint, and falls back to that for a wrong argument;
// `Given` stays, to say what is wrong and to keep the definition's type right, so that no false error follows.

/** Has `tsc` infer `T` from an argument too, and asks nothing of it. */
export type Also<T> = [T] extends [never] ? T : unknown;

/** The signatures of a synchronous form. `Omitted` is `[]` where only the first `get` needs arguments. */
export interface Define<Place, Omitted = never> {
  /** Builds the class from `deps`. */
  <C extends Taking<D>, D extends Deps | [] = [], Given = C>(
    this: First<Constructs<Given, C, D>>,
    key: C & Also<Given>,
    deps?: D,
  ): Definition<ValueOf<Given>, ProvidesOf<ClassId<ValueOf<Given>>, D, Omitted>, NeedOf<D[number]>, Place>;
  /** Builds the key's value by calling `create` with `deps`. */
  <K extends Key, D extends Deps | [], Create extends (...args: ValuesOf<D>) => ValueOf<K>, Given = Create>(
    this: First<CreatesAtOnce<K, Given, D>>,
    key: K,
    deps: D,
    create: Create & Also<Given> & Synchronous<K, ReturnType<Create>>,
  ): Definition<ValueOf<K>, ProvidesOf<IdOf<K>, D, Omitted>, NeedOf<D[number]>, Place>;
}

/** One instance a container, built on first use. */
export const single: Define<'outside within()', []> = (key: unknown, deps?: unknown, create?: unknown) =>
  define('single', key, deps, create);

/** A new instance each time. */
export const factory: Define<'anywhere'> = (key: unknown, deps?: unknown, create?: unknown) =>
  define('factory', key, deps, create);

/** One instance a scope. Only inside `within`. */
export const scoped: Define<'inside within()', []> = (key: unknown, deps?: unknown, create?: unknown) =>
  define('scoped', key, deps, create);

/** A given value, whatever it is. */
export function value<K extends Key>(
  key: K,
  given: NoInfer<ValueOf<K>>,
): Definition<ValueOf<K>, IdOf<K>, never, 'anywhere'> {
  return define('value', key, [], () => given);
}

/** A value that each scope is handed by `scope.supply`. Only inside `within`. */
export function supplied<K extends Key>(
  key: K,
): Definition<ValueOf<K>, IdOf<K> | Supplied<IdOf<K>>, never, 'inside within()'> {
  return define('supplied', key);
}

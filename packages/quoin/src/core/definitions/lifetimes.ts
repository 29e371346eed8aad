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

/**
 * Defines one instance for the whole container, which is built on first use.
 *
 * @function
 *
 * @example
 * ```ts
 * import { defineModule, single, token } from 'quoin';
 *
 * interface Mailer {
 *   send(to: string): void;
 * }
 * const Mailer = token('Mailer').of<Mailer>();
 *
 * class SmtpMailer implements Mailer {
 *   send(to: string) {}
 * }
 * class Signup {
 *   constructor(readonly mailer: Mailer) {}
 * }
 *
 * const accounts = defineModule('accounts', [single(SmtpMailer).as(Mailer), single(Signup, [Mailer])]);
 * ```
 */
export const single: Define<'outside within()', []> = (key: unknown, deps?: unknown, create?: unknown) =>
  define('single', key, deps, create);

/**
 * Defines a key that gets a new instance each time that it is needed.
 *
 * @function
 *
 * @example
 * ```ts
 * import { createContainer, defineModule, factory, param } from 'quoin';
 *
 * class Invoice {
 *   constructor(readonly cents: number) {}
 * }
 *
 * const billing = defineModule('billing', [factory(Invoice, [param<number>()])]);
 * const invoice = createContainer({ modules: [billing] }).get(Invoice, 500);
 * ```
 */
export const factory: Define<'anywhere'> = (key: unknown, deps?: unknown, create?: unknown) =>
  define('factory', key, deps, create);

/**
 * Defines one instance for each scope. Use it inside {@link within}.
 *
 * @function
 *
 * @example
 * ```ts
 * import { defineModule, defineScope, scoped, within } from 'quoin';
 *
 * class Cart {}
 *
 * const Session = defineScope('session');
 * const carts = defineModule('carts', [within(Session, [scoped(Cart)])]);
 * ```
 */
export const scoped: Define<'inside within()', []> = (key: unknown, deps?: unknown, create?: unknown) =>
  define('scoped', key, deps, create);

/**
 * Defines a key as a value that you already have. It is injected as it is, even if it is a function or a
 * promise.
 *
 * @example
 * ```ts
 * import { defineModule, token, value } from 'quoin';
 *
 * const Clock = token('Clock').of<{ now(): number }>();
 * const platform = defineModule('platform', [value(Clock, Date)]);
 * ```
 */
export function value<K extends Key>(
  key: K,
  given: NoInfer<ValueOf<K>>,
): Definition<ValueOf<K>, IdOf<K>, never, 'anywhere'> {
  return define('value', key, [], () => given);
}

/**
 * Declares a key whose value comes from the code that opens the scope, such as the current user. Use it
 * inside {@link within}.
 *
 * @example
 * ```ts
 * import { createContainer, defineModule, defineScope, supplied, token, within } from 'quoin';
 *
 * const Session = defineScope('session');
 * const UserId = token('UserId').of<string>();
 * const users = defineModule('users', [within(Session, [supplied(UserId)])]);
 *
 * const session = createContainer({ modules: [users] }).createScope(Session).supply(UserId, 'ann');
 * ```
 */
export function supplied<K extends Key>(
  key: K,
): Definition<ValueOf<K>, IdOf<K> | Supplied<IdOf<K>>, never, 'inside within()'> {
  return define('supplied', key);
}

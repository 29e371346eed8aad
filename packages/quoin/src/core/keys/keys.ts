import { keyName, QuoinError } from '../errors/quoin-error';
import type { IdOf, Key, NamedId, Token, ValueOf } from '../types/ids';

/** A string, or a member of an enum. */
export type Qualifier = string | number;

/** A token's name as its id. A name that is not a literal identifies nothing. */
type TokenId<Name> = string extends Name ? unknown : Name;

type QualifiedId<Id, Q> = unknown extends Id
  ? unknown
  : string extends Q
    ? unknown
    : number extends Q
      ? unknown
      : NamedId<Id, Q>;

/**
 * Makes a key for a type that has no class, such as an interface. Each call makes a new key, even with the
 * same name.
 *
 * @example
 * ```ts
 * import { token } from 'quoin';
 *
 * export interface Clock {
 *   now(): number;
 * }
 * export const Clock = token('Clock').of<Clock>();
 * ```
 */
export function token<const Name extends string>(
  name: Name,
): {
  /** Returns the key, for values of the type `T`. */
  of<T>(): Token<T, TokenId<Name>>;
} {
  return { of: () => ({ quoin: 'token', name }) as never };
}

/**
 * Returns a key with a qualifier, to tell apart several definitions of one type. The same arguments always
 * return the same key.
 *
 * @example
 * ```ts
 * import { defineModule, named, value } from 'quoin';
 *
 * const Replica = named(URL, 'replica');
 * const database = defineModule('database', [value(Replica, new URL('postgres://localhost/replica'))]);
 * ```
 */
export function named<K extends Key, const Q extends Qualifier>(
  key: K,
  qualifier: Q,
): Token<ValueOf<K>, QualifiedId<IdOf<K>, Q>> {
  // The qualified keys live on their base key, under a registered symbol, so that every copy of
  // quoin finds the same ones.
  const home = Symbol.for('quoin.named');
  const own = (): Map<Qualifier, Key> | undefined => Object.getOwnPropertyDescriptor(key, home)?.value;
  if (!isKey(key) || baseOf(key) !== key || !(own() || Object.isExtensible(key))) {
    throw new QuoinError(
      'INVALID_KEY',
      `named() needs a class or token that is neither frozen nor qualified, and got ${keyName(key)}. ${CYCLE_HINT}`,
    );
  }
  if (typeof qualifier !== 'string' && typeof qualifier !== 'number') {
    throw new QuoinError(
      'INVALID_KEY',
      `The qualifier of ${keyName(key)} must be a string or an enum member.`,
    );
  }
  const keys = own() ?? new Map<Qualifier, Key>();
  Object.defineProperty(key, home, { value: keys });
  if (!keys.has(qualifier)) {
    keys.set(qualifier, {
      quoin: 'token',
      name: `${keyName(key)}[${qualifier}]`,
      base: key,
      qualifier,
    } as never);
  }
  return keys.get(qualifier) as never;
}

/** Said wherever `undefined` turns up in place of something imported. */
export const CYCLE_HINT = 'An undefined import usually means a cycle between files.';

/** The tag of one of quoin's objects. Tags stand in for `instanceof`, which fails between copies. */
export function tagOf(value: unknown): unknown {
  return typeof value === 'function' ? 'class' : (value as { quoin?: unknown } | undefined)?.quoin;
}

export function isKey(value: unknown): value is Key {
  return typeof value === 'function' || tagOf(value) === 'token';
}

/** A key without its qualifier. */
export function baseOf(key: Key): Key {
  return typeof key === 'function' ? key : ((key as { base?: Key } | undefined)?.base ?? key);
}

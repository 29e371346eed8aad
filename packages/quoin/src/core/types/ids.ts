// What `tsc` knows of a graph is two flat unions, *provides* and *needs*, of the small ids below.
// Members whose names start with `~` exist in types only. They are plain strings rather than unique
// symbols, so that the types of two copies of quoin fit each other.

/** A key for a value that has no class. Make one with `token(name).of<T>()` or `named`. */
export interface Token<T = unknown, Id = unknown> {
  readonly quoin: 'token';
  /** The name that errors and graphs show. Keys are compared by identity, and not by this. */
  readonly name: string;
  readonly '~value': T;
  readonly '~id': Id;
}

/** Any class as a key: abstract, or with a private constructor too. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- no narrower type takes a private constructor
export interface ClassKey<T = unknown> extends Function {
  readonly prototype: T;
}

/** What a definition is found by: a class, a token, or either with a qualifier. */
export type Key<T = unknown> = Token<T> | ClassKey<T>;

/** The value that a key, a dependency or an object of them stands for. */
export type ValueOf<K> = K extends abstract new (...args: never[]) => infer T
  ? T
  : K extends { readonly '~value': infer T }
    ? T
    : K extends ClassKey<infer T>
      ? T
      : K extends object
        ? { -readonly [Name in keyof K]: ValueOf<K[Name]> }
        : never;

/**
 * How a class appears in a module's type. It is invariant, so that a subclass does not stand in for its base.
 *
 * @group Types for declaration files
 */
export interface ClassId<in out T> {
  readonly '~class': (instance: T) => T;
}

/**
 * How a key with a qualifier appears in a module's type.
 *
 * @group Types for declaration files
 */
export interface NamedId<in out Id, in out Qualifier> {
  readonly '~named': (id: [Id, Qualifier]) => [Id, Qualifier];
}

/** A key's id: a token's literal name or a class's wrapper. `unknown` when the key's type is too wide to tell. */
export type IdOf<K> = [K] extends [{ readonly '~id': infer Id }]
  ? Id
  : [K] extends [ClassKey]
    ? ClassId<ValueOf<K>>
    : unknown;

/** An id as a need. An unknown key is left to the check at run time. */
export type Need<Id> = unknown extends Id ? never : Id;

/**
 * Among what a module provides: the definition of `Id` takes these arguments.
 *
 * @group Types for declaration files
 */
export interface Takes<Id, Args> {
  readonly '~takes': [Id, Args];
}

/**
 * Among what a module needs: a `provider` calls the definition of `Id` with these arguments.
 *
 * @group Types for declaration files
 */
export interface Calls<Id, Args> {
  readonly '~calls': [Id, Args];
}

/**
 * Among what a module provides: `scope.supply` accepts `Id`.
 *
 * @group Types for declaration files
 */
export interface Supplied<Id> {
  readonly '~supplied': Id;
}

/**
 * Among what a module provides: scopes of the kind `Name` define `Ids`.
 *
 * @group Types for declaration files
 */
export interface InScope<Name, Ids> {
  readonly '~inScope': [Name, Ids];
}

/**
 * Among what a scope provides: it is of the kind `Name`, or lies under a scope of that kind.
 *
 * @group Types for declaration files
 */
export interface Under<Name> {
  readonly '~under': Name;
}

/**
 * Marks a private definition, or a `within` group that has private definitions of `Ids`.
 *
 * @group Types for declaration files
 */
export interface Private<Ids> {
  readonly '~private': Ids;
}

/**
 * Among what a module needs: `Ids`, from the container or from any of the kinds named in `Visible`.
 *
 * @group Types for declaration files
 */
export interface NeededIn<Visible, Ids> {
  readonly '~neededIn': [Visible, Ids];
}

/** The ids that `Provides` defines in the kinds named `Visible`. */
export type IdsIn<Provides, Visible> =
  Provides extends InScope<infer Name, infer Ids>
    ? string extends Name
      ? Ids
      : Name extends Visible
        ? Ids
        : never
    : never;

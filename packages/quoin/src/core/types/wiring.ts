// From a definition's `deps` to its arguments, its needs and what it provides.
import type { ClassId, IdOf, InScope, Key, Need, NeededIn, Private, Takes, ValueOf } from './ids';

/** A dependency other than a plain key: `optional(key)`, `lazy(key)`, `property(name)` and so on. */
export interface Dependency<T = unknown, Needs = unknown> {
  readonly quoin:
    | 'optional'
    | 'lazy'
    | 'all'
    | 'param'
    | 'provider'
    | 'property'
    | 'resolver'
    | 'consumer'
    | 'auto'
    | 'providerAsync'
    | 'opens';
  readonly '~value': T;
  readonly '~needs': Needs;
}

/** What {@link param} returns: a dependency on an argument of `get`. */
export interface ParamDependency<T = unknown> extends Dependency<T, never> {
  readonly quoin: 'param';
}

/** One argument made of several dependencies: an object of the same names. */
export interface DepsObject {
  readonly [name: string]: Key | Dependency | DepsObject;
}

/** A definition's list of dependencies. */
export type Deps = readonly (Key | Dependency | DepsObject)[];

/** A class, by the test that costs `tsc` least. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- it is never called
type Class = Function;

/** Any dependency but an object of them. */
export type Plain = Class | { readonly quoin: string };

/** A dependency, or the members of an object of them at any depth. */
type Members<D> = D extends Plain ? D : string extends keyof D ? never : Members<D[keyof D]>;

/** The arguments that `deps` give to a constructor or function. */
export type ValuesOf<D extends Deps> = { -readonly [I in keyof D]: ValueOf<D[I]> };

/** A constructor that takes `deps`. */
export type Taking<D extends Deps> = ByCount<D>[D['length'] extends 1 | 2 | 3 | 4 ? D['length'] : 'other'];

/** Short lists are spelled out, which saves `tsc` a tuple type for each definition. */
interface ByCount<D extends Deps> {
  other: new (...args: ValuesOf<D>) => unknown;
  1: new (first: ValueOf<D[0]>) => unknown;
  2: new (first: ValueOf<D[0]>, second: ValueOf<D[1]>) => unknown;
  3: new (first: ValueOf<D[0]>, second: ValueOf<D[1]>, third: ValueOf<D[2]>) => unknown;
  4: new (
    first: ValueOf<D[0]>,
    second: ValueOf<D[1]>,
    third: ValueOf<D[2]>,
    fourth: ValueOf<D[3]>,
  ) => unknown;
}

/**
 * What one dependency needs. A class, the commonest, goes first, by the test that costs `tsc` least.
 *
 * @group Types for declaration files
 */
export type NeedOf<D> = D extends Class
  ? unknown extends D
    ? never
    : ClassId<ValueOf<D>>
  : D extends { readonly '~needs': infer Needs }
    ? Need<Needs>
    : D extends Plain
      ? Need<IdOf<D>>
      : NeedOfMember<Members<D>>;

type NeedOfMember<D> = D extends { readonly '~needs': infer Needs } ? Need<Needs> : Need<IdOf<D>>;

/** What a list of dependencies needs. */
export type NeedsOf<D extends Deps> = NeedOf<D[number]>;

/** The types of the `param`s in a list, in order. A list of unknown length may take anything. */
export type ParamsOf<D> = D extends readonly [infer Head, ...infer Rest]
  ? Head extends ParamDependency<infer T>
    ? [T, ...ParamsOf<Rest>]
    : Head extends Plain
      ? ParamsOf<Rest>
      : [...ParamsAmong<Head>, ...ParamsOf<Rest>]
  : D extends readonly []
    ? []
    : unknown[];

type ParamsIn<D> = Extract<Members<D>, { readonly quoin: 'param' }>;

/** The names of the members that have a `param`. */
type NamesWithParams<D> = { [Name in keyof D]: [ParamsIn<D[Name]>] extends [never] ? never : Name }[keyof D];

/** The `param`s of an object. A type does not tell the order of its members, so several may come in any. */
type ParamsAmong<D, Names = NamesWithParams<D>, Name = Names> = [Names] extends [never]
  ? []
  : Name extends keyof D
    ? [...ParamsOf<[D[Name]]>, ...ParamsAmong<D, Exclude<Names, Name>>]
    : never;

/**
 * What a definition provides: its key, and its arguments if it has any. `Omitted` is `[]` if they may be left
 * out.
 *
 * @group Types for declaration files
 */
export type ProvidesOf<Id, D extends Deps, Omitted = never> = D extends readonly Class[]
  ? Id
  : ProvidesWithParams<Id, D, Omitted>;

type ProvidesWithParams<Id, D extends Deps, Omitted> = [
  Extract<Members<D[number]>, { readonly quoin: 'param' | 'auto' }>,
] extends [never]
  ? Id
  : Id | Takes<Id, ParamsOf<D> | Omitted>;

/**
 * The arguments in `Provides`, for the bound keys `Ids` too.
 *
 * @group Types for declaration files
 */
export type AlsoTakes<Provides, Ids> =
  Provides extends Takes<unknown, infer Args> ? (Ids extends unknown ? Takes<Ids, Args> : never) : never;

/** What a definition of the class of `T` provides once its key is `Id`. Of another key's, only that is certain. */
export type WithOwnKey<Provides, T, Id> =
  (ClassId<T> extends Provides ? Without<Provides, ClassId<T>> : never) | Id | AlsoTakes<Provides, Id>;

/** The ids of a list of keys. */
export type IdsOf<K extends readonly Key[]> = { [I in keyof K]: IdOf<K[I]> }[number];

/** A union of ids without `Hidden`, inside scopes too. */
export type Without<Ids, Hidden> = Ids extends Hidden | Takes<Hidden, unknown>
  ? never
  : Ids extends InScope<infer Name, infer Inner>
    ? InScope<Name, Without<Inner, Hidden>>
    : Ids extends NeededIn<infer Visible, infer Inner>
      ? NeededIn<Visible, Without<Inner, Hidden>>
      : Ids;

/** Anything that a module or a `within` group may list. `Place` says which of the two. */
export interface Entry<Place = unknown> {
  readonly quoin: 'definition' | 'within' | 'module';
  readonly '~provides': unknown;
  readonly '~needs': unknown;
  readonly '~place': Place;
}

/** What a module may list: definitions, `within` groups and other modules. */
export type ModuleEntry = Entry<'outside within()' | 'anywhere' | Private<unknown>>;

/** What a `within` group may list. */
export type ScopeEntry = Entry<'inside within()' | 'anywhere' | Private<unknown>>;

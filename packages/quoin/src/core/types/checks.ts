// The checks. Each is `unknown` when all is well, and otherwise a type that no argument has, whose
// name and arguments are the error message.
import type { Calls, ClassId, IdOf, InScope, NamedId, Supplied, Takes, ValueOf } from './ids';
import type { SeenFrom } from './modules';

/** The error message of every check. */
export interface Problem<Description> {
  readonly 'quoin found a problem': Description;
}

/**
 * A check as the type of `this`. `tsc` tests that before the arguments, and its message is short: it begins
 * with `void`, where an argument's begins with the argument's type, which may be the whole graph.
 * In generic code, where the check cannot be decided, this lets the call pass on to the arguments' own types.
 */
export type First<Check> = {
  [fine: string]: unknown;
  wrong: Check;
}[unknown extends Check ? string : [Check] extends [never] ? string : 'wrong'];

/** `Argument` if a check passes, and otherwise its problem alone, which keeps the message short. */
export type Unless<Check, Argument> = unknown extends Check ? Argument : Check;

/** An id as a person would write it. */
export type Shown<Id> =
  Id extends ClassId<infer T>
    ? T
    : Id extends NamedId<infer Base, infer Name>
      ? [Shown<Base>, 'named', Name]
      : Id;

/** The names of the scope kinds that define `Id`. */
type KindsWith<Provides, Id> =
  Provides extends InScope<infer Name, infer Ids> ? ([Id] extends [Ids] ? Name : never) : never;

/** Why `Id` cannot be had. */
type Absent<Provides, Id> = [KindsWith<Provides, Id>] extends [never]
  ? ['no definition of', Shown<Id>]
  : [Shown<Id>, 'is defined only within', KindsWith<Provides, Id>];

/** Only the `Takes` of a union: worked out once a container, which keeps each `get` cheap. */
type AllTakes<Provides> = Extract<Provides, { readonly '~takes': unknown }>;

type ArgsIn<AnyTakes, Id> = AnyTakes extends Takes<Id, infer Args extends unknown[]> ? Args : never;

/** The arguments that the definition of `Id` takes. */
type ArgsFor<Provides, Id> = unknown extends Id
  ? unknown[]
  : [ArgsIn<AllTakes<Provides>, Id>] extends [never]
    ? []
    : ArgsIn<AllTakes<Provides>, Id>;

/**
 * The needs that are not met, wherever they are needed. One subset test settles the usual case. Without the `infer`,
 * `tsc` unrolls the recursion, for seconds, wherever a container has a written type or is passed to a generic function.
 */
type Unmet<Needs, Provides> = [Needs] extends [Provides]
  ? never
  : [EachUnmet<Needs, Provides>] extends [infer Found]
    ? Found
    : never;

// This runs for every need of a container, so no `infer` comes before the commonest answer.
type EachUnmet<Needs, Provides> = Needs extends { readonly '~neededIn': [unknown, unknown] }
  ? Unmet<Needs['~neededIn'][1], SeenFrom<Provides, Needs['~neededIn'][0]>>
  : Needs extends Provides
    ? never
    : Needs extends Calls<infer Id, infer Args>
      ? Args extends ArgsFor<Provides, Id>
        ? never
        : Miscalled<Id, ArgsFor<Provides, Id>, Args>
      : Needs;

interface Miscalled<Id, Takes, Passes> {
  readonly '~miscalled': [Shown<Id>, 'takes', Takes, 'but its provider passes', Passes];
}

/** The ids that are needed and not to be had. A container counts them as its own, so that they are one error. */
export type Lacked<Needs, Provides> = Exclude<Unmet<Needs, Provides>, { readonly '~miscalled': unknown }>;

type Nowhere<Provides, Id> = Id extends unknown
  ? [KindsWith<Provides, Id>] extends [never]
    ? Id
    : never
  : never;
type Elsewhere<Provides, Id> = Id extends unknown ? Absent<Provides, Id> : never;

/** The reasons, with all the keys that nothing defines in one, so that many fit before `tsc` cuts the line. */
type Reasons<Provides, Unmet, Ids, Undefined = Nowhere<Provides, Ids>> =
  | ([Undefined] extends [never] ? never : ['no definition of', Shown<Undefined>])
  | Elsewhere<Provides, Exclude<Ids, Undefined>>
  | Extract<Unmet, { readonly '~miscalled': unknown }>['~miscalled'];

/** A whole graph: every need is met. */
export type Complete<Provides, Needs> = [Unmet<Needs, Provides>] extends [never]
  ? unknown
  : Problem<Reasons<Provides, Unmet<Needs, Provides>, Lacked<Needs, Provides>>>;

/** The names of the kinds that a scope is, or lies under. */
type KindsOver<Provides> = Provides extends { readonly '~under': unknown } ? Provides['~under'] : never;

/** A `createScope`: what it is called on lies under just the kinds `Above`. A plain type of either is unchecked. */
export type OpensHere<Provides, Name, Above> = [Provides] extends [never]
  ? unknown
  : string extends Above | KindsOver<Provides>
    ? unknown
    : [Above, KindsOver<Provides>] extends [KindsOver<Provides>, Above]
      ? unknown
      : Problem<[Name, 'must be opened under', [Above] extends [never] ? 'the container alone' : Above]>;

/** A look-up: the key is defined. `never` provides stands for a plain, unchecked container. */
export type Defined<Provides, K> = [Provides] extends [never]
  ? unknown
  : unknown extends IdOf<K>
    ? unknown
    : [IdOf<K>] extends [Provides]
      ? unknown
      : Problem<Absent<Provides, IdOf<K>>>;

/** The arguments of a look-up. */
export type ArgsOf<Provides, K> = [Provides] extends [never] ? unknown[] : ArgsFor<Provides, IdOf<K>>;

/** A `supply`: the key is declared with `supplied`. */
export type Suppliable<Provides, K> = [Provides] extends [never]
  ? unknown
  : unknown extends IdOf<K>
    ? unknown
    : [Supplied<IdOf<K>>] extends [Provides]
      ? unknown
      : Problem<[Shown<IdOf<K>>, 'is not declared with supplied() here']>;

/** A synchronous `create`: it returns no promise, unless the key stands for one. */
export type Synchronous<K, Result> = 0 extends 1 & Result
  ? unknown
  : [Extract<Result, PromiseLike<unknown>>] extends [never]
    ? unknown
    : [Extract<ValueOf<K>, PromiseLike<unknown>>] extends [never]
      ? Problem<[Shown<IdOf<K>>, 'has an async create: use singleAsync, factoryAsync or scopedAsync']>
      : unknown;

/** An `as` or a `bind`: the instance fits the key. */
export type Fits<T, K> = [T] extends [ValueOf<K>] ? unknown : Problem<[T, 'is not a', Shown<IdOf<K>>]>;

/** A `bind`: the instance fits each key. */
export type Bindable<T, Keys> = { [I in keyof Keys]: Fits<T, Keys[I]> };

/** A graph's provides as a container's: `never` is the plain container, so an empty graph needs a stand-in. */
export type AsProvided<Provides> = unknown extends Provides
  ? never
  : [Provides] extends [never]
    ? InScope<never, never>
    : Provides;

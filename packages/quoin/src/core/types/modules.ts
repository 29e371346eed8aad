// Modules, and the way from their entries to what it provides and needs: private definitions, choices and written types.
import type { Calls, IdOf, IdsIn, InScope, Key, NeededIn, Private, Supplied, Takes } from './ids';
import type { ScopeKind } from './scope-kind';
import type { IdsOf, ModuleEntry, ScopeEntry, Without } from './wiring';

/* eslint-disable @typescript-eslint/ban-ts-comment -- whether tsc objects depends on its version */
/** A named, immutable list of definitions and other modules. It holds no instances. */
export interface Module<
  /** @ts-ignore Modules are compared by their ids alone: the last two members are only for `ModuleOf`. */
  out Provides = unknown,
  /** @ts-ignore The same. */
  out Needs = unknown,
> {
  readonly quoin: 'module';
  /** The name that errors and graphs show. */
  readonly name: string;
  /** Its definitions, `within` groups and included modules, in order. */
  readonly entries: readonly ModuleEntry[];
  /** Whether its singles are eager unless they say otherwise. */
  readonly eager: boolean | undefined;
  readonly '~provides': Provides;
  readonly '~needs': Needs;
  readonly '~place': 'outside within()';
  /**
   * Returns the same module, with these keys left out of its type. To hide them at run time too, use
   * `.private()`.
   */
  hiding<Self extends Pick<Module, 'quoin' | '~provides' | '~needs'>, const Keys extends readonly Key[]>(
    this: Self,
    ...keys: Keys
  ): Module<Without<EntriesProvide<Self>, IdsOf<Keys>>, Without<EntriesNeed<Self>, IdsOf<Keys>>>;
  readonly '~provides all that is claimed'?: AtLeast<Offers<Provides>>;
  readonly '~needs only what is admitted'?: Wants<
    unknown extends Provides ? unknown : Remaining<Needs, Provides>
  >;
}

/** Definitions that belong to one or more kinds of scope. */
export interface Within<Provides = unknown, Needs = unknown, Hidden = never> {
  readonly quoin: 'within';
  /** The kinds of scope that get the definitions. */
  readonly kinds: readonly ScopeKind[];
  /** The definitions, in order. */
  readonly entries: readonly ScopeEntry[];
  readonly '~provides': Provides;
  readonly '~needs': Needs;
  readonly '~place': 'outside within()' | Hidden;
}

/** A module whose code arrives later. Hand it to `load`. */
export interface LazyModule<Provides = unknown, Needs = unknown> {
  readonly quoin: 'lazy-module';
  /** Imports the module, once. After a failure the next call tries again. */
  fetch(): Promise<Module<Provides, Needs>>;
  readonly '~provides': Provides;
  readonly '~needs': Needs;
}

/** The members that every entry, module and lazy module has. */
interface Wired {
  readonly quoin: string;
  readonly '~provides': unknown;
  readonly '~needs': unknown;
}

/** A module with a written type keeps its ids in another member. Only modules are asked for it. */
type Written<E, At extends 0 | 1, Otherwise> = '~written' extends keyof E
  ? Extract<E['~written' & keyof E], [unknown, unknown]>[At]
  : Otherwise;
type EachProvides<E> = E extends Wired ? Written<E, 0, E['~provides']> : never;
type EachNeeds<E> = E extends Wired ? Written<E, 1, E['~needs']> : never;

/** What a union of entries provides. */
type ProvidedByEach<E extends Wired> = 'module' extends E['quoin'] ? EachProvides<E> : E['~provides'];

/** What a union of entries needs. */
type NeededByEach<E extends Wired> = 'module' extends E['quoin'] ? EachNeeds<E> : E['~needs'];

/** What is visible from the scope kinds named `Visible`. */
export type SeenFrom<Provides, Visible> = Provides | IdsIn<Provides, Visible>;

/** The needs that `Provides` does not meet. */
export type Remaining<Needs, Provides> = Needs extends { readonly '~neededIn': [unknown, unknown] }
  ? NeededInIfAny<
      Needs['~neededIn'][0],
      Remaining<Needs['~neededIn'][1], SeenFrom<Provides, Needs['~neededIn'][0]>>
    >
  : Needs extends Provides
    ? never
    : Needs extends Calls<infer Id, infer Args>
      ? Takes<Id, Args> extends Provides
        ? never
        : Needs
      : Needs;

type NeededInIfAny<Visible, Ids> = [Ids] extends [never] ? never : NeededIn<Visible, Ids>;

// Private definitions. They meet their own module's needs, and its type then mentions neither.

/** A lazy module has no place. */
type PlaceOf<E> = E['~place' & keyof E];

type PrivateDefinition<E> = E extends { readonly quoin: 'definition'; readonly '~place': infer Place }
  ? Private<never> extends Place
    ? unknown extends Place
      ? never
      : E
    : never
  : never;

/** Whether any of these entries is private, or holds a private definition. */
type HasPrivate<E extends Wired> = [PlaceOf<E>] extends [string] ? false : true;

/** The private ids of a union of entries. A `within` group keeps its own in its place. */
type HiddenBy<E extends Wired> =
  PrivateDefinition<E>['~provides'] | Extract<PlaceOf<E>, Private<unknown>>['~private'];

/**
 * The public keys that some entries define.
 *
 * @group Types for declaration files
 */
export type EntriesProvide<E extends Wired> =
  HasPrivate<E> extends false
    ? ProvidedByEach<E>
    : ProvidedByEach<E extends unknown ? ([PrivateDefinition<E>] extends [never] ? E : never) : never>;

/**
 * The keys that a module of these entries needs. Modules that it includes do not see its private definitions.
 *
 * @group Types for declaration files
 */
export type EntriesNeed<E extends Wired> =
  HasPrivate<E> extends false
    ? NeededByEach<E>
    : | NeededByEach<Extract<E, { readonly quoin: 'module' }>>
      | Remaining<Exclude<E, { readonly quoin: 'module' }>['~needs'], HiddenBy<E>>;

/**
 * The private keys of a `within` group of these entries.
 *
 * @group Types for declaration files
 */
export type EntriesHide<E extends Wired, Kind extends ScopeKind> =
  HasPrivate<E> extends false
    ? never
    : Kind extends unknown
      ? Private<InScope<Kind['name'], HiddenBy<E>>>
      : never;

// Choices.

/** A union of ids with each scope's taken apart, so that they can be compared one by one. */
type OneByOne<Provides> =
  Provides extends InScope<infer Name, infer Ids>
    ? Ids extends unknown
      ? InScope<Name, Ids>
      : never
    : Provides;

type Lacking<Branch, Id> = Branch extends Wired
  ? [Id] extends [ProvidedByEach<Branch>]
    ? never
    : Branch
  : never;

/** Those of `Provides` that every one of `Branches` provides. */
export type InEvery<Provides, Branches, Each = OneByOne<Provides>> = Each extends unknown
  ? [Lacking<Branches, Each>] extends [never]
    ? Each
    : never
  : never;

/** What each of `Branches` needs and does not itself provide. */
export type LeftToOthers<Branches> = Branches extends Wired
  ? Remaining<NeededByEach<Branches>, ProvidedByEach<Branches>>
  : never;

// Written types. A module fits one when it offers at least what is claimed, and wants no more than is admitted.

/** Holds ids so that a module with more of them fits a type with fewer. */
export interface AtLeast<in Ids> {
  readonly '~has': (id: Ids) => void;
}

/** A need from the kinds `Visible`, or with `never` from the root. Met further out, it is met further in. */
interface Wanted<in Visible, out Id> {
  readonly '~wanted': (visible: Visible) => Id;
}

type ArgumentsRequired<Provides> =
  Provides extends Takes<infer Id, infer Args> ? ([] extends Args ? never : Id) : never;

/** What a written type may claim of a module. A key that takes arguments can be claimed only with them. */
export type Offers<Provides, Bare = ArgumentsRequired<Provides>> = unknown extends Provides
  ? never
  : Provides extends InScope<infer Name, infer Ids>
    ? InScope<Name, Offers<Ids>>
    : Exclude<Provides, Bare>;

/** Needs in the form in which they are compared. */
export type Wants<Needs, Visible = never> = unknown extends Needs
  ? unknown
  : Needs extends NeededIn<infer Kinds, infer Ids>
    ? Wants<Ids, Kinds>
    : Wanted<Visible, Needs>;

/** A key; a key with the arguments of its `param`s; or a key that its scope is handed. */
type KeyClaim = Key | readonly [key: Key, args: readonly unknown[] | 'supplied'];

/** One item of a `ModuleOf` list: a key, or a kind of scope followed by its keys. */
type Claim = KeyClaim | readonly [kind: ScopeKind, ...keys: KeyClaim[]];

/** What a claim provides. `WithKey` is false where the key of one with arguments is to be left out. */
type Claimed<C, WithKey> = C extends readonly [infer Kind extends ScopeKind, ...infer Keys]
  ? OneByOne<InScope<Kind['name'], Claimed<Keys[number], WithKey>>>
  : C extends readonly [infer K, infer Args]
    ? Args extends 'supplied'
      ? IdOf<K> | Supplied<IdOf<K>>
      : Takes<IdOf<K>, Args> | (WithKey extends true ? IdOf<K> : never)
    : IdOf<C>;

/** What a claim needs. */
type Admitted<C> = C extends readonly [infer Kind extends ScopeKind, ...infer Keys]
  ? NeededIn<Kind['~visible'], Admitted<Keys[number]>>
  : C extends readonly [infer K, infer Args]
    ? IdOf<K> | Calls<IdOf<K>, Args>
    : IdOf<C>;

/** A module whose type was written. Any module's own ids fit those that it inherits, so it keeps its own apart. */
export interface WrittenModule<Provides, Needs, Offered, Wanting> extends Module {
  /** Only ever read: `object` lets any other written type fit. */
  readonly '~written'?: [Provides, Needs] | object;
  readonly '~provides all that is claimed'?: AtLeast<Offered>;
  readonly '~needs only what is admitted'?: Wanting;
}

/**
 * The written type of a module: `ModuleOf<[typeof A, typeof B], [typeof C]>` provides A and B, and needs C.
 * `[typeof Kind, typeof A]` in a list is A in that kind of scope, `[typeof A, [id: string]]` is A with its
 * arguments, and `[typeof A, 'supplied']` is a supplied A. Claiming more, or needing more, does not compile.
 */
export type ModuleOf<Provides extends readonly Claim[], Needs extends readonly Claim[] = []> = WrittenModule<
  Claimed<Provides[number], true>,
  Admitted<Needs[number]>,
  Claimed<Provides[number], false>,
  Wants<Admitted<Needs[number]>>
>;

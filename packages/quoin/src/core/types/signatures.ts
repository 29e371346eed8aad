// Whether `deps` fit a constructor or a `create`, and if they do not, why. The reasons are worked out only for
// a definition that is wrong, so they may be slow.
import type { Problem, Shown, Synchronous } from './checks';
import type { IdOf, ValueOf } from './ids';
import type { Deps, Plain, ValuesOf } from './wiring';

/** By count: fits a constructor that has no typed parameter in the last place. */
interface MayIgnoreLast {
  [count: number]: unknown;
  0: never;
  1: new (a: unknown) => unknown;
  2: new (a: never, b: unknown) => unknown;
  3: new (a: never, b: never, c: unknown) => unknown;
  4: new (a: never, b: never, c: never, d: unknown) => unknown;
  5: new (a: never, b: never, c: never, d: never, e: unknown) => unknown;
}

/**
 * A constructor that takes `D`: it has a parameter for each dependency, and a member for each in an object.
 * Assignability alone would let extra ones pass. Counting parameters costs `tsc` a new tuple type for each
 * class, so cheaper tests go first.
 */
export type NoExtraDeps<C, D extends Deps> = C extends MayIgnoreLast[D['length']]
  ? NothingExtra<C, D>
  : D extends readonly Plain[]
    ? unknown
    : NothingExtra<C, D>;

type NothingExtra<C, D extends Deps> = C extends new (...args: infer Params) => infer T
  ? number extends D['length']
    ? unknown
    : D['length'] extends Params['length']
      ? AsProblem<T, ExtraMembers<Params, D>>
      : Problem<[T, 'takes', Params['length'], 'arguments, but deps has', D['length']]>
  : unknown;

type AsProblem<Subject, Reason> = [Reason] extends [never]
  ? unknown
  : Problem<Reason extends unknown[] ? [Subject, ...Reason] : never>;

type ExtraMembers<Params, D extends Deps> = {
  [I in keyof D]: I extends keyof Params ? ExtraMember<Params[I], D[I]> : never;
}[number];

type NamesOf<Param> = Param extends object ? keyof Param : never;

/** A parameter with no known members, such as `object`, takes any. */
type ExtraMember<Param, Dep> = Dep extends Plain
  ? never
  : [NamesOf<Param>] extends [never]
    ? never
    : {
        [Name in keyof Dep]-?: Name extends NamesOf<Param>
          ? ExtraMember<NonNullable<Param>[Name & keyof NonNullable<Param>], Dep[Name]>
          : ['takes no member', Name];
      }[keyof Dep];

/** Why a dependency does not fit a parameter, or `never` if it does. */
type Misfit<Param, Dep, At> = [ValueOf<Dep>] extends [Param]
  ? never
  : Dep extends Plain
    ? ['takes', Param, 'at', At, 'but deps has', ValueOf<Dep>]
    : Or<MemberMisfit<NonNullable<Param>, Dep>, ['takes', Param, 'at', At, 'but deps has an object']>;

type MemberMisfit<Param, Dep> = Param extends object
  ? {
      [Name in keyof Param]-?: Name extends keyof Dep
        ? Misfit<Param[Name], Dep[Name], Name>
        : object extends Pick<Param, Name>
          ? never
          : ['needs the member', Name];
    }[keyof Param]
  : never;

type Or<First, Second> = [First] extends [never] ? Second : First;

/** The first dependency that does not fit its parameter. */
type FirstMisfit<Params extends readonly unknown[], D, Before extends 0[] = []> = D extends readonly [
  infer Dep,
  ...infer Rest,
]
  ? Before['length'] extends Params['length'] & Required<Params>['length']
    ? number extends Params['length']
      ? Or<Misfit<Params[Before['length']], Dep, Before['length']>, FirstMisfit<Params, Rest, [...Before, 0]>>
      : never
    : Or<Misfit<Params[Before['length']], Dep, Before['length']>, FirstMisfit<Params, Rest, [...Before, 0]>>
  : never;

type WrongCount<Params extends readonly unknown[], D extends Deps> = [
  'takes',
  Params['length'],
  'arguments, but deps has',
  D['length'],
];

/** Why the class `C` cannot be built from `D`. */
type WhyNotConstructed<C, D extends Deps> = C extends new (...args: infer Params) => infer T
  ? AsProblem<T, D['length'] extends Params['length'] ? FirstMisfit<Params, D> : WrongCount<Params, D>>
  : Problem<[Shown<IdOf<C>>, 'cannot be constructed: give it a create function']>;

/** A class form. `Checked` is the class if it takes `D`, since `tsc` then infers it as both. */
export type Constructs<C, Checked, D extends Deps> = C extends Checked
  ? NoExtraDeps<C, D>
  : WhyNotConstructed<C, D>;

/** A `create` for the key `K`: it takes `D`, and no object there has a member too many. */
export type Creates<K, Create, D extends Deps> = Create extends (...args: infer Params) => unknown
  ? AsProblem<
      Shown<IdOf<K>>,
      Create extends (...args: ValuesOf<D>) => unknown
        ? ExtraMembers<Params, D>
        : Or<FirstMisfit<Params, D>, WrongCount<Params, D>>
    >
  : unknown;

/** The same, for a `create` that must not be async. */
export type CreatesAtOnce<K, Create, D extends Deps> = Create extends (...args: never) => infer Result
  ? unknown extends Synchronous<K, Result>
    ? Creates<K, Create, D>
    : Synchronous<K, Result>
  : unknown;

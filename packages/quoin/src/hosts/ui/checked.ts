// The types from which each UI host makes its `hooksFor`.
import type { ViewModelOptions } from '../../features/view-model';
import type { Calls, EntriesNeed, EntriesProvide, Key, LazyModule, Module, NeededIn } from '../../index';
import type { Resolver, ScopeKind, Takes } from '../../index';
import type { ScopeIn } from '../http/types';
import type { ClassOf, Startable } from './view-models';

type Providing<Provides> = Pick<Resolver<Provides>, '~provides'>;

/** What a module's needs promise, since no container accepts the module without them. */
type Promised<Needs, Visible> =
  Needs extends NeededIn<infer Kinds, infer Ids>
    ? [Kinds] extends [Visible]
      ? Promised<Ids, Visible>
      : never
    : Needs extends Calls<infer Id, infer Args>
      ? Takes<Id, Args>
      : Needs;

/** What a container, a scope or a module provides, or a union of them; `unknown` if its type does not say. */
type ProvidedBy<Source, Visible> = Source extends Module | LazyModule
  ? EntriesProvide<Source> | Promised<EntriesNeed<Source>, Visible>
  : Source extends Providing<infer Provides>
    ? [Provides] extends [never]
      ? unknown
      : Provides
    : unknown;

/** What is visible in a scope of `Kind`, or with no kind, outside one. */
export type Within<Provides, Kind extends ScopeKind> = [Kind] extends [never]
  ? Provides
  : ScopeIn<Provides, Kind> extends Providing<infer Visible>
    ? Visible
    : never;

/** What the components of `Source` can ask for, under a scope of `Kind` if there is one. */
export type VisibleTo<Source, Kind extends ScopeKind> = Within<ProvidedBy<Source, Kind['~visible']>, Kind>;

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- only its type is used, so that a hook is checked as `get` is
declare const get: Resolver['get'];

/** A key that `get` accepts. */
export type Provided<Provides, K extends Key> = Parameters<typeof get<Provides, K>>[0];

/** The arguments that `get` takes after the key. */
export type ArgsOf<Provides, K extends Key> =
  Parameters<typeof get<Provides, K>> extends [unknown, ...infer Args] ? Args : never;

interface OptionsWith<Args extends unknown[], Kind> extends Omit<ViewModelOptions, 'args' | 'scope'> {
  readonly args?: Readonly<Args>;
  readonly scope?: Kind;
  readonly shared?: boolean;
}

/** A view model's options, which may be left out unless it takes arguments. */
export type OptionsFor<Args extends unknown[], Kind> = [] extends Args
  ? [options?: OptionsWith<Args, Kind>]
  : [options: OptionsWith<Args, Kind> & { readonly args: Readonly<Args> }];

/** Refuses a type that does not say what it provides, with which the hooks would check nothing. */
export type SaysWhatItProvides<Source> =
  unknown extends ProvidedBy<Source, never>
    ? [problem: 'hooksFor needs the type of one container or module, as in hooksFor<typeof app>()']
    : [];

/** The class of a view model, as a key. */
export type ViewModelKey = Key & ClassOf<Startable>;

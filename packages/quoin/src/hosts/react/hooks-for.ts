import type { ViewModelOptions } from '../../features/view-model';
import type { Calls, EntriesNeed, EntriesProvide, Key, LazyModule, Module, NeededIn } from '../../index';
import type { Resolver, ScopeKind, Takes, ValueOf } from '../../index';
import type { ScopeIn } from '../http/types';
import { useInject, useInjectAll, useInjectAsync, useResolver } from './use-inject';
import { useViewModel, type Startable } from './use-view-model';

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
type Within<Provides, Kind extends ScopeKind> = [Kind] extends [never]
  ? Provides
  : ScopeIn<Provides, Kind> extends Providing<infer Visible>
    ? Visible
    : never;

type VisibleTo<Source, Kind extends ScopeKind> = Within<ProvidedBy<Source, Kind['~visible']>, Kind>;

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- only its type is used, so that a hook is checked as `get` is
declare const get: Resolver['get'];

/** A key that `get` accepts. */
type Provided<Provides, K extends Key> = Parameters<typeof get<Provides, K>>[0];

/** The arguments that `get` takes after the key. */
type ArgsOf<Provides, K extends Key> =
  Parameters<typeof get<Provides, K>> extends [unknown, ...infer Args] ? Args : never;

interface OptionsWith<Args extends unknown[], Kind> extends Omit<ViewModelOptions, 'args' | 'scope'> {
  readonly args?: Readonly<Args>;
  readonly scope?: Kind;
  readonly shared?: boolean;
}

/** A view model's options, which may be left out unless it takes arguments. */
type OptionsFor<Args extends unknown[], Kind> = [] extends Args
  ? [options?: OptionsWith<Args, Kind>]
  : [options: OptionsWith<Args, Kind> & { readonly args: Readonly<Args> }];

// The three hooks are interfaces, and exported, so that a declaration file can name what `hooksFor` gave.

/** `useInject`, for the keys in `Provides`. */
export interface UseInject<Provides> {
  <K extends Key>(key: Provided<Provides, K>, ...args: ArgsOf<Provides, K>): ValueOf<K>;
}

/** `useInjectAsync`, for the keys in `Provides`. */
export interface UseInjectAsync<Provides> {
  <K extends Key>(key: Provided<Provides, K>, ...args: ArgsOf<Provides, K>): Awaited<ValueOf<K>>;
}

/** `useViewModel`, for the view models in `Provides`, and in the `scope` that a call asks for. */
export interface UseViewModel<Provides> {
  <Class extends Key & (abstract new (...args: never) => Startable), Kind extends ScopeKind = never>(
    Class: Provided<Within<Provides, Kind>, Class>,
    ...options: OptionsFor<ArgsOf<Within<Provides, Kind>, Class>, Kind>
  ): ValueOf<Class>;
}

/** Refuses a type that does not say what it provides, with which the hooks would check nothing. */
type SaysWhatItProvides<Source> =
  unknown extends ProvidedBy<Source, never>
    ? [problem: 'hooksFor needs the type of one container or module, as in hooksFor<typeof app>()']
    : [];

/**
 * The hooks, checked against the type of a container, a scope or a module: a key that it lacks, or wrong arguments,
 * does not compile. With a `Kind`, they are for components under that scope's provider.
 */
export function hooksFor<Source, Kind extends ScopeKind = never>(
  ..._check: SaysWhatItProvides<Source>
): {
  readonly useInject: UseInject<VisibleTo<Source, Kind>>;
  readonly useInjectAsync: UseInjectAsync<VisibleTo<Source, Kind>>;
  readonly useInjectAll: typeof useInjectAll;
  readonly useResolver: () => Resolver<VisibleTo<Source, Kind>>;
  readonly useViewModel: UseViewModel<VisibleTo<Source, Kind>>;
} {
  return { useInject, useInjectAsync, useInjectAll, useResolver, useViewModel } as never;
}

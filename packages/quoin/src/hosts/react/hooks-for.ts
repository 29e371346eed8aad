import type { Key, Resolver, ScopeKind, ValueOf } from '../../index';
import type { ArgsOf, OptionsFor, Provided, SaysWhatItProvides, VisibleTo, Within } from '../ui/checked';
import type { ViewModelKey } from '../ui/checked';
import { useInject, useInjectAll, useInjectAsync, useResolver } from './use-inject';
import { useViewModel } from './use-view-model';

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
  <Class extends ViewModelKey, Kind extends ScopeKind = never>(
    Class: Provided<Within<Provides, Kind>, Class>,
    ...options: OptionsFor<ArgsOf<Within<Provides, Kind>, Class>, Kind>
  ): ValueOf<Class>;
}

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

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
 * Returns the hooks, checked against the type of a container, a scope or a module. A key that it lacks, or
 * wrong arguments, then does not compile. With a `Kind`, the hooks are for components inside a scope of that
 * kind.
 *
 * @example
 * ```ts
 * import { defineModule, single } from 'quoin';
 * import { createContainer } from 'quoin/mini';
 * import { hooksFor } from 'quoin/react';
 *
 * class Cart {}
 * const container = createContainer({ modules: [defineModule('shop', [single(Cart)])] });
 *
 * export const { useInject, useViewModel } = hooksFor<typeof container>();
 * ```
 */
export function hooksFor<Source, Kind extends ScopeKind = never>(
  ..._check: SaysWhatItProvides<Source>
): {
  /** {@link useInject}, which accepts only the keys that are provided. */
  readonly useInject: UseInject<VisibleTo<Source, Kind>>;
  /** {@link useInjectAsync}, which accepts only the keys that are provided. */
  readonly useInjectAsync: UseInjectAsync<VisibleTo<Source, Kind>>;
  /** {@link useInjectAll}. It accepts any key, since the list may be empty. */
  readonly useInjectAll: typeof useInjectAll;
  /** {@link useResolver}, whose `get` accepts only the keys that are provided. */
  readonly useResolver: () => Resolver<VisibleTo<Source, Kind>>;
  /** {@link useViewModel}, which accepts only the view models that are provided. */
  readonly useViewModel: UseViewModel<VisibleTo<Source, Kind>>;
} {
  return { useInject, useInjectAsync, useInjectAll, useResolver, useViewModel } as never;
}

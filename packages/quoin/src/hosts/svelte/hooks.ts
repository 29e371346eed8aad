import type { ObservableState } from '../../features/view-model';
import type { Key, Resolver, ValueOf } from '../../index';
import {
  bindEffects,
  bindLookUp,
  bindResolver,
  bindState,
  bindViewModel,
  get,
  getAll,
  getOrPromise,
} from '../ui/bindings';
import type { ClassOf, EffectSource, Startable, UseViewModelOptions } from '../ui/view-models';
import {
  reactive,
  reader,
  sourceReader,
  svelte,
  type MaybeGetter,
  type Reactive,
  type Source,
} from './framework';

/** Returns the nearest scope, or the container if there is none. */
export function useResolver(): Reactive<Resolver> {
  return reactive(bindResolver(svelte));
}

/**
 * Returns the key's instance from the nearest scope. It is looked up again when `args`, the scope or the
 * key's definition change.
 */
export function useInject<K extends Key>(
  key: K,
  args: MaybeGetter<readonly unknown[]> = [],
): Reactive<ValueOf<K>> {
  return reactive(bindLookUp(svelte, key, reader(args), get)) as never;
}

/** Returns the instance of every definition that has the key or is bound to it. */
export function useInjectAll<K extends Key>(key: K): Reactive<readonly ValueOf<K>[]> {
  return reactive(bindLookUp(svelte, key, () => [], getAll)) as never;
}

/** Like `useInject`, for an async definition. `current` is a promise unless it had settled: give it to `{#await}`. */
export function useInjectAsync<K extends Key>(
  key: K,
  args: MaybeGetter<readonly unknown[]> = [],
): Reactive<Awaited<ValueOf<K>> | Promise<Awaited<ValueOf<K>>>> {
  return reactive(bindLookUp(svelte, key, reader(args), getOrPromise)) as never;
}

/**
 * Returns the component's view model. It is started when the component has mounted, and cleared when the
 * component is destroyed or `options` ask for another. With `shared`, the nearest `provideViewModelOwner`
 * owns it.
 *
 * @example
 * ```ts
 * import { useViewModel, useViewModelState } from 'quoin/svelte';
 * import { ViewModel } from 'quoin/view-model';
 *
 * declare class BookViewModel extends ViewModel<{ title: string }> {}
 * declare const id: string;
 *
 * // In a component's <script>:
 * const book = useViewModel(BookViewModel, () => ({ args: [id] }));
 * const title = useViewModelState(book, (state) => state.title);
 * ```
 */
export function useViewModel<Model extends Startable>(
  Class: ClassOf<Model>,
  options: MaybeGetter<UseViewModelOptions> = {},
): Reactive<Model> {
  return reactive(bindViewModel(svelte, Class, reader(options)));
}

/** The state of a view model or a `StateHolder`. */
export function useViewModelState<State>(source: Source<ObservableState<State>>): Reactive<State>;
/** A slice of the state, which changes only when it differs, by default member by member. */
export function useViewModelState<State, Slice>(
  source: Source<ObservableState<State>>,
  select: (state: State) => Slice,
  isEqual?: (previous: Slice, next: Slice) => boolean,
): Reactive<Slice>;
export function useViewModelState(
  source: Source<ObservableState<unknown>>,
  select?: (state: unknown) => unknown,
  isEqual?: (previous: unknown, next: unknown) => boolean,
): Reactive<unknown> {
  return reactive(bindState(svelte, sourceReader(source), select, isEqual));
}

/** Handles a view model's one-shot effects, those sent while no screen listened included. */
export function useViewModelEffect<Effect>(
  model: Source<EffectSource<Effect>>,
  handle: (effect: Effect) => void,
): void {
  bindEffects(svelte, sourceReader(model), handle);
}

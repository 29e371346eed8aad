import {
  computed,
  onActivated,
  onDeactivated,
  shallowRef,
  type ComputedRef,
  type MaybeRefOrGetter,
} from 'vue';
import type { ObservableState } from '../../features/view-model';
import type { Key, Resolver, ValueOf } from '../../index';
import { bindEffects, bindLookUp, bindResolver, bindState, bindViewModel, get, getAll } from '../ui/bindings';
import type { ClassOf, EffectSource, Startable, UseViewModelOptions } from '../ui/view-models';
import { reader, vue } from './framework';

/** Returns the nearest scope, or the container if there is none. */
export function useResolver(): ComputedRef<Resolver> {
  return computed(bindResolver(vue));
}

/**
 * Returns the key's instance from the nearest scope. It is looked up again when `args`, the scope or the
 * key's definition change.
 */
export function useInject<K extends Key>(
  key: K,
  args: MaybeRefOrGetter<readonly unknown[]> = [],
): ComputedRef<ValueOf<K>> {
  return computed(bindLookUp(vue, key, reader(args), get)) as never;
}

/** Returns the instance of every definition that has the key or is bound to it. */
export function useInjectAll<K extends Key>(key: K): ComputedRef<readonly ValueOf<K>[]> {
  return computed(bindLookUp(vue, key, () => [], getAll)) as never;
}

/**
 * Returns the component's view model. It is started when the component has mounted, and cleared when the
 * component unmounts or `options` ask for another. With `shared`, the nearest `provideViewModelOwner` owns
 * it.
 *
 * @example
 * ```ts
 * import { ViewModel } from 'quoin/view-model';
 * import { useViewModel, useViewModelState } from 'quoin/vue';
 *
 * declare class BookViewModel extends ViewModel<{ title: string }> {}
 * declare const props: { id: string };
 *
 * // In <script setup>:
 * const book = useViewModel(BookViewModel, () => ({ args: [props.id] }));
 * const title = useViewModelState(book, (state) => state.title);
 * ```
 */
export function useViewModel<Model extends Startable>(
  Class: ClassOf<Model>,
  options: MaybeRefOrGetter<UseViewModelOptions> = {},
): ComputedRef<Model> {
  return computed(bindViewModel(vue, Class, reader(options)));
}

/** The state of a view model or a `StateHolder`. */
export function useViewModelState<State>(
  source: MaybeRefOrGetter<ObservableState<State>>,
): ComputedRef<State>;
/** A slice of the state, which changes only when it differs, by default member by member. */
export function useViewModelState<State, Slice>(
  source: MaybeRefOrGetter<ObservableState<State>>,
  select: (state: State) => Slice,
  isEqual?: (previous: Slice, next: Slice) => boolean,
): ComputedRef<Slice>;
export function useViewModelState(
  source: MaybeRefOrGetter<ObservableState<unknown>>,
  select?: (state: unknown) => unknown,
  isEqual?: (previous: unknown, next: unknown) => boolean,
): ComputedRef<unknown> {
  return computed(bindState(vue, reader(source), select, isEqual));
}

/** Handles a view model's one-shot effects, those sent while no screen listened included. They wait while `<KeepAlive>` hides the component. */
export function useViewModelEffect<Effect>(
  model: MaybeRefOrGetter<EffectSource<Effect>>,
  handle: (effect: Effect) => void,
): void {
  const shown = shallowRef(true);
  onActivated(() => (shown.value = true));
  onDeactivated(() => (shown.value = false));
  const read = reader(model);
  bindEffects(vue, () => (shown.value ? read() : undefined), handle);
}

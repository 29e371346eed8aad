import { useCallback, useEffect, useInsertionEffect, useRef, useSyncExternalStore } from 'react';
import { QuoinError } from '../../index';
import { shallowEqual } from './equality';
import {
  ViewModelStore,
  type ObservableState,
  type ViewModel,
  type ViewModelOptions,
} from '../../features/view-model';
import { useHost, usePhase } from './host';
import type { Opened } from './lease';
import { noteServed, servedState } from './served-state';
import { useLease } from './use-lease';

/** What the hook needs of a view model. */
export type Startable = Pick<ViewModel<unknown>, 'start' | 'clear'>;

/**
 * The component's view model: started when the component commits, and cleared when it goes or asks for
 * another. With `shared`, it belongs to the nearest `ViewModelOwner` instead. Read it with `useViewModelState`.
 */
export function useViewModel<Model extends Startable>(
  Class: abstract new (...args: never) => Model,
  options: ViewModelOptions & { readonly shared?: boolean } = {},
): Model {
  const host = useHost('useViewModel');
  const { resolver, owner, ownerIds } = host;
  const { args, key, scope, shared } = options;
  if (shared && !owner) {
    throw new QuoinError(
      'NO_PROVIDER',
      `${Class.name} is asked for with shared: true, but has no owner. Add <ViewModelOwner> above the components that share it.`,
    );
  }
  const inputs = { refs: [shared ? owner : resolver, ownerIds, Class, key, scope], data: args };
  const open = (): Opened<Model> => {
    if (shared && owner) return { value: owner.prepare(Class, options), close: () => undefined };
    const store = new ViewModelStore(resolver, { id: ownerIds });
    return { value: store.prepare(Class, options), close: () => store.clear() };
  };
  // A shared one needs no finding again: its owner keeps it.
  const describe = shared ? undefined : () => ({ host, inputs, sort: Class, likeness: '' });
  const model = useLease(inputs, open, describe).value;
  const hydrating = usePhase() === 'hydration';
  useInsertionEffect(() => {
    if (hydrating) noteServed(model);
  }, [hydrating, model]);
  useEffect(() => model.start(), [model]);
  return model;
}

/** The state of a view model or a `StateHolder`; the component renders again when it changes. */
export function useViewModelState<State>(source: ObservableState<State>): State;
/** A slice of the state; the component renders again only when the slice changes, by default member by member. */
export function useViewModelState<State, Slice>(
  source: ObservableState<State>,
  select: (state: State) => Slice,
  isEqual?: (previous: Slice, next: Slice) => boolean,
): Slice;
export function useViewModelState(
  source: ObservableState<unknown>,
  select?: (state: unknown) => unknown,
  isEqual: (previous: unknown, next: unknown) => boolean = shallowEqual,
): unknown {
  const last = useRef<{ state: unknown; select: unknown; slice: unknown }>(undefined);
  const subscribe = useCallback((notify: () => void) => source.subscribe(notify), [source]);
  // React requires the identical snapshot until something has changed, though a selector may build a new object.
  const sliceOf = (state: unknown): unknown => {
    if (!select) return state;
    const previous = last.current;
    if (previous && Object.is(previous.state, state) && previous.select === select) return previous.slice;
    const next = select(state);
    const slice = previous && isEqual(previous.slice, next) ? previous.slice : next;
    last.current = { state, select, slice };
    return slice;
  };
  const hydrated = useRef<unknown>(undefined);
  useInsertionEffect(() => {
    if (hydrated.current === source) noteServed(source);
  }, [source]);
  const asServed = (): unknown => {
    hydrated.current = source;
    return sliceOf(servedState(source));
  };
  return useSyncExternalStore(subscribe, () => sliceOf(source.state), asServed);
}

/** Handles a view model's one-shot effects, those sent while no screen listened included. */
export function useViewModelEffect<Effect>(
  model: { onEffect(listener: (effect: Effect) => void): () => void },
  handle: (effect: Effect) => void,
): void {
  const latest = useRef(handle);
  useInsertionEffect(() => {
    latest.current = handle;
  });
  useEffect(() => model.onEffect((effect) => latest.current(effect)), [model]);
}

import { useCallback, useEffect, useInsertionEffect, useRef, useSyncExternalStore } from 'react';
import { QuoinError } from '../../index';
import { shallowEqual } from '../shared';
import type { ObservableState, ViewModelOptions } from '../../features/view-model';
import { holdViewModel, inputsOfViewModel, type Startable } from '../ui/view-models';
import { useHost, usePhase } from './host';
import { noteServed, servedState } from './served-state';
import { useLease } from './use-lease';

/**
 * Returns the component's view model. It is started when the component commits, and cleared when the
 * component unmounts or asks for another. Read its state with {@link useViewModelState}.
 *
 * @example
 * ```tsx
 * import { useViewModel, useViewModelState } from 'quoin/react';
 * import { ViewModel } from 'quoin/view-model';
 *
 * class Counter extends ViewModel<number> {
 *   constructor() {
 *     super(0);
 *   }
 *   add = () => this.setState(this.state + 1);
 * }
 *
 * export function CounterButton() {
 *   const counter = useViewModel(Counter);
 *   return <button onClick={counter.add}>{useViewModelState(counter)}</button>;
 * }
 * ```
 */
export function useViewModel<Model extends Startable>(
  Class: abstract new (...args: never) => Model,
  options: ViewModelOptions & {
    /** Has the nearest {@link ViewModelOwner} own the view model, so that several components can share it. */
    readonly shared?: boolean;
  } = {},
): Model {
  const host = useHost('useViewModel');
  const { shared } = options;
  if (shared && !host.owner) {
    throw new QuoinError(
      'NO_PROVIDER',
      `${Class.name} is asked for with shared: true, but has no owner. Add <ViewModelOwner> above the components that share it.`,
    );
  }
  const inputs = inputsOfViewModel(host, Class, options);
  // A shared one needs no finding again: its owner keeps it.
  const describe = shared ? undefined : () => ({ host, inputs, sort: Class, likeness: '' });
  const held = useLease(inputs, () => holdViewModel(host, Class, options), describe).value;
  useSyncExternalStore(held.subscribe, held.version, held.version);
  const model = held.model();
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

/**
 * Calls `handle` for each of a view model's one-shot effects, including those that were sent while no screen
 * was listening.
 */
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

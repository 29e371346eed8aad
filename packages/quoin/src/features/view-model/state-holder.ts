import { isPlainObject, shallowEqual } from './equality';

/** State that can be read and watched, but not changed: a view model or a `StateHolder`. */
export interface ObservableState<State> {
  /** The current state: replaced on every change, never mutated. */
  readonly state: State;
  /** Calls `listener` after each change of state, until the returned function is called. */
  subscribe(listener: () => void): () => void;
}

function frozen<State>(state: State): State {
  return isPlainObject(state) ? Object.freeze(state) : state;
}

/** Observable, immutable state for a service that several view models watch, such as a cart. */
export class StateHolder<State> implements ObservableState<State> {
  #state: State;
  readonly #listeners = new Set<{ notify: () => void }>();

  constructor(initial: State) {
    this.#state = frozen(initial);
  }

  get state(): State {
    return this.#state;
  }

  /** Keeps Vue from wrapping it in a proxy, through which its private members could not be read. */
  get [Symbol.toStringTag](): string {
    return 'StateHolder';
  }

  subscribe(listener: () => void): () => void {
    const entry = { notify: listener };
    this.#listeners.add(entry);
    return () => void this.#listeners.delete(entry);
  }

  /** Replaces the state. */
  set(next: State): void {
    if (Object.is(next, this.#state)) return;
    this.#state = frozen(next);
    this.#listeners.forEach((listener) => listener.notify());
  }

  /** Replaces some fields of the state; nobody is notified when none differs. */
  update(patch: Partial<State>): void {
    const next = { ...this.#state, ...patch };
    if (!shallowEqual(next, this.#state)) this.set(next);
  }
}

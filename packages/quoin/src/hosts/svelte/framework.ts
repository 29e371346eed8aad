// Written without runes, so that the package needs no compiling by Svelte.
import { getContext, onDestroy, onMount, setContext, untrack } from 'svelte';
import { SvelteMap } from 'svelte/reactivity';
import { toStore } from 'svelte/store';
import { PLACE, type Framework, type Read } from '../ui/follow';

/** A value that changes. Read `current` in markup, `$derived` or `$effect`; it is also a store, for `$name`. */
export interface Reactive<T> {
  /** The value now. */
  readonly current: T;
  /** Calls `run` with the value, now and after each change, until you call the function that this returns. */
  subscribe(run: (value: T) => void): () => void;
}

/** A value, or a function that reads it from props or state. */
export type MaybeGetter<T> = T | (() => T);

/** The same, or what a hook has returned. */
export type Source<T> = MaybeGetter<T> | Reactive<T>;

export const svelte: Framework = {
  place: () => getContext(PLACE),
  provide: (place) => setContext(PLACE, place),
  signal() {
    const cell = new SvelteMap<0, object>([[0, {}]]);
    return [() => cell.get(0), () => cell.set(0, {})];
  },
  untrack,
  watch: (read, run) =>
    onMount(() => {
      // A store tells of an object again though it is the same.
      let last: unknown = svelte;
      return toStore(read).subscribe((value) => value !== last && untrack(() => run((last = value))));
    }),
  onEnd: onDestroy,
};

export const reactive = <T>(read: Read<T>): Reactive<T> => ({
  get current() {
    return read();
  },
  subscribe: (run) => toStore(read).subscribe(run),
});

export const reader = <T>(source: MaybeGetter<T>): Read<T> =>
  typeof source === 'function' ? (source as Read<T>) : () => source;

/** A view model may have a `current` of its own, but a hook's result has no `state`. */
export const sourceReader = <T extends object>(source: Source<T>): Read<T> =>
  'current' in source && !('state' in source) ? () => source.current : reader(source as MaybeGetter<T>);

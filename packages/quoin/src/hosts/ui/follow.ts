import { QuoinError } from '../../index';
import { sameInputs, type Inputs } from './inputs';
import { closeBehind, type Opened, type Place } from './place';

/** Reads a value, and makes the computation that is running depend on it. */
export type Read<T> = () => T;

/** What the bindings need of a framework. All but `untrack` are called while a component is being set up. */
export interface Framework {
  /** What the nearest provider gave. */
  place(): Read<Place> | undefined;
  provide(place: Read<Place>): void;
  /** A dependency with no value: those who called `track` run again after `trigger`. */
  signal(): readonly [track: () => unknown, trigger: () => unknown];
  untrack<T>(work: () => T): T;
  /** Once the component has mounted, calls `run` with the value, and with each new one. Never on a server. */
  watch<T>(read: Read<T>, run: (value: T) => void): void;
  /** Calls `end` when the component goes, or on a server when the render has ended. */
  onEnd(end: () => void): void;
}

/** Where providers leave their place, whichever copy of quoin they come from. */
export const PLACE = /* @__PURE__ */ Symbol.for('quoin.place');

/**
 * Opens something now, and again when it is read and `inputs` have changed. What it replaced closes once the page
 * has been updated, and the last one when the component goes.
 */
export function keep<T>(framework: Framework, inputs: Read<Inputs>, open: () => Opened<T>): Read<T> {
  let current: { readonly inputs: Inputs; readonly opened: Opened<T> } | undefined;
  let ended = false;
  const unclosed: Opened<T>[] = [];
  const read = (): Opened<T> => {
    if (current && ended) return current.opened;
    const now = inputs();
    if (current && sameInputs(current.inputs, now)) return current.opened;
    // Otherwise each reader would get an instance of its own.
    if (!sameInputs(now, inputs())) {
      throw new QuoinError(
        'UNSTABLE_ARGUMENTS',
        'An argument or a supplied value is a new object each time that it is read. Make it outside the getter.',
      );
    }
    current = { inputs: now, opened: framework.untrack(open) };
    unclosed.push(current.opened);
    return current.opened;
  };
  framework.onEnd(() => {
    ended = true;
    unclosed.splice(0).forEach(closeBehind);
  });
  read();
  framework.watch(read, () => unclosed.splice(0, unclosed.length - 1).forEach(closeBehind));
  return () => read().value;
}

/** Reads `source`, and makes the reader depend on its notifications too: those for which `matters` holds. */
export function follow<Source extends { subscribe(listener: () => void): () => void }>(
  framework: Framework,
  source: Read<Source>,
  matters: (source: Source) => boolean = () => true,
): Read<Source> {
  const [track, trigger] = framework.signal();
  const subscribe = (): Opened<Source> => {
    const value = source();
    const notify = (): unknown => {
      try {
        if (!matters(value)) return;
      } catch {
        // A selector may fail on a state that removes its component. If that stays, its next read throws.
      }
      return trigger();
    };
    return { value, close: value.subscribe(() => framework.untrack(notify)) };
  };
  const read = keep(framework, () => ({ refs: [source()] }), subscribe);
  return () => (track(), read());
}

import { defineModule, factory } from '../../core';
import { identityBeingBuilt } from './building';
import { isPlainObject } from './equality';
import { OWNED, SavedState, savedStateModule, type SavedSlot, type Tied } from './saved-state';

/** A value as it will be after a reload. Functions and instances are other ones by then, so they do not count. */
function lasting(value: unknown, within: readonly unknown[] = []): unknown {
  if (typeof value === 'bigint') return `${value}n`;
  if (Object(value) !== value) return value;
  if (value instanceof Date) return value.getTime();
  if (within.includes(value)) return null;
  const inner = (member: unknown): unknown => lasting(member, [...within, value]);
  if (Array.isArray(value)) return value.map(inner);
  if (!isPlainObject(value)) return null;
  const names = Object.keys(value).sort();
  return Object.fromEntries(names.map((name) => [name, inner(value[name])]));
}

/** The saved state of one view model. A view model with another owner, `key` or arguments has its own. */
export class SavedStateHandle {
  readonly #saved: SavedState;
  readonly #prefix: string;

  /** Use `savedStateHandleModule`. In a test, handles with equal `identity` have the same slots. */
  constructor(saved: SavedState, identity: unknown = null) {
    this.#saved = saved;
    this.#prefix = `${OWNED}${JSON.stringify(lasting(identity))}:`;
  }

  /**
   * Returns the slot called `name`. Until it is first written, it reads the slot of that name in
   * `SavedState`, and the first write replaces that. So users keep their drafts when you move a view model to
   * a handle.
   */
  slot<T>(
    name: string,
    options: {
      /** Checks what was stored. It returns the value, or `undefined` to discard it. */
      parse: (stored: unknown) => T | undefined;
      /** Raise this to discard the values that were stored under another version. */
      version?: number;
    },
  ): SavedSlot<T> {
    const own = this.#saved.slot(this.#prefix + name, options);
    const tied: Tied = { writtenWith: this.#prefix + name };
    const common = this.#saved.slot(name, { ...options, ...tied });
    // The common value goes only if this is the handle that was showing it. Both changes are one write.
    const replacing = (write: () => Promise<boolean>): Promise<boolean> => {
      const inherited = own.get() === undefined && common.get() !== undefined;
      const written = write();
      return inherited ? common.clear() : written;
    };
    return {
      get: () => {
        const value = own.get();
        return value === undefined ? common.get() : value;
      },
      set: (value) => replacing(() => own.set(value)),
      clear: () => replacing(own.clear),
    };
  }
}

/** Defines `SavedStateHandle`, one for each view model that asks, and includes `savedStateModule`. */
export const savedStateHandleModule = /* @__PURE__ */ (() =>
  defineModule('saved-state-handle', [
    savedStateModule,
    factory(SavedStateHandle, [SavedState], (saved) => new SavedStateHandle(saved, identityBeingBuilt())),
  ]))();

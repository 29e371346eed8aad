import { defineModule, singleAsync, token } from '../../core';
import { isPlainObject } from './equality';

/** Where saved state is kept: `localStorage`, `sessionStorage` and `AsyncStorage` fit as they are. */
export interface StateStorage {
  /** Returns the text that is stored under `name`, if there is any. */
  getItem(name: string): string | null | undefined | Promise<string | null | undefined>;
  /** Stores text under `name`. */
  setItem(name: string, text: string): void | Promise<void>;
}

/** The key under which a host provides its `StateStorage`. */
export const StateStorage = /* @__PURE__ */ token('StateStorage').of<StateStorage>();

/** One named value in saved state. Writes resolve to `false` where the storage refused them. */
export interface SavedSlot<T> {
  /** The saved value; `undefined` when there is none, or it has another version, or `parse` refuses it. */
  get(): T | undefined;
  /** Saves a value that JSON can hold. `get` returns it at once, whatever the storage does. */
  set(value: T): Promise<boolean>;
  /** Forgets the value. */
  clear(): Promise<boolean>;
}

/** Each slot's version and value, as JSON text so that no caller can mutate what is kept. */
type Slots = Map<string, string>;

/** A slot's new text, or its end. Changes with the same `part` are stored together or not at all. */
interface Change {
  readonly name: string;
  readonly part: string;
  readonly text: string | undefined;
}

/** An option of `slot` that only a `SavedStateHandle` passes: the slot without whose write this one's must not happen. */
export interface Tied {
  readonly writtenWith?: string;
}

const ITEM = 'quoin.saved-state';
const FORMAT = 1;

/** Starts the name of each slot of a `SavedStateHandle`. */
export const OWNED = 'quoin.owned:';

/** An owner such as a history entry never says that it has gone for good, so only the latest are stored. */
const MOST_OWNED = 500;

function decode(text: string | null | undefined): Slots {
  try {
    const { format, slots } = JSON.parse(text ?? '') as { format: unknown; slots: [string, string][] };
    return new Map(format === FORMAT ? slots : []);
  } catch {
    // Saved state is a convenience: damage to it must not stop the application from starting.
    return new Map();
  }
}

/** Keeps small values, such as a half-filled form, across a reload or a restart of the app. */
export class SavedState {
  readonly #storage: StateStorage;
  readonly #slots: Slots;
  /** The slots that storage has yet to take, each with the slot whose write it is a part of. */
  readonly #unwritten = new Map<string, string>();
  /** Those that it refused in the last write. */
  readonly #refused = new Set<string>();
  /** Whether a slot has changed since the last write began. */
  #due = false;
  #writing: Promise<unknown> = Promise.resolve();

  /** Use `SavedState.open`, or `savedStateModule`. */
  constructor(storage: StateStorage, stored?: string | null) {
    this.#storage = storage;
    this.#slots = decode(stored);
  }

  /** Reads what `storage` holds, so that slots can then answer synchronously. */
  static async open(storage: StateStorage): Promise<SavedState> {
    try {
      return new SavedState(storage, await storage.getItem(ITEM));
    } catch {
      return new SavedState(storage);
    }
  }

  /** The value called `name`. `parse` checks what was stored; raise `version` to discard older values. */
  slot<T>(
    name: string,
    options: {
      /** Checks what was stored. It returns the value, or `undefined` to discard it. */
      parse: (stored: unknown) => T | undefined;
      /** Raise this to discard the values that were stored under another version. */
      version?: number;
    },
  ): SavedSlot<T> {
    const { parse, version = 1 } = options;
    const { writtenWith = name } = options as Tied;
    return {
      get: () => {
        try {
          const stored: unknown = JSON.parse(this.#slots.get(name) ?? 'null');
          return isPlainObject(stored) && stored.version === version ? parse(stored.value) : undefined;
        } catch {
          return undefined;
        }
      },
      set: (value) => {
        this.#slots.set(name, JSON.stringify({ version, value }));
        return this.#save(name, writtenWith);
      },
      clear: () => {
        this.#slots.delete(name);
        return this.#save(name, writtenWith);
      },
    };
  }

  /** Waits for the writes under way, and says whether all is stored. */
  flush(): Promise<boolean> {
    return this.#writing.then(() => this.#unwritten.size === 0);
  }

  #save(name: string, writtenWith: string): Promise<boolean> {
    this.#unwritten.set(name, writtenWith);
    this.#due = true;
    const written = this.#writing.then(() => this.#writeAll()).then(() => !this.#refused.has(name));
    this.#writing = written;
    return written;
  }

  /** Writes all at once if it can, and else slot by slot, so that one that is too large fails alone. */
  async #writeAll(): Promise<void> {
    if (!this.#due) return;
    this.#due = false;
    const changes = Array.from(this.#unwritten, ([name, part]): Change => ({
      name,
      part,
      text: this.#slots.get(name),
    }));
    this.#unwritten.clear();
    this.#refused.clear();
    if (await this.#write(changes)) return;

    // The smallest go first, as a clear may make room for the rest.
    const size = (part: string): number => this.#slots.get(part)?.length ?? 0;
    const parts = Array.from(new Set(changes.map(({ part }) => part))).sort((a, b) => size(a) - size(b));
    for (const part of parts) {
      const together = changes.filter((change) => change.part === part);
      if (parts.length > 1 && (await this.#write(together))) continue;
      for (const { name } of together) {
        this.#refused.add(name);
        if (!this.#unwritten.has(name)) this.#unwritten.set(name, part);
      }
    }
  }

  async #write(changes: readonly Change[]): Promise<boolean> {
    try {
      // Read again, as another tab may have saved other slots meanwhile.
      const slots = decode(await this.#storage.getItem(ITEM));
      for (const { name, text } of changes) {
        // The order of the slots is that of their last writes.
        slots.delete(name);
        if (text !== undefined) slots.set(name, text);
      }
      const owned = Array.from(slots.keys()).filter((name) => name.startsWith(OWNED));
      for (const name of owned.slice(0, -MOST_OWNED)) slots.delete(name);
      await this.#storage.setItem(ITEM, JSON.stringify({ format: FORMAT, slots: Array.from(slots) }));
      return true;
    } catch {
      return false;
    }
  }
}

/** Defines `SavedState`, read by `start()` from the `StateStorage` that the host provides. */
export const savedStateModule = /* @__PURE__ */ (() =>
  defineModule('saved-state', [
    singleAsync(SavedState, [StateStorage], SavedState.open).onClose((saved) => saved.flush()),
  ]))();

import { defineModule, singleAsync, token } from '../../core';
import { isPlainObject } from './equality';

/** Where saved state is kept: `localStorage`, `sessionStorage` and `AsyncStorage` fit as they are. */
export interface StateStorage {
  getItem(name: string): string | null | undefined | Promise<string | null | undefined>;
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

/** Small values, such as a half-filled form, that outlive a reload or the death of the process. */
export class SavedState {
  readonly #storage: StateStorage;
  readonly #slots: Slots;
  readonly #unwritten = new Set<string>();
  #writing: Promise<boolean> = Promise.resolve(true);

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
    { parse, version = 1 }: { parse: (stored: unknown) => T | undefined; version?: number },
  ): SavedSlot<T> {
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
        return this.#save(name);
      },
      clear: () => {
        this.#slots.delete(name);
        return this.#save(name);
      },
    };
  }

  /** Waits for the writes under way, and says whether all is stored. */
  flush(): Promise<boolean> {
    return this.#writing;
  }

  #save(name: string): Promise<boolean> {
    this.#unwritten.add(name);
    return (this.#writing = this.#writing.then(() => this.#write()));
  }

  async #write(): Promise<boolean> {
    const names = Array.from(this.#unwritten);
    if (names.length === 0) return true;
    this.#unwritten.clear();
    try {
      // Read again, as another tab may have saved other slots meanwhile.
      const slots = decode(await this.#storage.getItem(ITEM));
      for (const name of names) {
        const text = this.#slots.get(name);
        // The order of the slots is that of their last writes.
        slots.delete(name);
        if (text !== undefined) slots.set(name, text);
      }
      const owned = Array.from(slots.keys()).filter((name) => name.startsWith(OWNED));
      for (const name of owned.slice(0, -MOST_OWNED)) slots.delete(name);
      await this.#storage.setItem(ITEM, JSON.stringify({ format: FORMAT, slots: Array.from(slots) }));
      return true;
    } catch {
      names.forEach((name) => this.#unwritten.add(name));
      return false;
    }
  }
}

/** Defines `SavedState`, read by `start()` from the `StateStorage` that the host provides. */
export const savedStateModule = /* @__PURE__ */ (() =>
  defineModule('saved-state', [
    singleAsync(SavedState, [StateStorage], SavedState.open).onClose((saved) => saved.flush()),
  ]))();

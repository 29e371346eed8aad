import { QuoinError, type Resolver, type ScopeKind } from '../../core';
import { closeAll } from './failures';
import { sameItems, shallowEqual } from './equality';

/** What an owner needs of a view model; any subclass of `ViewModel` has it. */
export interface ViewModelLifecycle {
  start(): void;
  clear(): void;
}

/** The class of a view model. */
export type ViewModelClass<Model extends ViewModelLifecycle> = abstract new (...args: never) => Model;

/** Which view model of a class is meant, and how it is built. */
export interface ViewModelOptions {
  /** The arguments for its `param`s. Arrays and object literals are compared by their members. */
  readonly args?: readonly unknown[];
  /** Tells apart view models of one class that have the same arguments. */
  readonly key?: string | number;
  /** Gives it a scope of this kind to itself: it is resolved there, and the scope closes when it is cleared. */
  readonly scope?: ScopeKind;
}

interface Entry extends ViewModelOptions {
  readonly Class: unknown;
  readonly model: ViewModelLifecycle;
  readonly close: () => Promise<void>;
}

/** The view models of one owner, such as a screen or a flow of screens: kept until the owner clears them. */
export class ViewModelStore {
  readonly #resolver: Resolver;
  readonly #entries: Entry[] = [];
  readonly #abandoned: Promise<void>[] = [];
  #clearing: Promise<void> | undefined;

  constructor(resolver: Resolver) {
    this.#resolver = resolver;
  }

  /** The started view model for this class, key and arguments; built on the first call. */
  get<Model extends ViewModelLifecycle>(Class: ViewModelClass<Model>, options?: ViewModelOptions): Model {
    const model = this.prepare(Class, options);
    model.start();
    return model;
  }

  /** Like `get`, but leaves starting to the caller: for a render that may yet be thrown away. */
  prepare<Model extends ViewModelLifecycle>(
    Class: ViewModelClass<Model>,
    { args = [], key, scope: kind }: ViewModelOptions = {},
  ): Model {
    if (this.#clearing) {
      throw new QuoinError(
        'STORE_CLEARED',
        `Cannot get ${Class.name}: its store is cleared. Use a new store.`,
      );
    }
    const kept = this.#entries.find(
      (entry) =>
        entry.Class === Class &&
        entry.key === key &&
        entry.scope === kind &&
        sameItems(entry.args ?? [], args, shallowEqual),
    );
    if (kept) return kept.model as Model;

    const scope = kind && this.#resolver.createScope(kind);
    let model: Model;
    try {
      model = (scope ?? this.#resolver).get(Class, ...args) as Model;
    } catch (error) {
      // The failure to build is the one worth reporting.
      if (scope) this.#abandoned.push(scope.close().catch(() => undefined));
      throw error;
    }
    const close = async (): Promise<void> => {
      try {
        model.clear();
      } finally {
        await scope?.close();
      }
    };
    this.#entries.unshift({ Class, key, args, scope: kind, model, close });
    return model;
  }

  /** Clears every view model at once, newest first, and resolves when their scopes have closed. */
  clear(): Promise<void> {
    return (this.#clearing ??= closeAll('view models', [
      ...this.#entries.splice(0).map((entry) => entry.close),
      () => Promise.all(this.#abandoned),
    ]));
  }
}

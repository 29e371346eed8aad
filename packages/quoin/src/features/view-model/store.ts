import { QuoinError, type Resolver, type Scope, type ScopeKind } from '../../core';
import { buildAs } from './building';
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

/** The nearest of a scope and its ancestors on which `kind` can be opened. */
function parentFor(kind: ScopeKind, from: Partial<Scope> | undefined): Resolver | undefined {
  return !from || from.kind === kind.parent ? (from as Resolver) : parentFor(kind, from.parent);
}

/** The view models of one owner, such as a screen or a flow of screens: kept until the owner clears them. */
export class ViewModelStore {
  readonly #resolver: Resolver;
  readonly #ids: readonly (string | number)[];
  readonly #entries: Entry[] = [];
  readonly #abandoned: Promise<void>[] = [];
  #clearing: Promise<void> | undefined;

  /** `id` names the owner across reloads, for each `SavedStateHandle`; a list is the path of a nested one. */
  constructor(
    resolver: Resolver,
    { id = [] }: { readonly id?: string | number | readonly (string | number)[] | undefined } = {},
  ) {
    this.#resolver = resolver;
    this.#ids = typeof id === 'object' ? id : [id];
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

    const scope = kind && (parentFor(kind, this.#resolver) ?? this.#resolver).createScope(kind);
    let model: Model;
    try {
      model = buildAs([this.#ids, key, args], () => (scope ?? this.#resolver).get(Class, ...args) as Model);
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

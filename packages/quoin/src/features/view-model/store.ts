import { onChange, QuoinError, type Closable, type Resolver, type Scope, type ScopeKind } from '../../core';
import { onAbort } from '../startup';
import { buildAs } from './building';
import { closeAll } from './failures';
import { sameItems, shallowEqual } from './equality';
import { StateHolder, type ObservableState } from './state-holder';

/** What an owner needs of a view model; any subclass of `ViewModel` has it. */
export interface ViewModelLifecycle {
  start(): void;
  clear(): void;
}

/** The class of a view model. */
export type ViewModelClass<Model extends ViewModelLifecycle> = abstract new (...args: never) => Model;

/** Says which view model of a class you want, and how to build it. */
export interface ViewModelOptions {
  /** The arguments for its `param`s. Arrays and object literals are compared by their members. */
  readonly args?: readonly unknown[];
  /** Tells apart view models of one class that have the same arguments. */
  readonly key?: string | number;
  /**
   * Opens a scope of this kind for this view model alone. The view model is built there, and the scope closes
   * when it is cleared.
   */
  readonly scope?: ScopeKind;
}

interface Entry extends ViewModelOptions {
  readonly Class: unknown;
  readonly model: ViewModelLifecycle;
  /** What it was resolved from. */
  readonly home: Resolver & Partial<Closable>;
  readonly close: () => Promise<void>;
}

/** The nearest of a scope and its ancestors on which `kind` can be opened. */
function parentFor(kind: ScopeKind, from: Partial<Scope> | undefined): Resolver | undefined {
  return !from || from.kind === kind.parent ? (from as Resolver) : parentFor(kind, from.parent);
}

/**
 * The view models of one owner, such as a screen or a flow of screens. Each is kept until the owner clears them,
 * its scope closes, or a change of the graph replaces something that it was built from.
 */
export class ViewModelStore {
  readonly #resolver: Resolver;
  readonly #ids: readonly (string | number)[];
  readonly #entries: Entry[] = [];
  /** The closings that nobody waits for yet. */
  readonly #leaving = new Set<Promise<unknown>>();
  readonly #replacements = new StateHolder(0);
  #clearing: Promise<void> | undefined;

  /** Makes an owner whose view models are built by a container or scope. */
  constructor(
    resolver: Resolver,
    {
      id = [],
    }: {
      /**
       * Names the owner across reloads, for each `SavedStateHandle`. For a nested owner, list the ids from
       * the outermost.
       */
      readonly id?: string | number | readonly (string | number)[] | undefined;
    } = {},
  ) {
    this.#resolver = resolver;
    this.#ids = typeof id === 'object' ? id : [id];
  }

  /** Counts the view models that a change of the graph has cleared. When it rises, `get` yours again. */
  get replacements(): ObservableState<number> {
    return this.#replacements;
  }

  /** Keeps Vue from wrapping it in a proxy, through which its private members could not be read. */
  get [Symbol.toStringTag](): string {
    return 'ViewModelStore';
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
    if (kept && !kept.home.closed) return kept.model as Model;
    // Where there is no `AbortController`, a scope closes with no signal.
    if (kept) this.#drop(kept);

    const scope = kind && (parentFor(kind, this.#resolver) ?? this.#resolver).createScope(kind);
    const home: Entry['home'] = scope ?? this.#resolver;
    let model: Model;
    try {
      model = buildAs([this.#ids, key, args], () => home.get(Class, ...args) as Model);
    } catch (error) {
      // The failure to build is the one worth reporting.
      if (scope) this.#leave(scope.close().catch(() => undefined));
      throw error;
    }
    // Both come before what the view model uses is closed.
    const stops = [
      onAbort(home.signal, () => this.#drop(entry)),
      onChange(home, (change) => {
        if (!change.affects(Class)) return;
        this.#drop(entry);
        this.#replacements.set(this.#replacements.state + 1);
      }),
    ];
    const close = async (): Promise<void> => {
      for (const stop of stops) stop();
      try {
        model.clear();
      } finally {
        await scope?.close();
      }
    };
    const entry: Entry = { Class, key, args, scope: kind, model, home, close };
    this.#entries.unshift(entry);
    return model;
  }

  /** Clears every view model at once, newest first, and resolves when their scopes have closed. */
  clear(): Promise<void> {
    return (this.#clearing ??= closeAll('view models', [
      ...this.#entries.splice(0).map((entry) => entry.close),
      () => Promise.all(Array.from(this.#leaving)),
    ]));
  }

  #drop(entry: Entry): void {
    const at = this.#entries.indexOf(entry);
    if (at < 0) return;
    this.#entries.splice(at, 1);
    // No caller is waiting, to be told of a failure.
    this.#leave(entry.close().catch((error: unknown) => console.error(error)));
  }

  #leave(closing: Promise<void>): void {
    this.#leaving.add(closing);
    void closing.then(() => this.#leaving.delete(closing));
  }
}

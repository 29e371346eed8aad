// The public faces of a container and a scope. Their methods read what is provided from `this`, so
// that `Provides` appears in one member only, and any container fits the plain `Container`.
import type { ArgsOf, AsProvided, Complete, Defined, First, OpensHere, Suppliable, Unless } from './checks';
import type { Key, Under, ValueOf } from './ids';
import type { EntriesNeed, EntriesProvide, LazyModule, Module, SeenFrom } from './modules';
import type { NoInfer } from './no-infer';
import type { PropertyOptions, PropertyValue } from './property';
import type { ScopeKind } from './scope-kind';

declare global {
  // Merges with the platform's own, so that these types need neither the DOM's nor Node's.
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface AbortSignal {}
}

/** `Symbol.asyncDispose`, where the project's `lib` has it. */
type AsyncDisposer = SymbolConstructor extends { readonly asyncDispose: infer Name extends symbol }
  ? Record<Name, () => Promise<void>>
  : object;

/** Carries what a container or scope provides. `never` means unchecked. */
export interface Providing<Provides> {
  readonly '~provides': (id: Provides) => void;
}

/** What a scope of `Kind` provides, when opened on something that provides `Provides`. */
export type ProvidedIn<Provides, Kind extends ScopeKind> = [Provides] extends [never]
  ? never
  : AsProvided<SeenFrom<Provides, Kind['~visible']> | UnderEach<Kind['name'] | AboveOf<Kind>>>;

type UnderEach<Name> = Name extends unknown ? Under<Name> : never;

/** The names of a kind's parent and of its ancestors. */
export type AboveOf<Kind extends ScopeKind> = Exclude<Kind['~above'], undefined>;

/** How the work of a scope ended. */
export type Outcome =
  | {
      /** The work succeeded. */
      readonly ok: true;
    }
  | {
      /** The work failed. */
      readonly ok: false;
      /** Why it failed. */
      readonly error: unknown;
    };

/**
 * What `createScope` takes.
 *
 * @inline
 */
export interface ScopeOptions {
  /** A name for `getScope`. It must be unique among the container's open scopes. */
  readonly id?: string | undefined;
  /**
   * Chooses the errors that a framework must see as they are, such as a 401 or a redirect. If a definition
   * throws one, look-ups in this scope and its children do not wrap it in a `QuoinError`.
   */
  readonly rethrow?: ((thrown: unknown) => boolean) | undefined;
}

/**
 * What `close` takes.
 *
 * @inline
 */
export interface CloseOptions {
  /**
   * The time limit. After it, the remaining hooks are called but not awaited, and `close` rejects with
   * `CLOSE_TIMED_OUT`.
   */
  readonly timeoutMs?: number | undefined;
}

/** The look-ups that a container and its scopes share. */
export interface Resolver<Provides = never> extends Providing<Provides> {
  /**
   * Returns the key's instance, and builds it if necessary. If it needs an async definition that is not
   * ready, use `getAsync`.
   */
  get<P, K extends Key>(this: Providing<P>, key: Unless<Defined<P, K>, K>, ...args: ArgsOf<P, K>): ValueOf<K>;
  /** Like `get`, but returns `undefined` if nothing defines or supplies the key. */
  getOptional<P, K extends Key>(this: Providing<P>, key: K, ...args: ArgsOf<P, K>): ValueOf<K> | undefined;
  /**
   * Returns the instance of every definition that has the key or is bound to it, under any qualifier. They
   * are in load order, outer scopes first.
   */
  getAll<K extends Key>(key: K): ValueOf<K>[];
  /** Whether `getOptional` would find the key. Builds nothing. */
  has(key: Key): boolean;
  /**
   * Like `get`, but waits for async definitions. Those that do not depend on each other are built
   * concurrently.
   */
  getAsync<P, K extends Key>(
    this: Providing<P>,
    key: Unless<Defined<P, K>, K>,
    ...args: ArgsOf<P, K>
  ): Promise<Awaited<ValueOf<K>>>;
  /** Like `getAll`, but waits for async definitions. */
  getAllAsync<K extends Key>(key: K): Promise<ValueOf<K>[]>;
  /** Opens a child scope. */
  createScope<P, Kind extends ScopeKind>(
    this: Providing<P>,
    kind: Unless<First<OpensHere<P, Kind['name'], AboveOf<Kind>>>, Kind>,
    options?: ScopeOptions,
  ): Scope<ProvidedIn<P, Kind>>;
}

/** The end of a container's or a scope's life. */
export interface Closable extends AsyncDisposer {
  /** Whether closing has begun, by a call to `close` here or on a parent. */
  readonly closed: boolean;
  /** Aborted when closing starts. `undefined` on a runtime with no `AbortController`. */
  readonly signal: AbortSignal | undefined;
  /** Runs `callback` on closing. Callbacks and instances close in one order, newest first. */
  onClose(callback: () => unknown): void;
  /** Closes open child scopes, then what was built here, newest first. Closing twice closes once. */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- one with options would not fit a listener
  close(options?: CloseOptions): Promise<void>;
  /** The same, in a form that fits any listener, as in `process.on('SIGTERM', app.close.bind(app))`. */
  close(): Promise<void>;
}

/** An open scope: the instances of one session, request or screen. */
export interface Scope<Provides = never> extends Resolver<Provides>, Closable {
  /** The kind that it was opened as. */
  readonly kind: ScopeKind;
  /** The id that it was opened with, if any. */
  readonly id: string | undefined;
  /** The scope or container that it was opened on. */
  readonly parent: Scope | Container;
  /** Sets the value of a `supplied` key, once, and returns this scope. */
  supply<P, K extends Key>(this: Providing<P>, key: K & Suppliable<P, K>, value: NoInfer<ValueOf<K>>): this;
  /** Makes the definitions of another scope visible. Its kind must be in this kind's `links`. */
  linkTo(scope: Scope): this;
  /** Whether it holds instances whose `.onFinish` has yet to run. */
  readonly awaitsOutcome: boolean;
  /**
   * Tells the `.onFinish` hooks how the work ended, and returns the final outcome, which is a failure if a
   * hook threw. With no hooks, it returns at once. `withScope` and the server adapters call this for you.
   */
  finish(outcome: Outcome): Outcome | Promise<Outcome>;
  /** Ends a link, and closes what was built from it. */
  unlink(scope: Scope): Promise<void>;
}

/** What a container provides after a `load`. */
type Grown<Provides, Added> = [Provides] extends [never] ? never : AsProvided<Provides | Added>;

/** The small container of `quoin/mini`. The full {@link Container} has all of these members too. */
export interface MiniContainer<Provides = never> extends Resolver<Provides>, Closable {
  /** The modules given to `createContainer` and `load`, in order. */
  readonly modules: readonly Module[];
  /** Builds the eager definitions. On failure it closes what it had built, and may be called again. */
  start(): Promise<void>;
  /** Returns the open scope with this id, at any depth. */
  getScope(id: string): Scope | undefined;
  /** Returns a property as it was given, or `undefined`. */
  getProperty(name: string): unknown;
  /** Returns a property as `property(name, options)` would inject it. */
  getProperty<Options extends PropertyOptions>(
    name: string,
    options: Options,
  ): PropertyValue<NoInfer<Options>>;
  /** Sets a property for what is built from now on. A value that a definition could not use is refused. */
  setProperty(name: string, value: unknown): void;
}

/** A checked graph and the instances built from it. */
export interface Container<Provides = never> extends MiniContainer<Provides> {
  /**
   * Adds modules and starts their eager definitions. If that fails, nothing changes. It returns this
   * container, with a type that has the new keys.
   */
  load<P, const Modules extends readonly (Module | LazyModule)[]>(
    this: Providing<P>,
    ...modules: Modules &
      ([P] extends [never]
        ? unknown
        : readonly Complete<P | EntriesProvide<Modules[number]>, EntriesNeed<Modules[number]>>[])
  ): Promise<Container<Grown<P, EntriesProvide<Modules[number]>>>>;
  /**
   * Removes modules, and closes their instances and whatever depends on those. If that would break the graph,
   * nothing changes.
   */
  unload(...modules: (Module | LazyModule)[]): Promise<void>;
}

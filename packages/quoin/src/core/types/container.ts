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
export type Outcome = { readonly ok: true } | { readonly ok: false; readonly error: unknown };

/** What `createScope` takes. */
export interface ScopeOptions {
  /** Unique among the container's open scopes. */
  readonly id?: string | undefined;
  /**
   * Picks what definitions throw for a framework, such as a 401 or a redirect. A look-up through the scope,
   * or one under it, then throws that as it is, rather than a `QuoinError` around it.
   */
  readonly rethrow?: ((thrown: unknown) => boolean) | undefined;
}

/** What `close` takes. */
export interface CloseOptions {
  /** Past this it still calls the remaining hooks, but waits for none, and rejects naming what had not ended. */
  readonly timeoutMs?: number | undefined;
}

/** The look-ups that a container and its scopes share. */
export interface Resolver<Provides = never> extends Providing<Provides> {
  /** The key's instance. An async definition must have settled. */
  get<P, K extends Key>(this: Providing<P>, key: Unless<Defined<P, K>, K>, ...args: ArgsOf<P, K>): ValueOf<K>;
  /** Like `get`, but `undefined` when nothing defines or supplies the key. */
  getOptional<P, K extends Key>(this: Providing<P>, key: K, ...args: ArgsOf<P, K>): ValueOf<K> | undefined;
  /** Every definition of the key or bound to it, under any qualifier, in load order, outer scopes first. */
  getAll<K extends Key>(key: K): ValueOf<K>[];
  /** Whether `getOptional` would find the key. Builds nothing. */
  has(key: Key): boolean;
  /** The key's instance, after building what it needs, independent branches side by side. */
  getAsync<P, K extends Key>(
    this: Providing<P>,
    key: Unless<Defined<P, K>, K>,
    ...args: ArgsOf<P, K>
  ): Promise<Awaited<ValueOf<K>>>;
  /** Like `getAll`, after building what they need. */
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
  /** Whether `close` has been called, on it or on a parent that has reached it. */
  readonly closed: boolean;
  /** Aborted when closing starts. `undefined` on a runtime with no `AbortController`. */
  readonly signal: AbortSignal | undefined;
  /** Runs `callback` on closing, in turn with the instances: newest first. */
  onClose(callback: () => unknown): void;
  /** Closes open child scopes, then what was built here, newest first. Closing twice closes once. */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- one with options would not fit a listener
  close(options?: CloseOptions): Promise<void>;
  /** The same, in a form that fits any listener, as in `process.on('SIGTERM', app.close.bind(app))`. */
  close(): Promise<void>;
}

/** An open scope: the instances of one session, request or screen. */
export interface Scope<Provides = never> extends Resolver<Provides>, Closable {
  readonly kind: ScopeKind;
  readonly id: string | undefined;
  /** What it was opened on. */
  readonly parent: Scope | Container;
  /** Hands over the value of a `supplied` key. */
  supply<P, K extends Key>(this: Providing<P>, key: K & Suppliable<P, K>, value: NoInfer<ValueOf<K>>): this;
  /** Makes the definitions of another scope visible. Its kind must be in this kind's `links`. */
  linkTo(scope: Scope): this;
  /** Whether it holds instances whose `.onFinish` has yet to run. */
  readonly awaitsOutcome: boolean;
  /**
   * Tells the `.onFinish` hooks of its instances how the work ended, and gives the outcome as they leave it: at
   * once if there are none. `withScope` and the server adapters call this.
   */
  finish(outcome: Outcome): Outcome | Promise<Outcome>;
  /** Ends a link, and closes what was built from it. */
  unlink(scope: Scope): Promise<void>;
}

/** What a container provides after a `load`. */
type Grown<Provides, Added> = [Provides] extends [never] ? never : AsProvided<Provides | Added>;

/** What the small container of `quoin/mini` has. Every container has it too. */
export interface MiniContainer<Provides = never> extends Resolver<Provides>, Closable {
  /** The modules given to `createContainer` and `load`, in order. */
  readonly modules: readonly Module[];
  /** Builds the eager definitions. On failure it closes what it had built, and may be called again. */
  start(): Promise<void>;
  /** The open scope with this id, at any depth. */
  getScope(id: string): Scope | undefined;
  /** A property as it was given, or `undefined`. */
  getProperty(name: string): unknown;
  /** A property as `property(name, options)` would inject it. */
  getProperty<Options extends PropertyOptions>(
    name: string,
    options: Options,
  ): PropertyValue<NoInfer<Options>>;
  /** Sets a property for what is built from now on. A value that a definition could not use is refused. */
  setProperty(name: string, value: unknown): void;
}

/** A checked graph and the instances built from it. */
export interface Container<Provides = never> extends MiniContainer<Provides> {
  /** Adds modules, all or nothing, and starts their eager definitions. Gives this container, with its wider type. */
  load<P, const Modules extends readonly (Module | LazyModule)[]>(
    this: Providing<P>,
    ...modules: Modules &
      ([P] extends [never]
        ? unknown
        : readonly Complete<P | EntriesProvide<Modules[number]>, EntriesNeed<Modules[number]>>[])
  ): Promise<Container<Grown<P, EntriesProvide<Modules[number]>>>>;
  /** Removes modules, all or nothing, and closes what goes with them. */
  unload(...modules: (Module | LazyModule)[]): Promise<void>;
}

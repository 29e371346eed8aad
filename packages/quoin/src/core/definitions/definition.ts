import type { Bindable, Fits } from '../types/checks';
import type { Outcome } from '../types/container';
import type { IdOf, Key, Private } from '../types/ids';
import type { Module } from '../types/modules';
import type { Lifetime } from '../types/options';
import type { AlsoTakes, Deps, IdsOf, WithOwnKey } from '../types/wiring';
import { FORMAT, recent, type Carrier } from './format';

/** A definition as plain data. Copies of quoin read each other's, so fields may be added but never changed. */
export interface Spec extends Carrier {
  /** `decorator` takes the lifetime of what it wraps. */
  readonly lifetime: Lifetime | 'decorator';
  readonly key: Key;
  readonly deps: Deps;
  /** Makes the instance. Without it, the key is constructed. */
  readonly create: ((...args: unknown[]) => unknown) | undefined;
  readonly async: boolean;
  readonly binds: readonly Key[];
  readonly onClose?: (instance: unknown) => unknown;
  readonly eager?: boolean;
  readonly override?: boolean;
  /** With `override`: it is no mistake if it replaces nothing. */
  readonly mayAdd?: boolean;
  readonly fallback?: boolean;
  /** The class that `create` constructs, where `.as` gave the definition another key. */
  readonly constructs?: Key | undefined;
  /** Private to the module that lists it. A test's override names the module in whose place it stands. */
  readonly private?: true | Module;
  readonly onFinish?: (instance: unknown, outcome: Outcome) => unknown;
  /** On a decorator of `all(key)`: finds what it wraps. */
  readonly spread?: unknown;
  /** The `FORMAT` that it needs, if that is not the first. */
  readonly since?: number;
  readonly afterFinish?: (instance: unknown, outcome: Outcome) => unknown;
  /** Its instance is somebody else's to dispose of. */
  readonly lent?: boolean;
  /** Whether there is an instance to be had just now, where there may be none. */
  readonly present?: () => boolean;
  /** Changes the graph once it is settled. It gets the graph, and this definition's node. */
  readonly stage?: (graph: never, node: never) => void;
  /** On a wrapper that `intercept` made: the key of the interceptor. */
  readonly wrapsFor?: Key;
  /** Quoin's own record of a task, a service or a check, which interceptors leave alone. */
  readonly internal?: boolean;
}

/**
 * One entry of a module, which says how to build a `T`. It is immutable: each method returns a new
 * definition.
 */
export interface Definition<T = unknown, Provides = unknown, Needs = unknown, Place = unknown> {
  readonly quoin: 'definition';
  /** What the container reads. Its shape is Quoin's own, so do not depend on it. */
  readonly spec: Spec;
  readonly '~value': T;
  readonly '~provides': Provides;
  readonly '~needs': Needs;
  readonly '~place': Place;
  /** Makes the same instance available under more keys. */
  bind<V, P, const Keys extends readonly Key[]>(
    this: { readonly '~value': V; readonly '~provides': P },
    ...keys: Keys & Bindable<V, Keys>
  ): Definition<T, Provides | IdsOf<Keys> | AlsoTakes<P, IdsOf<Keys>>, Needs, Place>;
  /**
   * Registers the instance under `key` only. After `single(SqlBooks).as(Books)`, `get(Books)` works and
   * `get(SqlBooks)` fails.
   */
  as<V, P, K extends Key>(
    this: { readonly '~value': V; readonly '~provides': P },
    key: K & Fits<V, K>,
  ): Definition<T, WithOwnKey<P, V, IdOf<K>>, Needs, Place>;
  /** Hides this from other modules. In its own module, it wins over a public definition of the same key. */
  private(): Definition<T, Provides, Needs, Place | Private<never>>;
  /**
   * Calls `finish` when the scope's work ends, before anything closes: the place to commit or roll back. If
   * `finish` throws, the work counts as failed.
   */
  onFinish(finish: (instance: T, outcome: Outcome) => unknown): this;
  /**
   * Calls `hear` with the final outcome, once every `.onFinish` hook has run. If `hear` throws, the error is
   * logged.
   */
  afterFinish(hear: (instance: T, outcome: Outcome) => unknown): this;
  /** Closes the instance with `close`, in place of its own `Symbol.dispose`. */
  onClose(close: (instance: T) => unknown): this;
  /** Builds a single in `start()` rather than on first use. */
  eager(on?: boolean): this;
  /** Says that this replaces an earlier definition of the key on purpose, so there is no warning. */
  override(): this;
  /** Makes this a default, used only where nothing else defines the key. */
  fallback(): this;
}

class Options {
  readonly quoin = 'definition';
  readonly spec: Spec;

  constructor(spec: Spec) {
    this.spec = spec;
  }

  bind(...keys: Key[]): Options {
    return withOptions(this, { binds: [...this.spec.binds, ...keys] });
  }

  as(key: Key): Options {
    const { key: Class, create } = this.spec;
    if (create || typeof Class !== 'function') return withOptions(this, { key });
    const construct = (...args: unknown[]): unknown => Reflect.construct(Class, args);
    return withOptions(this, { key, constructs: Class, create: construct });
  }

  private(): Options {
    return withOptions(this, { private: true });
  }

  onClose(onClose: Spec['onClose']): Options {
    return withOptions(this, { onClose });
  }

  onFinish(onFinish: Spec['onFinish']): Options {
    return withOptions(this, { onFinish });
  }

  afterFinish(afterFinish: Spec['afterFinish']): Options {
    const deps = [...this.spec.deps, recent('format', '.afterFinish()')];
    return withOptions(this, { afterFinish, since: FORMAT, deps });
  }

  eager(eager = true): Options {
    return withOptions(this, { eager });
  }

  override(): Options {
    return withOptions(this, { override: true });
  }

  fallback(): Options {
    return withOptions(this, { fallback: true });
  }
}

/** A definition like this one, but for `changes`. */
export function withOptions({ spec }: { readonly spec: Spec }, changes: Partial<Spec>): never {
  return new Options({ ...spec, ...changes }) as never;
}

const NONE: readonly never[] = [];

/** The untyped definition behind every form. It is validated with the graph, where its module is known. */
export function define(
  lifetime: Spec['lifetime'],
  key: unknown,
  deps: unknown = NONE,
  create?: unknown,
): never {
  return new Options({ lifetime, key, deps, create, async: false, binds: NONE } as Spec) as never;
}

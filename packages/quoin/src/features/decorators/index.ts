/**
 * Annotations that `quoin generate` turns into modules. They do nothing at run time.
 *
 * @module
 */
import type { Key, Module as PlainModule, ScopeKind } from '../../core';

// Annotations do nothing at run time: `quoin generate` reads them from the source, by their @quoin tag.
// So they also work where a tool compiles decorators in the legacy way, as Metro does.

type Class = abstract new (...args: never) => unknown;
type Method = (...args: never) => unknown;

/** A standard decorator for a class. */
export type ClassAnnotation = (target: Class, context: ClassDecoratorContext) => void;

/** A standard decorator for a class, or for a provider method of a `@Module` class. */
export type Annotation = (
  target: Class | Method,
  context: ClassDecoratorContext | ClassMethodDecoratorContext,
) => void;

/** The options of every annotation that makes a definition. */
export interface DefinitionOptions {
  /** Qualifies the definition's key, and the interfaces that it is bound to by default. */
  readonly named?: string | number;
  /** The definition's key, in place of its class or its method's return type. It is then bound only to `binds`. */
  readonly as?: Key<unknown>;
  /** Makes it visible only to the definitions of its own module. */
  readonly private?: boolean;
  /** More keys for the same instance. The default is each implemented interface that has a token. */
  readonly binds?: readonly Key<unknown>[];
  /** Replaces an earlier definition of the key without a warning. */
  readonly override?: boolean;
}

/** The options of {@link Module}. */
export interface ModuleOptions {
  /** The name in errors and graphs. The default for `ShopModule` is `shop`. */
  readonly name?: string;
  /** Other `@Module` classes of this project, and plain modules. */
  readonly includes?: readonly (Class | PlainModule)[];
  /** Folders or files, relative to this file, whose annotated classes belong to this module. */
  readonly scan?: string | readonly string[];
  /** Makes the module part of the generated `discoveredModule`. */
  readonly discover?: boolean;
}

/**
 * A parameter whose key comes from outside the modules. It is listed in the generated `externalKeys`.
 * @quoin provided
 */
export type Provided<T> = T;

const inert = (): void => {};

/**
 * Defines a class, or a method's result, as one instance for the whole container.
 *
 * @example
 * ```ts
 * import { Single } from 'quoin/decorators';
 *
 * @Single()
 * export class Db {}
 *
 * @Single()
 * export class Books {
 *   constructor(readonly db: Db) {}
 * }
 * ```
 *
 * @quoin single
 */
export function Single(
  _options?: DefinitionOptions & {
    /** Has `start()` build it. */
    readonly eager?: boolean;
  },
): Annotation {
  return inert;
}

/**
 * Defines a class, or a method's result, as a new instance each time, inside `scope` if one is given.
 * @quoin factory
 */
export function Factory(
  _options?: DefinitionOptions & {
    /** The kind of scope to define it in. */
    readonly scope?: ScopeKind;
  },
): Annotation {
  return inert;
}

/**
 * Defines a class, or a method's result, as one instance for each scope of a kind.
 * @quoin scoped
 */
export function Scoped(_kind: ScopeKind | readonly ScopeKind[], _options?: DefinitionOptions): Annotation {
  return inert;
}

/**
 * Defines a class as a view model, inside `scope` if one is given.
 * @quoin viewModel
 */
export function ViewModel(
  _options?: Omit<DefinitionOptions, 'named'> & {
    /** The kind of scope to define it in. */
    readonly scope?: ScopeKind;
  },
): ClassAnnotation {
  return inert;
}

/**
 * Makes a module of a class's provider methods, its includes and the annotated classes that it scans.
 * @quoin module
 */
export function Module(_options?: ModuleOptions): ClassAnnotation {
  return inert;
}

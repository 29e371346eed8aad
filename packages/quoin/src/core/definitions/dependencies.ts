import type { Level } from '../graph/level';
import type { GraphNode } from '../graph/node';
import type { Resolver as Lookups } from '../types/container';
import type { Calls, IdOf, Key, Need, ValueOf } from '../types/ids';
import type { Dependency, ParamDependency } from '../types/wiring';
import type { PropertyOptions } from './property';

/** A dependency as the container reads it. Copies of quoin read each other's, so fields are never changed. */
export interface Marker {
  readonly quoin: Dependency['quoin'];
  readonly key?: Key;
  /** A property's name and options. */
  readonly name?: string;
  readonly options?: PropertyOptions;
  // `allNamed` brings its own code, so that a bundle without it has none.
  /** Picks from the definitions that `all` finds in a level. */
  select?<Node extends GraphNode>(nodes: Node[], level: Level<Node>): Node[];
  /** Makes the argument from their instances. */
  gather?(of: readonly { readonly node: GraphNode }[], instances: readonly unknown[]): unknown;
}

/** A dependency on every definition of `K`. `decorate` takes one too. */
export interface AllDependency<K> extends Dependency<ValueOf<K>[], never> {
  readonly '~of'?: K;
}

/** The definition that a factory's instance is being built for. */
export interface Consumer {
  readonly key: Key;
  readonly name: string;
  readonly module: string;
}

/** A dependency on a function that gets a `T`, passing its arguments to the definition's `param`s. */
export interface ProviderDependency<T, Id> extends Dependency<(...args: unknown[]) => T, Id> {
  /** Gives the function's arguments types, which are checked against the definition. */
  taking<Args extends unknown[]>(): Dependency<(...args: Args) => T, Id | Calls<Id, Args>>;
}

/** The key's instance, or `undefined` when nothing defines it. A failure to build still throws. */
export function optional<K extends Key>(key: K): Dependency<ValueOf<K> | undefined, never> {
  return { quoin: 'optional', key } as never;
}

/** A function that gets the key's instance: the way to break a cycle. */
export function lazy<K extends Key>(key: K): Dependency<() => ValueOf<K>, Need<IdOf<K>>> {
  return { quoin: 'lazy', key } as never;
}

/** Every definition of the key or bound to it, under any qualifier, in load order, outer scopes first. A definition of the key gets the others. */
export function all<K extends Key>(key: K): AllDependency<K> {
  return { quoin: 'all', key } as never;
}

/** The next argument of `get(key, ...args)`. A single or scoped definition uses it at first creation only. */
export function param<T>(): ParamDependency<T> {
  return { quoin: 'param' } as never;
}

/** A function that gets the key's instance with arguments, for a definition that has `param`s. */
export function provider<K extends Key>(key: K): ProviderDependency<ValueOf<K>, Need<IdOf<K>>> {
  const dependency = { quoin: 'provider', key, taking: (): unknown => dependency };
  return dependency as never;
}

/** In a factory: the definition that it is being built for, or `undefined` for a direct `get`. */
export function consumer(): Dependency<Consumer | undefined, never> {
  return { quoin: 'consumer' } as never;
}

/** The look-ups that a container and its scopes share. */
export type Resolver<Provides = never> = Lookups<Provides>;

/** In `deps`: the owning scope, for look-ups that are only known at run time. */
export const Resolver = { quoin: 'resolver' } as Dependency<Resolver, never>;

/** In place of `deps`: has `@quoin/compiler` infer them from the parameter types. */
export const auto = [{ quoin: 'auto' }] as unknown as readonly (Dependency<never, never> & {
  readonly quoin: 'auto';
})[];

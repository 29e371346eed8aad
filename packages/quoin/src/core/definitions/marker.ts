// What a container reads of a dependency, and what a dependency's own code may read of a graph. Copies of quoin
// read each other's, so members are added and never changed.
import type { Key } from '../types/ids';
import type { PropertyOptions } from '../types/property';
import type { ScopeKind } from '../types/scope-kind';
import type { Dependency } from '../types/wiring';
import type { Carrier } from './format';

/** A definition in its place in a graph. */
export interface Placed {
  readonly key: Key;
  /** Its own key and the bound ones. */
  readonly keys: readonly Key[];
  /** The kind of scope that it is defined in; `undefined` at the root. */
  readonly kind: ScopeKind | undefined;
  /** What a decorator wraps. */
  readonly inner: Placed | undefined;
}

/** The root or one kind of scope, and the look-ups that start there. */
export interface Place<Node extends Placed> {
  readonly kind: ScopeKind | undefined;
  /** This place, its links, then the same for each parent. */
  readonly visible: readonly Place<Node>[];
  /** What `key` leads to from here. */
  find(key: Key): Node | undefined;
  /** Everything defined as or bound to `key`, under any qualifier, outer places first. */
  findAll(key: Key): Node[];
}

/** A dependency that is no plain key. */
export interface Marker extends Carrier {
  /** `format` is no argument: see `recent`. */
  readonly quoin: Dependency['quoin'] | 'format';
  readonly key?: Key;
  /** The `FORMAT` that it needs, if that is not the first. Its key is then in `of`. */
  readonly since?: number;
  readonly of?: Key;
  /** A property's name and options. */
  readonly name?: string;
  readonly options?: PropertyOptions;
  /** The keys that `opens` names, each with its kind of scope. */
  readonly uses?: readonly (readonly [kind: ScopeKind, key: Key])[];
  // These two make an `all` an `allNamed`.
  /** Picks from the definitions that `all` finds in a place. */
  select?<Node extends Placed>(nodes: Node[], place: Place<Node>): Node[];
  /** Makes the argument from their instances. */
  gather?(of: readonly { readonly node: Placed }[], instances: readonly unknown[]): unknown;
}

/**
 * The definitions that a decorator in `home` wraps in `place`, each with the keys that it wraps it under: those
 * that `all` finds by their own key, or else those that it finds by a bound one.
 */
export type Spread = <Node extends Placed>(
  place: Place<Node>,
  home: Place<Node>,
  byOwnKey: boolean,
) => (readonly [Node, readonly Key[]])[];

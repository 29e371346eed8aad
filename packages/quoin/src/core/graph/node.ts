import type { Lifetime, Spec } from '../definitions/definition';
import type { Marker } from '../definitions/dependencies';
import type { ScopeKind } from '../keys/scope-kind';
import type { Module } from '../modules/module';
import type { Key } from '../types/ids';
import type { Pack } from './objects';

/** One value that a definition is given, with the definitions that it leads to. */
export interface Edge<Target = GraphNode> {
  /** `inner` is what a decorator wraps. */
  readonly how: Marker['quoin'] | 'key' | 'inner';
  /** The key asked for. */
  readonly key: Key | undefined;
  readonly targets: readonly Target[];
  /** A `param`'s position, or a `property`'s parsed value. */
  readonly value: unknown;
  /** What `deps` has for it, unless that is a plain key. */
  readonly marker: Marker | undefined;
}

/** A definition in its place in a checked graph. It never changes: what does is in the plan's `Recipe`. */
export interface GraphNode {
  /** Its position in the graph's `nodes`. */
  readonly index: number;
  readonly spec: Spec;
  /** The module that lists it; `undefined` for an `external` key. */
  readonly source: Module | undefined;
  /** The name of that module. */
  readonly module: string;
  /** The only module whose definitions see it, if it is private. */
  readonly privateTo: Module | undefined;
  /** The kind of scope that it is defined in; `undefined` at the root. */
  readonly kind: ScopeKind | undefined;
  readonly key: Key;
  /** Its own key and the bound ones. */
  readonly keys: readonly Key[];
  readonly lifetime: Lifetime;
  /** Its own hook, or that of an earlier declaration of the same supplied key. */
  readonly onClose: Spec['onClose'];
  /** What a decorator wraps. */
  readonly inner: GraphNode | undefined;
  /** The definitions that must be built before it. */
  readonly needs: readonly GraphNode[];
  /** Whether its arguments are just the instances of `needs`. */
  readonly plain: boolean;
  /** One for each value that it is given. An object in `deps` has one for each member. */
  readonly edges: readonly Edge[];
  /** Turns those values into arguments, where `deps` has an object. */
  readonly pack: Pack | undefined;
  /** How many arguments `get` must pass. */
  readonly params: number;
  readonly eager: boolean;
  /** Whether it, or anything that it needs, is awaited. */
  readonly async: boolean;
}

export const UNSEEN = 0;
export const DONE = -1;

const NO_NODES: readonly never[] = [];

/** Every edge is made here, so that all have one shape. */
export function edge<Target>(
  how: Edge['how'],
  key?: Key,
  targets: readonly Target[] = NO_NODES,
  value?: unknown,
  marker?: Marker,
): Edge<Target> {
  return { how, key, targets, value, marker };
}

/**
 * A node while the stages of `buildGraph` fill it in. Nothing outside this folder sees one. Its fields are only
 * declared, as a class field would be written twice, which shows in the start-up of a large graph.
 */
export class Draft implements GraphNode {
  declare index: number;
  declare readonly spec: Spec;
  declare readonly source: Module | undefined;
  declare privateTo: Module | undefined;
  declare readonly kind: ScopeKind | undefined;
  declare key: Key;
  declare lifetime: Lifetime;
  declare onClose: Spec['onClose'];
  declare needs: readonly Draft[];
  declare plain: boolean;
  declare params: number;
  declare eager: boolean;
  declare async: boolean;
  /** How far the search for loops has got with it. While it is on the path, the count of its needs taken, from 1. */
  declare progress: number;

  // Most definitions never get these.

  declare inner: Draft | undefined;
  declare pack: Pack | undefined;
  /** Behind `edges`, which a plain definition seldom needs. */
  declare knownEdges: readonly Edge<Draft>[] | undefined;
  /** Behind `keys`. */
  declare knownKeys: readonly Key[] | undefined;

  constructor(spec: Spec, source?: Module, kind?: ScopeKind) {
    this.index = -1;
    this.spec = spec;
    this.source = source;
    this.privateTo = spec.private === true ? source : spec.private;
    this.kind = kind;
    this.key = spec.key;
    this.lifetime = spec.lifetime as Lifetime;
    this.onClose = spec.onClose;
    this.needs = NO_NODES;
    this.plain = true;
    this.params = 0;
    this.eager = false;
    this.async = spec.async;
    this.progress = UNSEEN;
  }

  get keys(): readonly Key[] {
    return (this.knownKeys ??= [this.spec.key, ...this.spec.binds]);
  }

  set keys(keys: readonly Key[]) {
    this.knownKeys = keys;
  }

  get module(): string {
    return this.source?.name ?? '(external)';
  }

  get edges(): readonly Edge<Draft>[] {
    return (this.knownEdges ??= this.needs.map((need, at) => edge('key', this.spec.deps[at] as Key, [need])));
  }
}

/** Whether an edge's targets must be built before its definition. */
export function isStrict({ how }: Edge<unknown>): boolean {
  return how !== 'lazy' && how !== 'provider';
}

/** Whether `node` passes `test`, or wraps one that does. */
export function isOrWraps(node: GraphNode | undefined, test: (node: GraphNode) => boolean): boolean {
  return !!node && (test(node) || isOrWraps(node.inner, test));
}

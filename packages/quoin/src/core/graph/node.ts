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

/** A node while the stages of `buildGraph` fill it in. Nothing outside this folder sees one. */
export class Draft implements GraphNode {
  index = -1;
  readonly spec: Spec;
  readonly source: Module | undefined;
  privateTo: Module | undefined;
  readonly kind: ScopeKind | undefined;
  key: Key;
  keys: readonly Key[];
  lifetime: Lifetime;
  onClose: Spec['onClose'];
  inner: Draft | undefined;
  needs: readonly Draft[] = NO_NODES;
  plain = true;
  /** Behind `edges`. Most definitions are plain and never need theirs, so start-up does not make them. */
  knownEdges: readonly Edge<Draft>[] | undefined;
  pack: Pack | undefined;
  params = 0;
  eager = false;
  async: boolean;

  constructor(spec: Spec, source?: Module, kind?: ScopeKind) {
    this.spec = spec;
    this.source = source;
    this.privateTo = spec.private === true ? source : spec.private;
    this.kind = kind;
    this.key = spec.key;
    this.keys = spec.binds.length ? [spec.key, ...spec.binds] : [spec.key];
    this.lifetime = spec.lifetime as Lifetime;
    this.onClose = spec.onClose;
    this.async = spec.async;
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

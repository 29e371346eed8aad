import type { Spec } from '../definitions/definition';
import { edge, type Edge, type GraphNode } from '../graph/node';
import type { ScopeKind } from '../keys/scope-kind';
import type { Key } from '../types/ids';

/** An edge in a plan: it leads to recipes, and `setProperty` may change its value. */
export interface Input extends Edge<Recipe> {
  value: unknown;
}

/**
 * How one container builds one definition, and all about it that changes at run time. A recipe outlives its
 * graph for as long as `load` and `unload` leave its definition alone, and so do its instances. Its fields are
 * only declared, as those of a `Draft` are.
 */
export class Recipe {
  /** Whether `value` holds the instance. Only root singles and values keep theirs here. */
  declare ready: boolean;
  declare value: unknown;
  /** Where a scope keeps the instance. */
  declare slot: number;
  /** The serial number of the scope in which it is being constructed right now, to catch a loop. */
  declare busy: number;
  /** Its arguments, when it takes nothing but a few other definitions' instances and nobody watches. */
  declare direct: readonly Recipe[] | undefined;
  /** The same for a root factory with no close hook, which needs no scope, keeping or closing. */
  declare shortcut: readonly Recipe[] | undefined;
  /** For a definition with `Resolver`: the keys that it has been seen to ask for. */
  declare asked: Set<Key> | undefined;
  /** What builds an instance in place of `build`, where the container has a `wiring`. It takes the same. */
  declare wired:
    ((scope: never, holder: never, args: readonly unknown[], consumer?: Recipe) => unknown) | undefined;

  // These repeat the node and its spec, so that resolution reads one object of one shape.

  /** Whether an instance is kept: false for a factory. */
  declare readonly shared: boolean;
  declare create: Spec['create'];
  declare readonly onClose: Spec['onClose'];
  declare readonly onFinish: Spec['onFinish'];
  declare readonly key: Key;
  declare readonly kind: ScopeKind | undefined;

  declare readonly node: GraphNode;
  /** The recipes of the node's graph, by `GraphNode.index`. */
  declare private readonly peers: readonly Recipe[];
  declare private knownInputs: readonly Input[] | undefined;

  constructor(node: GraphNode, peers: readonly Recipe[]) {
    this.ready = false;
    this.value = undefined;
    this.slot = this.busy = -1;
    this.direct = this.shortcut = this.asked = this.wired = this.knownInputs = undefined;
    this.shared = node.lifetime !== 'factory';
    this.create = node.spec.create;
    this.onClose = node.onClose;
    this.onFinish = node.spec.onFinish;
    this.key = node.key;
    this.kind = node.kind;
    this.node = node;
    this.peers = peers;
  }

  get module(): string {
    return this.node.module;
  }

  /** What a decorator wraps. */
  get inner(): Recipe | undefined {
    return this.node.inner && this.peers[this.node.inner.index];
  }

  /** What must be built before it. */
  get needs(): Recipe[] {
    return this.node.needs.map(({ index }) => this.peers[index] as Recipe);
  }

  /** One for each edge of the node. Made on first need, as `direct` serves most definitions. */
  get inputs(): readonly Input[] {
    const recipeOf = ({ index }: GraphNode): Recipe => this.peers[index] as Recipe;
    return (this.knownInputs ??= this.node.edges.map(({ how, key, targets, value, marker }) =>
      edge(how, key, targets.map(recipeOf), value, marker),
    ));
  }
}

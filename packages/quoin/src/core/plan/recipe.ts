import type { Spec } from '../definitions/definition';
import type { Marker } from '../definitions/marker';
import type { Fault } from '../graph/graph';
import type { GraphNode } from '../graph/node';
import type { Key } from '../types/ids';
import type { ScopeKind } from '../types/scope-kind';

/** One value that a definition is given, with the definitions that it leads to. */
export interface Edge {
  /** `decorator` leads to what a decorator wraps. */
  readonly how: Marker['quoin'] | 'key' | 'decorator';
  /** The key asked for. */
  readonly key: Key | undefined;
  targets: readonly Recipe[];
  /** A `param`'s position, or a `property`'s parsed value. */
  value: unknown;
  /** What `deps` has for it, unless that is a plain key. */
  readonly marker: Marker | undefined;
  /** Why it can have no value. */
  fault: Fault | undefined;
  /** The code of its form. A plain key has none. */
  readonly form: object | undefined;
}

/** Turns the values of a definition's edges into its arguments. */
export type Pack = (values: readonly unknown[]) => unknown[];

/** How one container builds one definition, and all about it that changes at run time. */
export interface Recipe {
  /** Whether `value` holds the instance. Only root singles and values keep theirs here. */
  ready: boolean;
  value: unknown;
  /** Where a scope keeps the instance. */
  slot: number;
  /** The serial number of the scope in which it is being constructed right now, to catch a loop. */
  busy: number;
  /** Builds an instance in place of `build`, and takes the same. */
  wired:
    | ((recipe: Recipe, scope: never, holder: never, args: readonly unknown[], consumer?: Recipe) => unknown)
    | undefined;

  // These repeat the node and its spec, so that resolution reads one object of one shape.

  readonly node: GraphNode;
  readonly key: Key;
  readonly kind: ScopeKind | undefined;
  /** What a decorator wraps. */
  inner: Recipe | undefined;
  /** Whether an instance is kept: false for a factory. */
  readonly shared: boolean;
  /** Whether it is a factory at the root with no close hook. */
  readonly loose: boolean;
  readonly create: Spec['create'];
  readonly onClose: Spec['onClose'];
  /** Whether it has an `.onFinish` or an `.afterFinish` hook. */
  readonly finishes: boolean;

  // `link` fills these in on first use.

  /** What must be built before it; `undefined` until it is linked. */
  needs: readonly Recipe[] | undefined;
  /** `needs` again, if their instances are just its arguments, and few. */
  direct: readonly Recipe[] | undefined;
  /** Read these through `edgesOf`: a definition of plain keys gets them only when they are asked for. */
  edges: readonly Edge[] | undefined;
  /** Set where `deps` has an object. */
  pack: Pack | undefined;
  /** How many arguments `get` must pass. */
  params: number;
  /** For a definition with `Resolver`: the keys that it has been seen to ask for. */
  asked: Set<Key> | undefined;
  /** Whether it, or anything that it needs, is awaited. Read this through `isAsync`. */
  async: boolean | 'searching' | undefined;
}

export function recipeOf(node: GraphNode, slot: number, inner: Recipe | undefined): Recipe {
  const { spec, lifetime } = node;
  const ready = lifetime === 'value';
  return {
    ready,
    value: ready ? spec.create?.() : undefined,
    slot,
    busy: -1,
    wired: undefined,
    node,
    key: node.key,
    kind: node.kind,
    inner,
    shared: lifetime !== 'factory',
    loose: lifetime === 'factory' && !node.kind && !node.onClose,
    create: spec.create,
    onClose: node.onClose,
    finishes: !!(spec.onFinish ?? spec.afterFinish),
    needs: undefined,
    direct: undefined,
    edges: undefined,
    pack: undefined,
    params: 0,
    asked: undefined,
    async: undefined,
  };
}

/** Every edge is made here, so that all have one shape. */
export function edge(
  how: Edge['how'],
  key?: Key,
  targets: readonly Recipe[] = [],
  marker?: Marker,
  form?: object,
): Edge {
  return { how, key, targets, value: undefined, marker, fault: undefined, form };
}

/** Whether an edge's targets must be built before its definition. */
export function isStrict({ form }: Edge): boolean {
  return !(form as { readonly defers?: true } | undefined)?.defers;
}

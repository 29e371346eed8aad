import type { Spec } from '../definitions/definition';
import type { Placed } from '../definitions/marker';
import type { Key } from '../types/ids';
import type { Module } from '../types/modules';
import type { Lifetime } from '../types/options';
import type { ScopeKind } from '../types/scope-kind';

/** A definition in its place in a graph. Nothing changes it once the graph is settled. */
export interface GraphNode extends Placed {
  /** Its number among the definitions in force. */
  index: number;
  readonly spec: Spec;
  /** The module that lists it, and that module's name. */
  readonly source: Module;
  readonly module: string;
  /** The only module whose definitions see it, if it is private. */
  privateTo: Module | undefined;
  key: Key;
  keys: readonly Key[];
  lifetime: Lifetime;
  /** Its own hook, or that of an earlier declaration of the same supplied key. */
  onClose: Spec['onClose'];
  inner: GraphNode | undefined;
}

export function nodeOf(spec: Spec, source: Module, kind: ScopeKind | undefined): GraphNode {
  const { key, binds } = spec;
  return {
    index: -1,
    spec,
    source,
    module: source.name,
    privateTo: spec.private === true ? source : spec.private,
    kind,
    key,
    keys: binds.length ? [key, ...binds] : [key],
    lifetime: spec.lifetime as Lifetime,
    onClose: spec.onClose,
    inner: undefined,
  };
}

import type { Place } from '../definitions/marker';
import { baseOf } from '../keys/keys';
import type { Key } from '../types/ids';
import type { ScopeKind } from '../types/scope-kind';
import type { GraphNode } from './node';

/** The definitions of the root or of one kind of scope, and the look-ups that start there. */
export class Level implements Place<GraphNode> {
  declare readonly kind: ScopeKind | undefined;
  declare readonly visible: readonly Level[];
  /** The definitions that survived overriding, in load order, then the decorators. */
  nodes: GraphNode[] = [];
  /** What each key defined here leads to. */
  readonly own = new Map<Key, GraphNode>();

  constructor(kind: ScopeKind | undefined, outer: readonly Level[]) {
    this.kind = kind;
    this.visible = [...new Set([this, ...outer])];
  }

  find(key: Key): GraphNode | undefined {
    let node = this.own.get(key);
    for (let at = 1; !node && at < this.visible.length; at++) node = this.visible[at]?.own.get(key);
    return node;
  }

  findAll(key: Key): GraphNode[] {
    const matches = (own: Key): boolean => own === key || baseOf(own) === key;
    const list: GraphNode[] = [];
    const places = new Map<GraphNode | undefined, number>();
    for (const level of [...this.visible].reverse()) {
      for (const node of level.nodes) {
        if (!node.keys.some(matches)) continue;
        // A decorator stands in the place of what it wraps.
        const at = places.get(node.inner) ?? list.length;
        if (at === list.length && node.inner && !node.spec.binds.some(matches)) continue;
        list[at] = node;
        places.set(node, at);
      }
    }
    return list;
  }
}

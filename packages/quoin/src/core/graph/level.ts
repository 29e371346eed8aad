import { baseOf } from '../keys/keys';
import type { ScopeKind } from '../keys/scope-kind';
import type { Key } from '../types/ids';
import type { Draft, GraphNode } from './node';

/** The definitions of the root or of one kind of scope, and the look-ups that start there. */
export interface Level<Node = GraphNode> {
  readonly kind: ScopeKind | undefined;
  /** The definitions that survived overriding, in load order, then the decorators. */
  readonly nodes: readonly Node[];
  /** What each key defined here leads to. */
  readonly own: ReadonlyMap<Key, Node>;
  /** This level, its links, then the same for each parent. */
  readonly visible: readonly Level<Node>[];
  /** What `key` leads to from here. */
  find(key: Key): Node | undefined;
  /** Everything defined as or bound to `key`, under any qualifier, outer levels first. */
  findAll(key: Key): Node[];
}

/** A level while the graph is being built. */
export class LevelDraft implements Level<Draft> {
  readonly kind: ScopeKind | undefined;
  nodes: Draft[] = [];
  readonly own = new Map<Key, Draft>();
  readonly visible: readonly LevelDraft[];

  constructor(kind: ScopeKind | undefined, outer: readonly LevelDraft[]) {
    this.kind = kind;
    this.visible = [this, ...outer];
  }

  find(key: Key): Draft | undefined {
    const { visible } = this;
    let node = this.own.get(key);
    for (let at = 1; node === undefined && at < visible.length; at++) node = visible[at]?.own.get(key);
    return node;
  }

  findAll(key: Key): Draft[] {
    const matches = (own: Key): boolean => own === key || baseOf(own) === key;
    const list: Draft[] = [];
    for (const level of [...new Set(this.visible)].reverse()) {
      for (const node of level.nodes) {
        if (!node.keys.some(matches)) continue;
        // A decorator stands in the place of what it wraps.
        const at = node.inner ? list.indexOf(node.inner) : -1;
        if (at >= 0) list[at] = node;
        else if (!node.inner || node.spec.binds.some(matches)) list.push(node);
      }
    }
    return list;
  }
}

import { append } from '../support/walk';
import type { Key } from '../types/ids';
import type { Level } from './level';
import type { GraphNode } from './node';

/** Told of a definition that takes a key from an earlier one without saying `.override()`. */
export type OnClash = (node: GraphNode, earlier: GraphNode, key: Key) => void;

/** Whether two definitions say the same: one listed twice, or two declarations of a supplied key. */
const isRepeat = (a: GraphNode, b: GraphNode): boolean =>
  a.spec === b.spec || (a.lifetime === 'supplied' && b.lifetime === 'supplied');

/** Gives each key of a level to the last definition that claims it, and drops those that are replaced or unused. */
export function settleOverrides(level: Level, onClash: OnClash): void {
  const { own } = level;
  /** For each replaced definition, the one that replaced it. An unused fallback has none. */
  const successors = new Map<GraphNode, GraphNode | undefined>();
  /** For each key, the definitions that are bound to it, and those that lost it to a binding. */
  const claimants = new Map<Key, GraphNode[]>();
  const fallbacks: GraphNode[] = [];

  const contest = (node: GraphNode): void => {
    const { key, keys, spec } = node;
    const holder = own.get(key);
    const others = claimants.get(key) ?? [];
    const namesake =
      holder?.key === key ? holder : others.find((other) => other.key === key && !successors.has(other));
    const replaced = namesake ? [namesake] : [];

    if (holder && !spec.override && !isRepeat(node, holder)) onClash(node, holder, key);
    // An override of a key that was only bound takes it from all that are bound to it, for `all` too.
    if (spec.override && !namesake) {
      for (const other of others) other.keys = other.keys.filter((bound) => bound !== key);
    }
    // Bindings of one key add up. Only binding another definition's own key is a clash, or a replacement.
    for (const bound of spec.binds) {
      const other = own.get(bound);
      if (other?.key !== bound || other === namesake) continue;
      append(claimants, bound, other);
      if (!spec.override) onClash(node, other, bound);
      else if (!holder) replaced.push(other);
    }

    own.set(key, node);
    for (const bound of keys) if (!replaced.some((other) => other.keys.includes(bound))) own.set(bound, node);
    for (const other of replaced) {
      successors.set(other, node);
      // Bound keys follow the key that they were bound to, so an override need not repeat them.
      node.keys = [...new Set([...node.keys, ...other.keys])];
      for (const bound of other.keys) if (own.get(bound) === other) own.set(bound, node);
      if (isRepeat(node, other)) node.onClose ??= other.onClose;
    }
    for (const bound of node.keys.slice(1)) append(claimants, bound, node);
  };

  level.nodes.forEach((node) => {
    if (node.spec.fallback) fallbacks.push(node);
    else if (node.keys.length > 1 || own.has(node.key)) contest(node);
    else own.set(node.key, node);
  });

  // Backwards, because the first fallback to claim a key keeps it, and the last listed should.
  for (const node of fallbacks.reverse()) {
    const winner = level.find(node.key) ?? node;
    const free = node.keys.filter((key) => !level.find(key));
    for (const key of free) own.set(key, winner);
    if (winner === node) node.keys = free;
    else {
      successors.set(node, undefined);
      if (winner.kind === node.kind && winner.privateTo === node.privateTo)
        winner.keys = [...winner.keys, ...free];
    }
  }

  if (!successors.size) return;
  // Each last replacement takes the place of what it replaced, so that `all` keeps its order.
  for (const [node, next] of [...successors].reverse())
    successors.set(node, next && (successors.get(next) ?? next));
  level.nodes = [
    ...new Set(level.nodes.flatMap((node) => (successors.has(node) ? (successors.get(node) ?? []) : node))),
  ];
}

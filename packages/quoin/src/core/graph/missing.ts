import { keyName } from '../errors/quoin-error';
import { baseOf, CYCLE_HINT, isKey } from '../keys/keys';
import { placeName, type ScopeKind } from '../keys/scope-kind';
import type { Module } from '../modules/module';
import type { Key } from '../types/ids';
import type { Graph, GraphDraft } from './graph';
import type { Edge, GraphNode } from './node';

/** The code and the words for a key that `viewer` cannot find from `kind`, with any look-alike. */
export function explainMissing(
  graph: Graph,
  kind: ScopeKind | undefined,
  key: Key,
  viewer?: Module,
): [string, string] {
  const name = keyName(key);
  if (!isKey(key)) return ['INVALID_KEY', `${name} is no class or token. ${CYCLE_HINT}`];
  let reason = `Nothing defines ${name}. ${graph.cureForMissing}`;
  for (const { keys, module, kind: home, privateTo = viewer } of graph.nodes) {
    for (const other of keys) {
      if (privateTo !== viewer) {
        if (other !== key) continue;
        reason = `${name} is private to module "${privateTo?.name}". Remove its .private(), or define another.`;
      } else if (other === key) {
        return [
          'SCOPE_MISMATCH',
          `${name} is defined in ${placeName(home)} (module "${module}"), which ${placeName(kind)} cannot see. ` +
            'Ask that scope, or move what needs it there.',
        ];
      } else if (baseOf(other) === baseOf(key)) {
        reason = `Nothing defines ${name}. Module "${module}" defines ${keyName(other)}: check the qualifier.`;
      } else if (keyName(other) === name) {
        reason = `Nothing defines ${name}. Module "${module}" defines another key of that name, which usually means two copies of a package.`;
      }
    }
  }
  return ['MISSING_DEFINITION', reason];
}

/** Whether an edge needs a key that leads nowhere. */
export function isMissing({ how, key, targets }: Edge): boolean {
  return !!key && !targets.length && how !== 'optional' && how !== 'all';
}

/** Reports each missing key with a path that leads to it from as far out as possible. */
export function reportMissing(graph: GraphDraft, unlinked: readonly GraphNode[]): void {
  if (!unlinked.length) return;
  const dependent = new Map<GraphNode, GraphNode>();
  for (const node of graph.nodes) {
    for (const { targets } of node.edges) for (const target of targets) dependent.set(target, node);
  }
  for (const node of unlinked) {
    const path = new Set([node]);
    // A set's loop also visits what is added to it, and ends at a cycle by itself.
    for (const step of path) path.add(dependent.get(step) ?? step);
    for (const { key } of node.edges.filter(isMissing) as { key: Key }[]) {
      const steps = [...[...path].reverse(), { key }];
      graph.report(...explainMissing(graph, node.kind, key, node.source), [node], steps);
    }
  }
}

import {
  buildGraph,
  keyName,
  type ContainerOptions,
  type Edge,
  type GraphNode as Planned,
  type Key,
} from '../../core';
import type { GraphEdge, GraphJson, GraphNode } from './format';

function describeNode(node: Planned, id: string): GraphNode {
  const name = keyName(node.key);
  if (!node.source) return { id, name, lifetime: 'external' };
  const binds = node.keys.filter((key) => key !== node.key).map(keyName);
  return {
    id,
    name,
    module: node.module,
    lifetime: node.lifetime,
    ...(node.kind && { scope: node.kind.name }),
    ...(binds.length > 0 && { binds }),
    ...(node.spec.async && { async: true }),
    ...(node.eager && { eager: true }),
    ...(node.edges.some(({ how }) => how === 'resolver') && { dynamic: true }),
    ...(node.spec.lifetime === 'decorator' && { decorator: true }),
    ...(node.privateTo && { private: true }),
    ...(node.spec.constructs && { class: keyName(node.spec.constructs) }),
  };
}

function kindOf({ how }: Edge): GraphEdge['kind'] {
  return how === 'key' ? 'direct' : how === 'inner' ? 'decorates' : (how as GraphEdge['kind']);
}

/**
 * The graph that `createContainer` would make of these options, as data. It builds nothing,
 * describes a broken graph as well as a sound one, and holds no property's value.
 */
export function describeGraph(options: ContainerOptions): GraphJson {
  const graph = buildGraph(options);
  const ids = new Map<Planned | Key, string>(graph.nodes.map((node, index) => [node, `n${index}`]));
  const nodes = graph.nodes.map((node, index) => describeNode(node, `n${index}`));
  const missing = (key: Key): string => {
    const id = ids.get(key) ?? `n${ids.size}`;
    if (!ids.has(key)) nodes.push({ id, name: keyName(key), lifetime: 'missing' });
    ids.set(key, id);
    return id;
  };
  const idsOf = (planned: readonly Planned[]): string[] => planned.flatMap((node) => ids.get(node) ?? []);

  const edges = graph.nodes.flatMap((node, index) =>
    node.edges.flatMap((edge): GraphEdge[] => {
      const kind = kindOf(edge);
      const unmet = edge.targets.length === 0 && kind !== 'optional' && kind !== 'all' && edge.key;
      return (unmet ? [missing(unmet)] : idsOf(edge.targets)).map((to) => ({ from: `n${index}`, to, kind }));
    }),
  );
  const problems = graph.problems.map(({ error, nodes: at }) => ({
    code: error.code,
    message: error.message,
    nodes: idsOf(at),
  }));
  return { version: 1, nodes, edges, problems };
}

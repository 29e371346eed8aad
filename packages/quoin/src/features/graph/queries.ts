import { keyName, QuoinError, type Key } from '../../core';
import type { GraphJson, GraphNode } from './format';

/** The nodes that answer to a key or a name. A name that matches nothing is a mistake, not an empty answer. */
function nodesOf(graph: GraphJson, key: Key | string): GraphNode[] {
  const name = typeof key === 'string' ? key : keyName(key);
  const nodes = graph.nodes.filter((node) => node.name === name || node.binds?.includes(name));
  if (nodes.length > 0) return nodes;
  throw new QuoinError(
    'NOT_IN_GRAPH',
    `Nothing in the graph is called ${name}. Check the name and the modules.`,
  );
}

function neighbours(graph: GraphJson, from: 'from' | 'to', to: 'from' | 'to'): Map<string, string[]> {
  const next = new Map(graph.nodes.map((node) => [node.id, [] as string[]]));
  for (const edge of graph.edges) next.get(edge[from])?.push(edge[to]);
  return next;
}

/** Walks breadth first, and maps each id reached to the one that it was reached from. */
function walk(starts: readonly GraphNode[], next: Map<string, string[]>): Map<string, string | undefined> {
  const reached = new Map<string, string | undefined>(starts.map((node) => [node.id, undefined]));
  // A Map's forEach also visits the entries added on the way, which makes it the queue.
  reached.forEach((_previous, id) => {
    for (const other of next.get(id) ?? []) if (!reached.has(other)) reached.set(other, id);
  });
  return reached;
}

/**
 * Says why a key is needed. For each outermost definition that needs it, it returns the shortest chain of
 * names from there to the key.
 */
export function whyNeeded(graph: GraphJson, key: Key | string): string[][] {
  const names = new Map(graph.nodes.map((node) => [node.id, node.name]));
  const dependents = neighbours(graph, 'to', 'from');
  const towardsKey = walk(nodesOf(graph, key), dependents);
  const chains: string[][] = [];
  const explained = new Set<string>();
  const explain = (start: string): void => {
    const chain: string[] = [];
    for (let id: string | undefined = start; id !== undefined; id = towardsKey.get(id))
      chain.push(names.get(id) ?? id);
    if (chain.length > 1) chains.push(chain);
    const below = walk(
      graph.nodes.filter((node) => node.id === start),
      dependencies,
    );
    below.forEach((_previous, id) => explained.add(id));
  };
  const dependencies = neighbours(graph, 'from', 'to');
  const needers = Array.from(towardsKey.keys());
  needers.filter((id) => dependents.get(id)?.length === 0).forEach(explain);
  // A loop that nothing else needs has no outermost member, so its farthest one stands for it.
  for (const id of needers.reverse()) if (!explained.has(id)) explain(id);
  return chains;
}

/**
 * The definitions that nothing reaches from `roots`. Eager definitions are not roots unless listed,
 * and look-ups through `Resolver` cannot be followed.
 */
export function unreachable(graph: GraphJson, roots: readonly (Key | string)[]): GraphNode[] {
  const starts = roots.flatMap((root) => nodesOf(graph, root));
  const reached = walk(starts, neighbours(graph, 'from', 'to'));
  return graph.nodes.filter((node) => node.module !== undefined && !reached.has(node.id));
}

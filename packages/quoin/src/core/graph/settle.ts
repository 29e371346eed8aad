import type { Graph } from './graph';
import type { Level } from './level';
import type { GraphNode } from './node';
import { settleOverrides, type OnClash } from './overrides';

/** What the form of decorators does here. It returns what to do with each level once its overrides are settled. */
export interface Decorating {
  decorate(graph: Graph, decorators: readonly GraphNode[]): (level: Level) => void;
}

/** Decides which of the listed definitions each key leads to, level by level from the root. */
export function settle(graph: Graph, allowOverride = true): void {
  const onClash: OnClash = (node, earlier, key) => {
    const fault = graph.clash(node, earlier, key);
    if (allowOverride) graph.warnings.push(fault[1]);
    else graph.report(fault, [earlier, node], [node]);
  };

  const root = graph.level();
  const decorators: GraphNode[] = [];
  const staged: GraphNode[] = [];
  graph.listed.forEach((node) => {
    const { spec, kind, privateTo } = node;
    if (privateTo && !graph.views.has(privateTo)) graph.views.set(privateTo, new Map());
    const level = kind || privateTo ? graph.level(kind, privateTo) : root;
    (spec.lifetime === 'decorator' ? decorators : level.nodes).push(node);
    if (spec.stage) staged.push(node);
  });

  const decorate = (graph.form('decorator') as Decorating | undefined)?.decorate(graph, decorators);
  const enlist = (node: GraphNode): number => (node.index = graph.nodes.push(node) - 1);
  for (const level of graph.levels()) {
    settleOverrides(level, onClash);
    decorate?.(level);
    level.nodes.forEach(enlist);
  }
  for (const node of staged) node.spec.stage?.(graph as never, node as never);
}

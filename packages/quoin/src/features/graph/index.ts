/**
 * Describes a graph as data, draws it and answers questions about it, without building anything.
 *
 * @module
 */
export { describeGraph } from './describe';
export type { GraphEdge, GraphJson, GraphNode, GraphProblem } from './format';
export { unreachable, whyNeeded } from './queries';
export { toDot, toMermaid } from './render';
export { toHtml } from '../drawing';

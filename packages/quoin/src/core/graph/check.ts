import { cycle } from '../errors/failure';
import { keyName } from '../errors/quoin-error';
import type { GraphDraft } from './graph';
import type { Draft, GraphNode } from './node';

/** The words for a definition whose `param`s were not passed. */
export function explainArguments(node: GraphNode): [string, string] {
  return [
    'MISSING_ARGUMENT',
    `${keyName(node.key)} takes ${node.params} argument(s). Pass them to get(), or depend on it through provider().`,
  ];
}

/** How far the search has got with a node. While it is on the path, the count of its needs taken, from 1. */
const UNSEEN = 0;
const DONE = -1;

/**
 * Reports cycles, and factories that can never get their arguments, and marks what needs awaiting.
 * A depth-first search with its own stack, so that no chain is too long for it.
 */
export function check(graph: GraphDraft): void {
  const progress = new Int32Array(graph.nodes.length);
  const path: Draft[] = [];
  graph.nodes.forEach((start) => {
    if (progress[start.index] !== UNSEEN) return;
    let taken = 0;
    for (let node: Draft | undefined = start; node !== undefined;) {
      const need: Draft | undefined = node.needs[taken++];
      progress[node.index] = need === undefined ? DONE : taken;
      if (need === undefined) {
        node = path.pop();
        // The need that led here is taken again, now that it is done.
        if (node) taken = (progress[node.index] as number) - 1;
      } else if (progress[need.index] === UNSEEN) {
        path.push(node);
        node = need;
        taken = 0;
      } else if (progress[need.index] !== DONE) {
        const loop = [...path, node].slice(need === node ? -1 : path.indexOf(need));
        graph.report('CYCLE', cycle([]).reason, loop, [...loop, need]);
      } else if (need.async) node.async = true;
    }
  });
  if (graph.nodes.some(takesArguments)) graph.nodes.forEach((node) => checkArguments(graph, node));
}

function takesArguments(node: GraphNode): boolean {
  return node.params > 0 && node.lifetime === 'factory';
}

function checkArguments(graph: GraphDraft, node: GraphNode): void {
  for (const { how, targets } of node.edges) {
    if (how === 'provider' || how === 'inner') continue;
    for (const target of targets.filter(takesArguments))
      graph.report(...explainArguments(target), [node], [node, target]);
  }
}

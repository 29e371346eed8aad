import { cycle } from '../errors/failure';
import { keyName } from '../errors/quoin-error';
import type { GraphDraft } from './graph';
import { DONE, UNSEEN, type Draft, type GraphNode } from './node';

/** The words for a definition whose `param`s were not passed. */
export function explainArguments(node: GraphNode): [string, string] {
  return [
    'MISSING_ARGUMENT',
    `${keyName(node.key)} takes ${node.params} argument(s). Pass them to get(), or depend on it through provider().`,
  ];
}

/**
 * Reports cycles, and factories that can never get their arguments, and marks what needs awaiting.
 * A depth-first search with its own stack, so that no chain is too long for it.
 */
export function check(graph: GraphDraft, unchecked: readonly Draft[]): void {
  const path: Draft[] = [];
  unchecked.forEach((start) => {
    if (start.progress !== UNSEEN) return;
    let taken = 0;
    for (let node: Draft | undefined = start; node !== undefined;) {
      const need: Draft | undefined = node.needs[taken++];
      node.progress = need === undefined ? DONE : taken;
      if (need === undefined) {
        node = path.pop();
        // The need that led here is taken again, now that it is done.
        if (node) taken = node.progress - 1;
      } else if (need.progress === UNSEEN) {
        path.push(node);
        node = need;
        taken = 0;
      } else if (need.progress !== DONE) {
        const loop = [...path, node].slice(need === node ? -1 : path.indexOf(need));
        graph.report('CYCLE', cycle([]).reason, loop, [...loop, need]);
      } else if (need.async) node.async = true;
    }
  });
  if (unchecked.some(takesArguments)) graph.nodes.forEach((node) => checkArguments(graph, node));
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

import type { Spread } from '../definitions/marker';
import type { Key } from '../types/ids';
import type { Graph } from '../graph/graph';
import type { Level } from '../graph/level';
import { nodeOf, type GraphNode } from '../graph/node';
import { append } from '../support/walk';

/** Sorts decorators by level, and returns the function that places those of one level. */
export function placeDecorators(graph: Graph, decorators: readonly GraphNode[]): (level: Level) => void {
  const decoratorsOf = new Map<Level, GraphNode[]>();
  for (const node of decorators) {
    const { spec, kind, source, key } = node;
    if (spec.spread) graph.views.get(undefined)?.forEach((level) => append(decoratorsOf, level, node));
    else {
      // A decorator of its own module's private definition is private too.
      const isOwn = ({ nodes }: Level): boolean =>
        nodes[0]?.privateTo === source && nodes.some(({ keys }) => keys.includes(key));
      if (graph.level(kind, source).visible.some(isOwn)) node.privateTo ??= source;
      append(decoratorsOf, graph.level(kind, node.privateTo), node);
    }
  }
  return (level) => place(graph, level, decoratorsOf.get(level) ?? []);
}

/**
 * Puts the decorators of `level` around what they wrap, in load order. Those of a definition's own key go first,
 * so that they also apply under its bound keys.
 */
function place(graph: Graph, level: Level, decorators: readonly GraphNode[]): void {
  const isOfOwnKey = decorators.map(({ key }) => level.find(key)?.key === key);
  for (const byOwnKey of [true, false]) {
    decorators.forEach((node, at) => {
      const { spec, source, key, kind } = node;
      if (spec.spread) {
        for (const [inner, keys] of (spec.spread as Spread)(level, graph.level(kind), byOwnKey)) {
          wrap(level, nodeOf(spec, source, level.kind), inner, keys);
        }
      } else if (isOfOwnKey[at] === byOwnKey) wrap(level, node, level.find(key), [key]);
    });
  }
}

/** Has `node` stand in for `inner` under `keys`, and under all its keys if those include its own. */
export function wrap(
  level: Level,
  node: GraphNode,
  inner: GraphNode | undefined,
  keys: readonly Key[],
): void {
  node.inner = inner;
  node.key = keys[0] as Key;
  node.lifetime = inner?.lifetime === 'factory' ? 'factory' : level.kind ? 'scoped' : 'single';
  level.nodes.push(node);
  // With nothing to wrap it stays unreachable, and linking finds that out.
  if (!inner) return void (node.keys = []);
  const wrapped = inner.key === node.key ? inner.keys : keys;
  for (const key of wrapped) if (level.find(key) === inner) level.own.set(key, node);
  for (const key of node.spec.binds) level.own.set(key, node);
  node.keys = [...wrapped, ...node.spec.binds];
}

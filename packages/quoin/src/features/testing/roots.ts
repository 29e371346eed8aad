import { declaredEdges, keyName, reach, type GraphNode, type GraphOptions, type Key } from '../../core';

/** A last stage for a graph, which keeps only what `roots` need, and only the problems of that. */
export function narrowTo(roots: readonly Key[]): NonNullable<GraphOptions['narrow']> {
  return (plan, graph) => {
    const levels = Array.from(graph.views.get(undefined)?.values() ?? []);
    const starts = roots.map((root) =>
      levels.flatMap((level) => [level.own.get(root) ?? [], level.findAll(root)].flat()),
    );
    // Supplied keys stay, so that the code which opens scopes works unchanged.
    const supplied = graph.nodes.filter(({ lifetime }) => lifetime === 'supplied');
    const needed = new Set<GraphNode>();
    const next = (node: GraphNode): GraphNode[] =>
      declaredEdges(plan, plan.recipeOf(node)).flatMap(({ targets }) => targets.map((target) => target.node));
    reach([...starts.flat(), ...supplied], next, needed);
    const isNeeded = (node: GraphNode): boolean => needed.has(node);

    graph.problems = graph.problems.filter(({ nodes }) => nodes.length === 0 || nodes.some(isNeeded));
    roots.forEach((key, at) => {
      if (starts[at]?.length) return;
      const reason = `Nothing public defines ${keyName(key)}, which is one of the roots. Add the module that does.`;
      graph.report(['MISSING_DEFINITION', reason], [], [{ key }]);
    });
    // A choice that is open matters only if something is missing that it might have defined.
    if (!graph.problems.some(({ error }) => error.code === 'MISSING_DEFINITION')) {
      graph.problems = graph.problems.filter(
        ({ error, nodes }) => nodes.length > 0 || !error.code.endsWith('_PROPERTY'),
      );
    }

    for (const level of graph.levels()) {
      level.nodes = level.nodes.filter(isNeeded);
      level.own.forEach((node, key) => isNeeded(node) || level.own.delete(key));
    }
    graph.nodes = graph.nodes.filter(isNeeded);
    plan.layouts.forEach(({ table, lists }) => (table.clear(), lists.clear()));
    graph.cureForMissing = 'Add the module that does; or if the roots do not need it, add it to them.';
  };
}

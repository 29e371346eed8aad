import { keyName, type Plan, type Recipe, type ScopeState } from '../../core';
import { describeGraph, type GraphJson, type GraphNode } from '../graph';

/** The graph in force, and the id in it of each recipe that keeps its instances. */
export interface LiveGraph {
  readonly plan: Plan;
  readonly graph: GraphJson;
  readonly ids: ReadonlyMap<Recipe, string>;
}

const placeOf = ({ name, module, scope }: Partial<GraphNode>): string =>
  JSON.stringify([name, module, scope]);

export function describeLive({ runtime: { plan, options } }: ScopeState): LiveGraph {
  const properties = Object.fromEntries(plan.properties);
  // A problem's message may quote a property, and a running container has none.
  const graph = { ...describeGraph({ ...options, modules: plan.modules, properties }), problems: [] };
  const unmatched = new Map<string, string[]>();
  for (const node of graph.nodes)
    unmatched.set(placeOf(node), [...(unmatched.get(placeOf(node)) ?? []), node.id]);
  const ids = new Map<Recipe, string>();
  for (const recipe of plan.all()) {
    const { key, module, kind, spec } = recipe.node;
    const place = placeOf({ name: keyName(key), module, ...(kind && { scope: kind.name }) });
    const id = spec.wrapsFor ? undefined : unmatched.get(place)?.shift();
    if (id !== undefined && recipe.shared) ids.set(recipe, id);
  }
  return { plan, graph, ids };
}

/** How many instances of each node `scopes` keep. */
export function countBuilt({ ids }: LiveGraph, scopes: readonly ScopeState[]): Record<string, number> {
  const byKind = new Map<unknown, ScopeState[]>();
  for (const scope of scopes) {
    if (!byKind.get(scope.kind)?.push(scope)) byKind.set(scope.kind, [scope]);
  }
  const countOf = ({ ready, kind, slot }: Recipe): number =>
    ready
      ? 1
      : (byKind.get(kind) ?? []).reduce((sum, { slots }) => sum + Number(slots[slot] !== undefined), 0);
  return Object.fromEntries(
    Array.from(ids, ([recipe, id]) => [id, countOf(recipe)] as const).filter(([, count]) => count > 0),
  );
}

import type { Graph } from '../graph/graph';
import type { Edge, GraphNode } from '../graph/node';
import type { Key } from '../types/ids';
import type { Plan } from './plan';
import type { Recipe } from './recipe';

/** Every definition that an instance of `node` may hold: by its edges, or by what its `Resolver` was asked. */
function uses(graph: Graph, node: GraphNode, asked?: ReadonlySet<Key>, edges = node.edges): GraphNode[] {
  const level = graph.level(node.kind);
  return [
    ...edges.flatMap(({ targets }) => targets),
    ...[...(asked ?? [])].flatMap((key) => [level.find(key) ?? [], level.findAll(key)].flat()),
  ];
}

/** The same for a recipe of `plan`, by the edges that `follow` accepts. */
export function usedBy(plan: Plan, recipe: Recipe, follow: (edge: Edge<unknown>) => boolean): Recipe[] {
  return [
    ...recipe.inputs.filter(follow).flatMap(({ targets }) => targets),
    ...uses(plan.graph, recipe.node, recipe.asked, []).map(({ index }) => plan.recipes[index] as Recipe),
  ];
}

/** `seeds`, and all that `next` leads to from them, at any distance. */
export function reach<T>(seeds: Iterable<T>, next: (item: T) => readonly T[] | undefined): Set<T> {
  const found = new Set(seeds);
  // A set's loop also visits what is added to it.
  for (const item of found) next(item)?.forEach((other) => found.add(other));
  return found;
}

/** `seeds`, and everything that depends on them at any distance. */
export function withDependents(plan: Plan, seeds: readonly Recipe[]): Set<Recipe> {
  const dependents = new Map<Recipe, Recipe[]>(plan.recipes.map((recipe) => [recipe, []]));
  for (const recipe of plan.recipes) {
    for (const used of usedBy(plan, recipe, Boolean)) dependents.get(used)?.push(recipe);
  }
  return reach(seeds, (recipe) => dependents.get(recipe));
}

const same = <T>(a: readonly T[], b: readonly T[]): boolean =>
  a.length === b.length && a.every((item, at) => item === b[at]);

/** Any module may declare a supplied key, and an external one has no lasting definition. */
const identityOf = ({ lifetime, source, key, spec }: GraphNode): unknown =>
  lifetime === 'supplied' || !source ? key : spec;

/**
 * The recipes of `old` that a change to `next` leaves alone, so that their instances stay, by their new nodes.
 * One stays when its definition, its keys and everything that it uses do.
 */
export function carryOver(old: Plan, next: Graph): Map<GraphNode, Recipe> {
  // One definition may have several nodes: in several kinds of scope, or around each of `all`.
  const candidates = new Map<unknown, GraphNode[]>();
  for (const node of old.graph.nodes) {
    if (!candidates.get(identityOf(node))?.push(node)) candidates.set(identityOf(node), [node]);
  }

  const twins = new Map<GraphNode | undefined, GraphNode>();
  for (const node of next.nodes) {
    const twin = candidates.get(identityOf(node))?.find(
      ({ kind, privateTo, inner, keys, lifetime }) =>
        kind === node.kind &&
        privateTo === node.privateTo &&
        inner === twins.get(node.inner) &&
        // A supplied value cannot be built again, so it stays whatever is bound to it.
        (lifetime === 'supplied' || same(keys, node.keys)),
    );
    if (twin) twins.set(node, twin);
  }

  const kept = new Map<GraphNode, Recipe>();
  for (const node of next.nodes) {
    const twin = twins.get(node);
    const recipe = twin && old.recipes[twin.index];
    if (!recipe) continue;
    const used = uses(next, node, recipe.asked).map((each) => twins.get(each));
    if (same(used, uses(old.graph, twin, recipe.asked))) kept.set(node, recipe);
  }
  const alike = new Set(kept.values());
  const changed = withDependents(
    old,
    old.recipes.filter((recipe) => !alike.has(recipe)),
  );
  return new Map([...kept].filter(([, recipe]) => !changed.has(recipe)));
}

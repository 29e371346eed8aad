// Links every definition at once, and reports what the kernel would find only on first use.
import { cycle } from '../../errors/failure';
import { keyName } from '../../errors/quoin-error';
import { isAsync } from '../../forms/resolve-async';
import type { Graph } from '../../graph/graph';
import type { GraphNode } from '../../graph/node';
import { edgesOf, link } from '../../plan/link';
import type { Plan } from '../../plan/plan';
import { edge, type Edge, type Recipe } from '../../plan/recipe';
import { explainArguments } from '../../scopes/resolve';
import { append } from '../../support/walk';
import type { Key } from '../../types/ids';

/** Loops may share most of their definitions, so to list them all could take the square of the graph's size. */
export const MOST_LOOPS = 100;

/** The edges of `recipe`, with one for each key that it `opens` in place of that. */
export function declaredEdges(plan: Plan, recipe: Recipe): readonly Edge[] {
  return edgesOf(plan, recipe).flatMap(
    (one) =>
      one.marker?.uses?.map(([kind, key]) => {
        const target = plan.find(key, kind);
        return {
          ...edge('opens', key, target && [target]),
          fault: target ? undefined : plan.graph.missing(key, kind),
        };
      }) ?? one,
  );
}

/** Whether an edge needs a key that leads nowhere. */
const isMissing = ({ fault }: Edge): boolean =>
  fault?.[0] === 'MISSING_DEFINITION' || fault?.[0] === 'SCOPE_MISMATCH';

/** Reports each missing key with a path that leads to it from as far out as possible. */
function reportMissing(plan: Plan, unlinked: readonly Recipe[]): void {
  const dependent = new Map<Recipe, Recipe>();
  for (const recipe of plan.all()) {
    for (const { targets } of declaredEdges(plan, recipe))
      for (const target of targets) dependent.set(target, recipe);
  }
  for (const recipe of unlinked) {
    const path = new Set([recipe]);
    // A set's loop also visits what is added to it, and ends at a cycle by itself.
    for (const step of path) path.add(dependent.get(step) ?? step);
    const steps = [...path].reverse().map(({ node }) => node);
    for (const one of declaredEdges(plan, recipe)) {
      if (one.fault && isMissing(one))
        plan.graph.report(one.fault, [recipe.node], [...steps, { key: one.key as Key }]);
    }
  }
}

const takesArguments = ({ params, shared }: Recipe): boolean => params > 0 && !shared;

/** Reports the factories that `recipe` can never give their arguments. */
function checkArguments(plan: Plan, recipe: Recipe): void {
  for (const { how, targets } of edgesOf(plan, recipe)) {
    if (how.startsWith('provider') || how === 'decorator') continue;
    for (const target of targets.filter(takesArguments)) {
      plan.graph.report(explainArguments(target), [recipe.node], [recipe.node, target.node]);
    }
  }
}

/** An override with nothing to replace is usually of the wrong key, and leaves the real definition in force. */
function warnOfIdleOverrides(graph: Graph): void {
  const overrides = graph.listed.filter(
    ({ spec }) => spec.override && !spec.mayAdd && spec.lifetime !== 'decorator',
  );
  if (!overrides.length) return;
  const declared = new Map<Key, GraphNode[]>();
  for (const node of graph.listed) {
    if (node.spec.lifetime !== 'decorator')
      for (const key of [node.key, ...node.spec.binds]) append(declared, key, node);
  }
  for (const node of overrides) {
    const { visible } = graph.level(node.kind);
    const isRival = (other: GraphNode): boolean =>
      other !== node && other.privateTo === node.privateTo && visible.some(({ kind }) => kind === other.kind);
    if ([node.key, ...node.spec.binds].some((key) => declared.get(key)?.some(isRival))) continue;
    graph.warnings.push(
      `${keyName(node.key)} in module "${node.module}" says .override(), but replaces nothing. Check its key and scope, or remove .override().`,
    );
  }
}

/** Adds to the graph's problems and warnings all that is wrong with the definitions in force. */
export function check(plan: Plan): void {
  const { graph } = plan;
  const unusual: Recipe[] = [];
  const unordered: Recipe[] = [];
  const isSync = ({ async }: Recipe): boolean => async === false;
  graph.nodes.forEach((node) => {
    const recipe = plan.recipeOf(node);
    // One that needs only what is listed before it, and so on down, can be in no loop.
    if (link(plan, recipe).every(isSync)) recipe.async = node.spec.async;
    else unordered.push(recipe);
    if (recipe.edges) unusual.push(recipe);
  });

  for (const recipe of unusual) {
    for (const one of edgesOf(plan, recipe))
      if (one.fault && !isMissing(one)) graph.report(one.fault, [recipe.node]);
  }
  const unlinked = unusual.filter((recipe) => declaredEdges(plan, recipe).some(isMissing));
  if (unlinked.length) reportMissing(plan, unlinked);

  let loops = 0;
  const onLoop = (first: Recipe, path: readonly Recipe[]): void => {
    if (++loops > MOST_LOOPS) return;
    const loop = path.slice(path.lastIndexOf(first)).map(({ node }) => node);
    graph.report(['CYCLE', cycle([]).reason], loop, [...loop, first.node]);
  };
  for (const recipe of unordered) isAsync(plan, recipe, onLoop);
  if (loops > MOST_LOOPS) graph.report(['CYCLE', `There are ${loops - MOST_LOOPS} more loops.`]);

  if (unusual.some(takesArguments)) for (const recipe of plan.all()) checkArguments(plan, recipe);
  warnOfIdleOverrides(graph);
}

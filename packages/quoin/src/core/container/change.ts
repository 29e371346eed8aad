import { log } from '../errors/log';
import { assertSound, buildGraph } from '../graph';
import type { Module } from '../modules/module';
import { carryOver } from '../plan/changes';
import { Plan } from '../plan/plan';
import type { Recipe } from '../plan/recipe';
import { evict, reportFailures, type CloseFailure } from '../scopes/evict';
import type { ScopeState } from '../scopes/state';
import { activate } from './activate';
import { buildEager } from './start';

/** A given value cannot be built again, so it stays open for as long as its module is loaded. */
function isUnlistedValue({ graph }: Plan, { node }: Recipe): boolean {
  return node.lifetime === 'value' && !graph.listed.some(({ spec }) => spec === node.spec);
}

/** The recipes of `plan` that `other` lacks. */
function onlyIn(plan: Plan, other: Plan): Recipe[] {
  const shared = new Set(other.recipes);
  return plan.recipes.filter((recipe) => !shared.has(recipe));
}

/** Closes the instances of the recipes that `gone` has and the plan in force lacks. */
function retire(root: ScopeState, gone: Plan): Promise<CloseFailure[]> {
  const { plan } = root.runtime;
  const stale = new Set(onlyIn(gone, plan));
  return evict([root], stale, (recipe) =>
    recipe.node.lifetime === 'value' ? isUnlistedValue(plan, recipe) : stale.has(recipe),
  );
}

/**
 * Changes the container's modules, all or nothing. What goes is closed last, after the new eager
 * definitions have started, since until then the change may still have to be undone.
 */
export async function change(
  root: ScopeState,
  modules: readonly Module[],
  properties: Map<string, unknown>,
): Promise<void> {
  const { options, plan: old, emit } = root.runtime;
  const graph = buildGraph({ ...options, modules }, properties);
  assertSound(graph.problems);
  for (const warning of graph.warnings) {
    if (!old.graph.warnings.includes(warning)) log(options, 'warn', warning);
  }
  const next = new Plan(graph, !!emit, { plan: old, kept: carryOver(old, graph) });
  activate(root, next);

  await buildEager(root, onlyIn(next, old), () => {
    activate(root, old);
    // The given values of a refused module are still the caller's.
    root.closers &&= root.closers.filter(({ recipe }) => !(recipe && isUnlistedValue(old, recipe)));
    return retire(root, next);
  });
  log(options, 'info', `The modules are now: ${modules.map(({ name }) => name).join(', ')}`);
  reportFailures(await retire(root, old));
}

// What follows from the edges of a plan, at any distance.
import { append, reach } from '../support/walk';
import { edgesOf, link } from './link';
import type { Plan } from './plan';
import type { Edge, Recipe } from './recipe';

/** Whether `start()` builds it. */
export function isEager(plan: Plan, recipe: Recipe): boolean {
  const { inner, node } = recipe;
  const { spec, source, lifetime } = node;
  return (
    lifetime === 'single' &&
    (spec.eager ??
      (inner ? isEager(plan, inner) : (spec.async || !!source.eager) && (link(plan, recipe), !recipe.params)))
  );
}

/** What an instance of `recipe` may hold: by the edges that `follow` accepts, or by what its `Resolver` was asked. */
export function usedBy(plan: Plan, recipe: Recipe, follow: (edge: Edge) => boolean = Boolean): Recipe[] {
  const { kind, asked = [] } = recipe;
  const used: Recipe[] = [];
  for (const one of edgesOf(plan, recipe))
    if (follow(one)) for (const target of one.targets) used.push(target);
  return [...asked].reduce(
    (found, key) => found.concat(plan.find(key, kind) ?? [], plan.findAll(key, kind)),
    used,
  );
}

/** `seeds`, and everything that depends on them. */
export function withDependents(plan: Plan, seeds: readonly Recipe[]): Set<Recipe> {
  const dependents = new Map<Recipe, Recipe[]>();
  for (const recipe of plan.all()) for (const used of usedBy(plan, recipe)) append(dependents, used, recipe);
  return new Set(reach(seeds, (recipe) => dependents.get(recipe)));
}

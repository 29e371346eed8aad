// A change makes a whole new plan. The recipes that it leaves alone are carried over into that, with their instances.
import type { GraphNode } from '../../graph/node';
import type { Layout, Plan } from '../../plan/plan';
import type { Recipe } from '../../plan/recipe';
import { usedBy, withDependents } from '../../plan/relations';
import { append } from '../../support/walk';

const same = <T>(a: readonly T[], b: readonly T[]): boolean =>
  a.length === b.length && a.every((item, at) => item === b[at]);

/** Any module may declare a supplied key. */
const identityOf = ({ lifetime, key, spec }: GraphNode): unknown => (lifetime === 'supplied' ? key : spec);

/** For each recipe of `next`, that of `old` which has the same definition, in the same place and under the same keys. */
function twinsOf(old: Plan, next: Plan): Map<Recipe | undefined, Recipe> {
  // One definition may have several nodes: in several kinds of scope, or around each of `all`.
  const candidates = new Map<unknown, GraphNode[]>();
  for (const node of old.graph.nodes) append(candidates, identityOf(node), node);
  const twins = new Map<Recipe | undefined, Recipe>();
  for (const recipe of next.all()) {
    const { node } = recipe;
    const twin = candidates.get(identityOf(node))?.find(
      (other) =>
        other.kind === node.kind &&
        other.privateTo === node.privateTo &&
        old.recipeOf(other).inner === twins.get(recipe.inner) &&
        // A supplied value cannot be built again, so it stays whatever is bound to it.
        (other.lifetime === 'supplied' || same(other.keys, node.keys)),
    );
    if (twin) twins.set(recipe, old.recipeOf(twin));
  }
  return twins;
}

/**
 * Puts into `next` each recipe of `old` whose definition, keys and all that it uses stay as they are, but for
 * `changed` and what depends on those. The others get slots that neither `old` nor the `retiring` recipes have.
 */
export function carryOver(
  old: Plan,
  next: Plan,
  retiring: readonly Recipe[],
  changed: readonly Recipe[] = [],
): void {
  const twins = twinsOf(old, next);
  const alike = new Set<Recipe>();
  twins.forEach((twin, recipe) => {
    // What the old one asked of its `Resolver`, the new one would ask too.
    const uses = usedBy(next, { ...(recipe as Recipe), asked: twin.asked });
    if (
      same(
        uses.map((used) => twins.get(used)),
        usedBy(old, twin),
      )
    )
      alike.add(twin);
  });
  const stale = withDependents(old, [...changed, ...old.all().filter((recipe) => !alike.has(recipe))]);
  const kept = (recipe: Recipe): Recipe => {
    const twin = twins.get(recipe);
    return twin && !stale.has(twin) ? twin : recipe;
  };

  const taken = new Set([...old.all(), ...retiring].map(({ kind, slot }) => `${kind?.name} ${slot}`));
  const free = new Map<Layout, number>();
  next.layouts.clear();
  for (const recipe of next.all()) {
    const inForce = (next.recipes[recipe.node.index] = kept(recipe));
    const layout = next.layout(recipe.kind);
    recipe.inner &&= kept(recipe.inner);
    recipe.needs &&= recipe.needs.map(kept);
    recipe.direct &&= recipe.needs;
    for (const edge of recipe.edges ?? []) edge.targets = edge.targets.map(kept);
    if (inForce === recipe && recipe.slot >= 0) {
      let slot = free.get(layout) ?? 0;
      while (taken.has(`${recipe.kind?.name} ${slot}`)) slot++;
      free.set(layout, (recipe.slot = slot) + 1);
    }
    layout.size = Math.max(layout.size, inForce.slot + 1);
  }
}

import type { Plan } from '../plan/plan';
import { closeWithHook, markOwned } from '../scopes/instances';
import { reachedFrom, type ScopeState } from '../scopes/state';

/** Takes in the values and external keys that are new in `plan`. */
function receive(root: ScopeState, plan: Plan): void {
  for (const recipe of plan.given.splice(0)) {
    const { spec, source } = recipe.node;
    const fetch = (): unknown => markOwned(root, spec.create?.());
    if (!source) {
      recipe.create = fetch;
      continue;
    }
    recipe.value = fetch();
    recipe.ready = true;
    // A given value exists whether or not it is asked for, so its hook runs either way, once.
    if (recipe.onClose && !root.closers?.some((closer) => closer.recipe?.node.spec === spec)) {
      closeWithHook(recipe, root, recipe.value);
    }
  }
}

/** Makes `plan` the one in force, in the container and every open scope. */
export function activate(root: ScopeState, plan: Plan): void {
  receive(root, plan);
  root.runtime.plan = plan;
  for (const scope of reachedFrom([root])) {
    scope.layout = plan.layout(scope.kind);
    scope.refresh();
  }
  root.runtime.options.wiring?.(root as never);
}

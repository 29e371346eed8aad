import type { GraphNode } from '../graph/node';
import { isKey } from '../keys/keys';
import type { Edge } from '../plan/recipe';
import { isPresent } from '../scopes/lookup';
import { resolveAll, type Form } from '../scopes/resolve';
import type { ScopeState } from '../scopes/state';
import type { Key, ValueOf } from '../types/ids';
import type { Dependency } from '../types/wiring';

/** A dependency on every definition of `K`. `decorate` takes one too. */
export interface AllDependency<K> extends Dependency<ValueOf<K>[], never> {
  readonly '~of'?: K;
}

/** The value of an `all` whose targets gave `instances`: those, or what `allNamed` makes of them. */
export function gathered({ marker, targets }: Edge, scope: ScopeState, instances: unknown[]): unknown {
  return (
    marker?.gather?.(
      targets.filter((target) => isPresent(target, scope)),
      instances,
    ) ?? instances
  );
}

export const allForm: Form = {
  link(edge, { node }, plan) {
    if (!isKey(edge.key)) return true;
    const level = plan.graph.level(node.kind);
    // A composite leaves itself out, under its decorators too.
    const isSelf = (each: GraphNode | undefined): boolean => !!each && (each === node || isSelf(each.inner));
    const others = level.findAll(edge.key).filter((each) => !isSelf(each));
    edge.targets = (edge.marker?.select?.(others, level) ?? others).map(plan.recipeOf);
    return false;
  },
  read: (edge, recipe, scope, holder) =>
    gathered(edge, scope, resolveAll(edge.targets, scope, holder, recipe)),
};

/**
 * In `deps`: injects an array with the instance of every definition that has the key or is bound to it, under
 * any qualifier. They are in load order, outer scopes first. A definition of the key itself gets all the
 * others.
 */
export function all<K extends Key>(key: K): AllDependency<K> {
  return { quoin: 'all', key, form2: allForm } as never;
}

// Finds the definitions that a recipe's `deps` lead to. It never throws: an edge that is wrong has a `fault`.
import { FORMAT, tooNew } from '../definitions/format';
import type { Marker } from '../definitions/marker';
import { keyName } from '../errors/quoin-error';
import type { Fault } from '../graph/graph';
import { isKey } from '../keys/keys';
import type { Key } from '../types/ids';
import { isObjectOfDeps, objectOf, type Part } from './objects';
import type { Plan } from './plan';
import { edge, isStrict, type Edge, type Recipe } from './recipe';

/** What the form of a dependency does here. */
export interface Linking {
  /** Whether the targets are built later than the definition, if at all. */
  readonly defers?: true;
  /** Fills in an edge of `recipe`. Returns its fault, or `true` if the dependency is malformed. */
  link(edge: Edge, recipe: Recipe, plan: Plan, place: string): Fault | boolean;
}

/** The most arguments that a recipe's `direct` may have: as many as `construct` has a call for. */
const MOST_DIRECT = 8;

/** What must be built before `recipe`. The first call links it. */
export function link(plan: Plan, recipe: Recipe): readonly Recipe[] {
  if (recipe.needs) return recipe.needs;
  const { spec, kind, source } = recipe.node;
  const { deps } = spec;
  const level = plan.graph.level(kind, source);
  const needs = new Array<Recipe>(deps.length);
  // Where every dependency is a plain key that is defined, there is no more to do.
  for (let at = 0; at < deps.length; at++) {
    const need = level.find(deps[at] as Key);
    if (!need) return linkEdges(plan, recipe);
    needs[at] = plan.recipeOf(need);
  }
  if (spec.lifetime === 'decorator') return linkEdges(plan, recipe);
  if (deps.length <= MOST_DIRECT && !spec.async && spec.lifetime !== 'supplied') recipe.direct = needs;
  return (recipe.needs = needs);
}

/** One edge for each value that `recipe` is given. An object in `deps` has one for each member. */
export function edgesOf(plan: Plan, recipe: Recipe): readonly Edge[] {
  const needs = link(plan, recipe);
  return (recipe.edges ??= needs.map((need, at) => edge('key', recipe.node.spec.deps[at] as Key, [need])));
}

function linkEdges(plan: Plan, recipe: Recipe): readonly Recipe[] {
  const { spec, key } = recipe.node;
  const edges: Edge[] = [];
  const follow = (dep: unknown, place: string): Part => {
    if (!isObjectOfDeps(dep)) {
      const at = edges.push(edgeFor(plan, recipe, dep, `${place} of ${keyName(key)}`)) - 1;
      return (values) => values[at];
    }
    recipe.pack = (values) => parts.map((part) => part(values));
    return objectOf(Object.entries(dep).map(([name, member]) => [name, follow(member, `${place}.${name}`)]));
  };

  const parts = spec.lifetime === 'decorator' ? [follow({ quoin: 'decorator', key }, '')] : [];
  for (const [at, dep] of spec.deps.entries()) {
    if ((dep as Marker | undefined)?.quoin !== 'format') parts.push(follow(dep, `deps[${at}]`));
  }
  recipe.edges = edges;
  return (recipe.needs = edges.filter(isStrict).flatMap(({ targets }) => targets));
}

/** The edge for one dependency of `recipe`. */
function edgeFor(plan: Plan, recipe: Recipe, dep: unknown, place: string): Edge {
  const marker = isKey(dep) ? undefined : (Object(dep) as Marker);
  const form = marker && (plan.graph.form(marker.quoin, marker) as Linking | undefined);
  const key = marker ? (marker.since ? marker.of : marker.key) : (dep as Key);
  const one = edge(marker ? marker.quoin : 'key', key, [], marker, form);
  const fault =
    (marker?.since ?? 0) > FORMAT
      ? tooNew(place)
      : marker
        ? !form?.link || form.link(one, recipe, plan, place)
        : linkKey(one, recipe, plan);
  one.fault = fault === true ? plan.graph.invalid(place, dep, 'dependency') : fault || undefined;
  return one;
}

/** Points an edge at the definition of its key. */
export function linkKey(
  one: Edge,
  { node: { kind, source } }: Recipe,
  plan: Plan,
  mayLack?: true,
): Fault | boolean {
  const { key } = one;
  if (!isKey(key)) return true;
  const target = plan.find(key, kind, source);
  if (target) one.targets = [target];
  return !target && !mayLack && plan.graph.missing(key, kind, source);
}

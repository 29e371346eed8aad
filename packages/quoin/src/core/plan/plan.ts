import type { Graph } from '../graph/graph';
import type { GraphNode } from '../graph/node';
import type { ScopeKind } from '../keys/scope-kind';
import { Layout } from './layout';
import { Recipe } from './recipe';

/** The most arguments that a recipe's `direct` may have: as many as `construct` has a call for. */
export const MAX_DIRECT = 8;

/** What the plan before this one hands on. */
export interface Legacy {
  readonly plan: Plan;
  /** The recipes that stay, by the nodes of the new graph. */
  readonly kept: ReadonlyMap<GraphNode, Recipe>;
}

/** How one container runs one checked graph: a recipe for each node, and a layout for each kind of scope. */
export class Plan {
  readonly graph: Graph;
  /** By `GraphNode.index`. */
  readonly recipes: Recipe[];
  /** The recipes of values and external keys that are new in this plan, for the container to fill in. */
  readonly given: Recipe[] = [];
  readonly #layouts = new Map<ScopeKind | undefined, Layout>();

  /** With `watched`, every instance is built the long way, which has events. */
  constructor(graph: Graph, watched: boolean, legacy?: Legacy) {
    this.graph = graph;
    const recipes = (this.recipes = new Array<Recipe>(graph.nodes.length));
    graph.nodes.forEach((node, at) => (recipes[at] = legacy?.kept.get(node) ?? new Recipe(node, recipes)));

    const recipeOf = ({ index }: GraphNode): Recipe => recipes[index] as Recipe;
    const scoped: Recipe[] = [];
    graph.nodes.forEach((node, index) => {
      const recipe = recipes[index] as Recipe;
      const { lifetime, needs } = node;
      if (node.kind && lifetime !== 'factory' && lifetime !== 'value') scoped.push(recipe);
      if (recipe.node !== node) return;
      if (lifetime === 'value' || !node.source) this.given.push(recipe);
      if (!node.plain) {
        if (node.edges.some(({ how }) => how === 'resolver')) recipe.asked = new Set();
      } else if (!watched && needs.length <= MAX_DIRECT && !node.spec.async && lifetime !== 'supplied') {
        recipe.direct = needs.map(recipeOf);
        if (!recipe.shared && !node.kind && !node.onClose) recipe.shortcut = recipe.direct;
      }
    });
    if (scoped.length) this.#assignSlots(scoped, legacy?.plan.recipes ?? []);
  }

  layout(kind?: ScopeKind): Layout {
    let layout = this.#layouts.get(kind);
    if (!layout) {
      const level = this.graph.level(kind);
      this.#layouts.set(kind, (layout = new Layout(level, this.recipes)));
      for (const { visible } of this.graph.levels.values()) layout.encloses ||= visible.includes(level, 1);
    }
    return layout;
  }

  /** Slots of the earlier plan stay taken: their instances are closed only after the change holds. */
  #assignSlots(scoped: readonly Recipe[], earlier: readonly Recipe[]): void {
    for (const kind of this.graph.levels.keys()) {
      const layout = this.layout(kind);
      const taken = new Set(earlier.map((recipe) => recipe.kind === kind && recipe.slot));
      let free = 0;
      for (const recipe of scoped) {
        if (recipe.kind !== kind) continue;
        while (taken.has(free)) free++;
        if (recipe.slot < 0) recipe.slot = free++;
        layout.size = Math.max(layout.size, recipe.slot + 1);
      }
    }
  }
}

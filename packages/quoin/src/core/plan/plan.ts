import type { Graph } from '../graph/graph';
import type { GraphNode } from '../graph/node';
import type { Key } from '../types/ids';
import type { Module } from '../types/modules';
import type { ScopeKind } from '../types/scope-kind';
import { recipeOf, type Recipe } from './recipe';

/** What the root, or every scope of one kind, needs to find and keep instances. */
export interface Layout {
  /** What look-ups have found: a warm one is one read of this. */
  readonly table: Map<Key, Recipe>;
  /** The same for `getAll`. */
  readonly lists: Map<Key, readonly Recipe[]>;
  /** How many slots a scope of this kind has. */
  size: number;
}

/** How one container runs one graph: a recipe for each node and a layout for each kind, each made on first use. */
export class Plan {
  declare readonly graph: Graph;
  declare readonly modules: readonly Module[];
  declare readonly properties: Map<string, unknown>;
  /** By `GraphNode.index`. */
  declare readonly recipes: (Recipe | undefined)[];
  readonly layouts = new Map<ScopeKind | undefined, Layout>();

  constructor(graph: Graph, modules: readonly Module[], properties: Map<string, unknown>) {
    this.graph = graph;
    this.modules = Object.freeze([...modules]);
    this.properties = properties;
    this.recipes = new Array<undefined>(graph.nodes.length);
  }

  readonly recipeOf = (node: GraphNode): Recipe =>
    (this.recipes[node.index] ??= recipeOf(
      node,
      node.lifetime === 'scoped' || node.lifetime === 'supplied' ? this.layout(node.kind).size++ : -1,
      node.inner && this.recipeOf(node.inner),
    ));

  /** The recipe of every definition in force. */
  all(): Recipe[] {
    return this.graph.nodes.map(this.recipeOf);
  }

  layout(kind?: ScopeKind): Layout {
    let layout = this.layouts.get(kind);
    if (!layout) this.layouts.set(kind, (layout = { table: new Map(), lists: new Map(), size: 0 }));
    return layout;
  }

  /** What `key` leads to from `kind`, for everyone or for the definitions of `viewer`. */
  find(key: Key, kind?: ScopeKind, viewer?: Module): Recipe | undefined {
    const node = this.graph.level(kind, viewer).find(key);
    const recipe = node && this.recipeOf(node);
    // A single that is still to be built may never be asked for again, so it waits for its second time.
    if (recipe && !viewer && (recipe.ready || node.lifetime !== 'single'))
      this.layout(kind).table.set(key, recipe);
    return recipe;
  }

  findAll(key: Key, kind?: ScopeKind): readonly Recipe[] {
    const { lists } = this.layout(kind);
    const list = lists.get(key) ?? this.graph.level(kind).findAll(key).map(this.recipeOf);
    if (list.length) lists.set(key, list);
    return list;
  }
}

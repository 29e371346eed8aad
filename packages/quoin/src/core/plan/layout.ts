import type { Level } from '../graph/level';
import type { Key } from '../types/ids';
import type { Recipe } from './recipe';

/** What the root, or every scope of one kind, needs to find and keep instances. */
export class Layout {
  /** What `find` has found: a warm look-up is one read of this. */
  readonly table = new Map<Key, Recipe>();
  /** How many slots a scope of this kind has. */
  size = 0;
  /** Whether other kinds of scope see this one, as their parent or link. */
  encloses = false;
  readonly level: Level;
  readonly #recipes: readonly Recipe[];
  readonly #lists = new Map<Key, readonly Recipe[]>();

  constructor(level: Level, recipes: readonly Recipe[]) {
    this.level = level;
    this.#recipes = recipes;
  }

  find(key: Key): Recipe | undefined {
    const node = this.level.find(key);
    const recipe = node && this.#recipes[node.index];
    // A single that is still to be built may never be asked for again, so it waits for its second time.
    if (recipe && (recipe.ready || recipe.node.lifetime !== 'single')) this.table.set(key, recipe);
    return recipe;
  }

  findAll(key: Key): readonly Recipe[] {
    let list = this.#lists.get(key);
    if (!list) {
      list = this.level.findAll(key).map(({ index }) => this.#recipes[index] as Recipe);
      if (list.length) this.#lists.set(key, list);
    }
    return list;
  }
}

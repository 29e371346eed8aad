import { keyName } from '../errors/quoin-error';
import type { Plan } from '../plan/plan';
import type { Recipe } from '../plan/recipe';
import type { Container, Outcome, Scope, ScopeOptions } from '../types/container';
import type { Key } from '../types/ids';
import type { ContainerOptions } from '../types/options';
import type { ScopeKind } from '../types/scope-kind';

/** The arguments for a definition's `param`s. */
export type Args = readonly unknown[];

/** Makes an instance of `recipe` in the scope that owns it, and keeps it. */
export type Build = (
  recipe: Recipe,
  scope: ScopeState,
  holder: ScopeState,
  args: Args,
  consumer?: Recipe,
) => unknown;

/** The points at which layers join the kernel. The small container leaves them all empty. */
export interface JoinPoints {
  /** Stands around a constructor, a `create` or a close hook. */
  watch?(
    type: 'built' | 'closed',
    recipe: Recipe,
    scope: ScopeState,
    run: () => unknown,
    holder: ScopeState,
  ): unknown;
  /** The plan that a definition's own look-ups use, where that is not the one in force. */
  planFor?(asker: Recipe): Plan | undefined;
  /** Told of a look-up that was not warm. */
  found?(scope: ScopeState, recipe: Recipe): void;
  /** The owner of `recipe` where that is no ancestor of `from`. It throws if there is none and one is `needed`. */
  linked?(from: ScopeState, recipe: Recipe, needed?: boolean): ScopeState | undefined;
  /** A likely cause of the failure of a creation, given its values, or of a close hook, given its instance. */
  hint?(
    type: 'built' | 'closed',
    recipe: Recipe,
    given: readonly unknown[],
    error: unknown,
  ): string | undefined;
  /** Told that a scope has one more thing to close. */
  added?(scope: ScopeState): void;
  /** What must end before anything of a closing scope does. */
  closing?(scope: ScopeState, failures: Failure[]): Work | undefined;
  /** Waits for what closing needs to end, and may give up. */
  wait?(scope: ScopeState, work: Work): Promise<unknown>;
  /** May throw what closing ends with, in place of the usual report. */
  report?(scope: ScopeState, failures: readonly Failure[]): void;
  /** Told that a scope has finished closing. */
  closed?(scope: ScopeState): void;
}

/** What a container and all its scopes share. */
export interface Runtime extends JoinPoints {
  /** The plan in force. */
  plan: Plan;
  readonly options: ContainerOptions;
  /** The class of what users hold of a scope. */
  readonly Handle: new (state: ScopeState, creation?: Creation) => object;
  /** The disposable objects that a scope or the caller will close already. */
  readonly owned: WeakSet<object>;
  readonly scopesById: Map<string, ScopeState>;
  /** The definition with a `Resolver` that is being constructed right now. */
  asker: Pick<Creation, 'recipe' | 'scope'> | undefined;
  /** How many calls are building eager definitions. */
  starting: number;
  /** Counts scopes and closers. */
  sequence: number;
}

/** Something to do on closing: an instance's hook, or with no `recipe`, a callback. */
export interface Closer {
  recipe: Recipe | undefined;
  readonly scope: ScopeState;
  readonly run: (outcome?: Outcome) => unknown;
  /** What a close hook closes. An `.onFinish` hook has none. */
  readonly closes: [instance: unknown] | undefined;
  readonly sequence: number;
}

/** A hook that threw: the line that says so, and what it threw. */
export type Failure = readonly [line: string, error: unknown];

/** Something under way that closing must wait for. */
export interface Work {
  recipe?: Recipe | undefined;
  promise: Promise<unknown>;
}

/** An asynchronous creation. Its result is boxed, so that an instance with a `then` stays as it is. */
export interface Creation extends Work {
  readonly recipe: Recipe;
  readonly scope: ScopeState;
  promise: Promise<[unknown]>;
  /** The creations that wait for this one. `undefined` once it has ended. */
  waiters: Set<Creation> | undefined;
}

/** Whose hook or creation something is, as errors say it. */
export function labelOf(recipe: Recipe | undefined): string {
  return recipe ? `${keyName(recipe.key)} in "${recipe.node.module}"` : 'a callback';
}

export const ignore = (): void => undefined;

/** The table of a scope whose look-ups must all take the slow path. */
export const NO_TABLE: ReadonlyMap<Key, Recipe> = /* @__PURE__ */ new Map();

/** The insides of a scope, or of the container. All but the slots is made on first need, so opening is cheap. */
export class ScopeState {
  declare readonly runtime: Runtime;
  declare readonly kind: ScopeKind | undefined;
  declare readonly parent: ScopeState | undefined;
  declare readonly root: ScopeState;
  /** What it was opened with. */
  declare readonly options: ScopeOptions | undefined;
  /** Stands for the scope in `Recipe.busy`: storing a small integer is cheaper than storing an object. */
  declare readonly serial: number;
  /** What users hold. */
  declare handle: Scope | Container;
  declare table: ReadonlyMap<Key, Recipe>;
  /** Instances by `Recipe.slot`. */
  declare readonly slots: unknown[];
  /** Oldest first. */
  closers: Closer[] | undefined;
  /** A shared definition's creation is found by its recipe; other work is its own key. */
  work: Map<object, Work> | undefined;
  /** Set as soon as closing starts. */
  closing: Promise<void> | undefined;
  /** Whether closing has ended. Until then, creations under way and close hooks may still use the scope. */
  ended = false;
  // Open children form a linked list: joining and leaving one is several times cheaper than a Set.
  newestChild: ScopeState | undefined;
  older: ScopeState | undefined;
  newer: ScopeState | undefined;
  /** A join point: stands around the building of what this scope keeps. */
  enter: ((build: Build, recipe: Recipe, args: Args, consumer?: Recipe) => unknown) | undefined;
  /** The closers that are `.onFinish` hooks, and still due. The last runs first. */
  finishers: Closer[] | undefined;

  // Few scopes get these, so opening one does not set them.

  declare abort?: AbortController;
  /** Set once a hook has been told that the work did not finish, after which it cannot succeed. */
  declare failure?: Outcome;
  /** Set where an instance holds a `lazy` or a `provider`: puts closers in order, those of one scope or of any. */
  declare order?: ((plan: Plan, closers: readonly Closer[], scope?: ScopeState) => Closer[]) | undefined;
  /** The recipes whose close hooks have been called, where a `lazy` could still ask for them. */
  declare spent?: Set<Recipe | undefined>;

  constructor(runtime: Runtime, kind?: ScopeKind, parent?: ScopeState, options?: ScopeOptions) {
    const { table, size } = runtime.plan.layout(kind);
    this.runtime = runtime;
    this.kind = kind;
    this.parent = parent;
    this.root = parent ? parent.root : this;
    this.options = options;
    this.serial = runtime.sequence++ & 0x3fffffff;
    this.table = table;
    this.slots = new Array<unknown>(size);
    if (parent) {
      this.older = parent.newestChild;
      if (this.older) this.older.newer = this;
      parent.newestChild = this;
    }
  }

  /** The open scopes that were opened on it, newest first. */
  children(): ScopeState[] {
    const children = [];
    for (let child = this.newestChild; child; child = child.older) children.push(child);
    return children;
  }

  addCloser(recipe: Recipe | undefined, run: Closer['run'], closes?: Closer['closes']): Closer {
    const closer = { recipe, scope: this, run, closes, sequence: this.runtime.sequence++ };
    // It was built after the scope had closed. With nobody left to tell, a failure is an unhandled rejection.
    if (this.ended) void Promise.resolve(undefined).then(run);
    else (this.closers ??= []).push(closer);
    this.runtime.added?.(this);
    return closer;
  }

  /** Has closing wait for `work`. */
  track(work: Work, key: object = work): void {
    const forget = (): unknown => this.work?.get(key) === work && this.work.delete(key);
    (this.work ??= new Map()).set(key, work);
    work.promise.then(forget, forget);
  }
}

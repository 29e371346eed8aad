import { log } from '../errors/log';
import { keyName } from '../errors/quoin-error';
import { placeName, type ScopeKind } from '../keys/scope-kind';
import type { Layout } from '../plan/layout';
import type { Plan } from '../plan/plan';
import type { Recipe } from '../plan/recipe';
import type { AsyncContext } from '../realm/context';
import type { Container, Outcome, Resolver, Scope } from '../types/container';
import type { Key } from '../types/ids';
import type { ContainerEvent, ContainerOptions } from '../types/options';

/** What a container and all its scopes share. */
export interface Runtime {
  /** The plan in force. */
  plan: Plan;
  /** How many calls of `start` and `load` are building eager definitions. */
  starting: number;
  /** The changes of modules that are not yet in force, oldest first. */
  readonly loads: Set<Promise<void>>;
  /** Whether a change of modules is running `create`s and hooks. */
  changing: boolean;
  /** The scope whose async context has been entered for the construction under way. */
  entered: ScopeState | undefined;
  /** The factories whose instances have been reported to pile up. */
  readonly piles: Set<Recipe>;
  /** Counts closers, to order them across scopes. */
  sequence: number;
  /** The serial number of the newest scope. */
  opened: number;
  readonly options: ContainerOptions;
  /** The disposable objects that a scope or the caller will close already. */
  readonly owned: WeakSet<object>;
  readonly scopesById: Map<string, ScopeState>;
  /** `undefined` when nobody listens, which keeps timing and events off the fast path. */
  readonly emit: ((event: ContainerEvent) => void) | undefined;
  /** The scope as an async `create` sees it: its look-ups are known to come from `creation`. */
  readonly view: (creation: Creation) => Resolver;
}

/** Something to do on closing: an instance's hook, or with no `recipe`, a callback. */
export interface Closer {
  readonly recipe: Recipe | undefined;
  readonly scope: ScopeState;
  readonly run: (outcome?: Outcome) => unknown;
  readonly sequence: number;
  /** What to add to the message if it throws. */
  readonly hint: string | undefined;
  /** Whether it is an `.onFinish` hook. */
  readonly finishes: boolean | undefined;
}

/** Whose hook or creation something is, as errors say it. */
export function labelOf(recipe: Recipe | undefined): string {
  return recipe ? `${keyName(recipe.key)} in "${recipe.module}"` : 'a callback';
}

/** So many open instances of one factory in one scope are taken for a leak. */
const PILE = 1000;

/** Something under way that closing must wait for. */
export interface Work {
  readonly recipe: Recipe | undefined;
  readonly promise: Promise<unknown>;
}

/** An asynchronous creation. Its result is boxed, so that an instance with a `then` stays as it is. */
export interface Creation extends Work {
  readonly recipe: Recipe;
  readonly scope: ScopeState;
  promise: Promise<[unknown]>;
  /** The creations that wait for this one. `undefined` once it has ended. */
  waiters: Set<Creation> | undefined;
}

/** The table of a scope whose look-ups must all take the slow path. */
export const NO_TABLE: ReadonlyMap<Key, Recipe> = /* @__PURE__ */ new Map();

/** The insides of a scope, or of the container. All but the slots is made on first need, so opening is cheap. */
export class ScopeState {
  table: ReadonlyMap<Key, Recipe>;
  layout: Layout;
  /** Instances by `Recipe.slot`. */
  readonly slots: unknown[];
  /** Oldest first. */
  closers: Closer[] | undefined = undefined;
  /** The closers that are `.onFinish` hooks, and still due. Oldest first. */
  finishers: Closer[] | undefined = undefined;
  /** Whether an instance here holds a `lazy` or a `provider`, so that `closers` may be out of order. */
  defers = false;
  /** The async context that its instances are built in, where it outlives those who ask for them. */
  context: AsyncContext | undefined = undefined;
  /** Whether it belongs to no request or job, as the container and a tenant do. */
  detached = false;
  /** Picks the errors of definitions that look-ups throw as they are. */
  rethrow: ((thrown: unknown) => boolean) | undefined;
  /** A shared definition's creation is found by its recipe; other work is its own key. */
  work: Map<object, Work> | undefined = undefined;
  /** Set as soon as closing starts. */
  closing: Promise<void> | undefined = undefined;
  /** Whether closing has ended. Until then, creations under way and close hooks may still use the scope. */
  ended = false;
  abort: AbortController | undefined = undefined;
  links: Map<ScopeKind, ScopeState> | undefined = undefined;
  linkedFrom: Set<ScopeState> | undefined = undefined;
  /** How many ended links it still has creations under way from. */
  draining = 0;
  /** The definition that is calling its `Resolver` right now. */
  asker: Recipe | undefined = undefined;
  // Open children form a linked list: joining and leaving one is several times cheaper than a Set.
  newestChild: ScopeState | undefined = undefined;
  older: ScopeState | undefined = undefined;
  newer: ScopeState | undefined = undefined;
  /** What users hold. */
  handle = undefined as unknown as Scope | Container;

  // Only a scope that has something to wait for on closing ever gets these, so opening one does not set them.

  /** The recipes whose close hooks have been called, where a `lazy` could still ask for them. */
  declare spent?: Set<Recipe | undefined>;
  /** Once the time for closing is up: what had not ended. */
  declare overdue?: string[];
  /** Ends the wait that closing is in. */
  declare stopWaiting?: () => unknown;

  readonly runtime: Runtime;
  /** Stands for the scope in `Recipe.busy`: storing a small integer is cheaper than storing an object. */
  readonly serial: number;
  readonly kind: ScopeKind | undefined;
  readonly parent: ScopeState | undefined;
  readonly root: ScopeState;
  readonly id: string | undefined;

  constructor(runtime: Runtime, kind?: ScopeKind, parent?: ScopeState, id?: string) {
    this.layout = runtime.plan.layout(kind);
    this.table = this.layout.table;
    this.slots = new Array<unknown>(this.layout.size);
    this.runtime = runtime;
    this.serial = runtime.opened = (runtime.opened + 1) & 0x3fffffff;
    this.kind = kind;
    this.parent = parent;
    this.root = parent ? parent.root : this;
    this.id = id;
    if (parent) {
      this.older = parent.newestChild;
      if (this.older) this.older.newer = this;
      parent.newestChild = this;
    }
  }

  /** Points `table` at the layout's, unless look-ups must be refused or watched. */
  refresh(): void {
    this.table = this.closing || this.asker ? NO_TABLE : this.layout.table;
  }

  addCloser(recipe: Recipe | undefined, run: Closer['run'], hint?: string, finishes?: boolean): Closer {
    const closer = { recipe, scope: this, run, sequence: this.runtime.sequence++, hint, finishes };
    // It was built after the scope had closed. With nobody left to tell, a failure is an unhandled rejection.
    if (this.ended) void Promise.resolve(undefined).then(run);
    else {
      const count = (this.closers ??= []).push(closer);
      const isPowerOfTwo = !(count & (count - 1));
      if (count > PILE && isPowerOfTwo) warnOfPiles(this);
    }
    return closer;
  }

  /** Has closing wait for `work`. */
  track(work: Work, key: object = work): void {
    const forget = (): unknown => this.work?.get(key) === work && this.work.delete(key);
    (this.work ??= new Map()).set(key, work);
    work.promise.then(forget, forget);
  }
}

/** Warns, once for each factory, that `scope` keeps very many of its instances open. */
function warnOfPiles({ closers = [], runtime, kind }: ScopeState): void {
  const { piles, options } = runtime;
  const counts = new Map<Recipe | undefined, number>();
  for (const { recipe } of closers) {
    counts.set(recipe, (counts.get(recipe) ?? 0) + 1);
    if (!recipe || counts.get(recipe) !== PILE || piles.has(recipe)) continue;
    piles.add(recipe);
    log(
      options,
      'warn',
      `${PILE} instances of ${labelOf(recipe)} are kept for .onClose until ${placeName(kind)} closes. Get them from a shorter-lived scope.`,
    );
  }
}

/** `scopes`, their open descendants, and the scopes linked to any of those. */
export function reachedFrom(scopes: Iterable<ScopeState>): Set<ScopeState> {
  const found = new Set(scopes);
  for (const scope of found) {
    for (let child = scope.newestChild; child; child = child.older) found.add(child);
    scope.linkedFrom?.forEach((linked) => found.add(linked));
  }
  return found;
}

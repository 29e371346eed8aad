// Builds each instance in the async context of the scope that owns it.
import type { Plan } from '../../plan/plan';
import type { ScopeState } from '../../scopes/state';
import type { ScopeKind } from '../../types/scope-kind';
import { captureContext, scopeStorage, type AsyncContext } from './capture';

type Enter = NonNullable<ScopeState['enter']>;

export class Contexts {
  readonly #root = captureContext();
  /** With listeners only the call itself changes context, so that they can tell who asked. These are kept for that. */
  readonly #ofCalls: WeakMap<ScopeState, Enter> | undefined;
  /** The kinds that other kinds see, as their parent or link. */
  #enclosing: ReadonlySet<ScopeKind | undefined> = new Set();
  /** The scope whose context has been entered for the construction under way. */
  #entered: ScopeState | undefined;
  #itsEnter: ScopeState['enter'];

  /** Whether other scopes are open that can ask a scope. */
  readonly #isSeen: (scope: ScopeState) => boolean;

  constructor(watched: boolean, isSeen: (scope: ScopeState) => boolean) {
    this.#isSeen = isSeen;
    this.#ofCalls = watched ? new WeakMap() : undefined;
  }

  activate({ graph }: Plan): void {
    this.#enclosing = new Set(
      graph
        .levels()
        .flatMap(({ kind }) => (kind?.parent ? [kind.parent, ...kind.links] : (kind?.links ?? []))),
    );
  }

  /** Gives a new scope a context, if others will ask it: the rest are spared the cost. A `detached` one has the root's. */
  opened(scope: ScopeState, detached: boolean | undefined): void {
    const isShared = detached || scope.options?.id !== undefined || this.#enclosing.has(scope.kind);
    const context = isShared && (detached ? this.#root : captureContext());
    if (!context) return;
    const enter = this.#entrance(scope, context, detached);
    if (this.#ofCalls) this.#ofCalls.set(scope, enter);
    else scope.enter = enter;
  }

  /** Makes one call of a constructor in the context of `holder`. */
  call(holder: ScopeState, run: () => unknown): unknown {
    const enter = this.#ofCalls?.get(holder);
    return enter ? enter(run, undefined as never, []) : run();
  }

  #entrance(scope: ScopeState, context: AsyncContext, detached: boolean | undefined): Enter {
    return (build, recipe, args) => {
      const storage = scopeStorage();
      // A request that asks its own scope keeps its context, with all that middleware has added to it since.
      const current = detached || storage?.getStore();
      if (current ? current === scope.handle : !this.#isSeen(scope)) return build(recipe, scope, scope, args);
      const outer = this.#swap(scope);
      try {
        return storage
          ? context.runInAsyncScope(
              storage.run,
              storage,
              scope.parent && scope.handle,
              build,
              recipe,
              scope,
              scope,
              args,
            )
          : context.runInAsyncScope(build, undefined, recipe, scope, scope, args);
      } finally {
        this.#swap(outer);
      }
    };
  }

  /** Makes `scope` the entered one, and returns the last. That has no `enter` meanwhile, so its deps go straight. */
  #swap(scope: ScopeState | undefined): ScopeState | undefined {
    const last = this.#entered;
    if (last) last.enter = this.#itsEnter;
    this.#entered = scope;
    this.#itsEnter = scope?.enter;
    if (scope) scope.enter = undefined;
    return last;
  }
}

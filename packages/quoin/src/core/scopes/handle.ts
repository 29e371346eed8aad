import { keyName, QuoinError } from '../errors/quoin-error';
import type { GraphNode } from '../graph/node';
import { tagOf } from '../keys/keys';
import { placeName, type ScopeKind } from '../keys/scope-kind';
import type { Recipe } from '../plan/recipe';
import { captureContext } from '../realm/context';
import type { CloseOptions, Container, Outcome, Scope, ScopeOptions } from '../types/container';
import type { Key } from '../types/ids';
import { close, closeWithin } from './close';
import { asyncDisposeSymbol } from './disposal';
import { ignore } from './evict';
import { finish } from './finish';
import { isBuilt, keep } from './instances';
import { link, unlink } from './links';
import { closedError, isPresent, required, surfaced } from './lookup';
import { resolve, resolveAll } from './resolve';
import { resolveAllAsync, resolveAsync } from './resolve-async';
import { ScopeState, type Creation } from './state';

/** The public options, and one for tenants. */
export interface OpeningOptions extends ScopeOptions {
  /** Builds its instances in the container's async context, whoever opens it or asks. */
  readonly detached?: boolean;
}

/** The state behind a handle of this copy of quoin. */
let stateOf: (handle: Handle) => ScopeState;

/** What users hold of a scope; the container extends it. `Scope` documents its members. */
export class Handle {
  readonly #state: ScopeState;
  /** Set on the `Resolver` of an async definition. */
  readonly #creation: Creation | undefined;

  static {
    stateOf = (handle) => handle.#state;
  }

  constructor(state: ScopeState, creation?: Creation) {
    this.#state = state;
    this.#creation = creation;
    if (!creation) state.handle = this as never;
  }

  get(key: Key, ...args: unknown[]): unknown {
    const state = this.#state;
    // A closed scope has an empty table, so the warm path needs no check of its own.
    const recipe = this.#creation === undefined ? state.table.get(key) : undefined;
    if (recipe !== undefined && recipe.ready === true) return recipe.value;
    try {
      return resolve(recipe ?? required(this.#open(key), key), state, state, args);
    } catch (error) {
      throw surfaced(error, state);
    }
  }

  getOptional(key: Key, ...args: unknown[]): unknown {
    return this.has(key) ? this.get(key, ...args) : undefined;
  }

  getAll(key: Key): unknown[] {
    const state = this.#open(key);
    try {
      return resolveAll(state.layout.findAll(key), state, state);
    } catch (error) {
      throw surfaced(error, state);
    }
  }

  has(key: Key): boolean {
    const state = this.#open(key);
    const recipe = state.layout.find(key);
    return !!recipe && isPresent(recipe, state);
  }

  async getAsync(key: Key, ...args: unknown[]): Promise<unknown> {
    const state = this.#state;
    // The key may be on its way. A definition's own look-up does not wait, as the load may be waiting for it.
    for (const load of this.#creation ? [] : state.runtime.loads) {
      if (!this.#open(key).layout.find(key)) await load.catch(ignore);
    }
    try {
      return (await resolveAsync(required(this.#open(key), key), state, state, args, this.#creation))[0];
    } catch (error) {
      throw surfaced(error, state);
    }
  }

  async getAllAsync(key: Key): Promise<unknown[]> {
    const state = this.#state;
    const { loads, changing } = state.runtime;
    for (const load of this.#creation || changing ? [] : [...loads]) await load.catch(ignore);
    try {
      return await resolveAllAsync(this.#open(key).layout.findAll(key), state, state, this.#creation);
    } catch (error) {
      throw surfaced(error, state);
    }
  }

  createScope(kind: ScopeKind, options?: OpeningOptions): Handle {
    const parent = this.#open();
    const { runtime } = parent;
    const id = options?.id;
    if (tagOf(kind) !== 'scope')
      throw new QuoinError('INVALID_KEY', 'createScope() needs a kind from defineScope().');
    if (kind.parent !== parent.kind) {
      throw new QuoinError(
        'WRONG_PARENT',
        `Open ${placeName(kind)} on ${placeName(kind.parent)}, not on ${placeName(parent.kind)}.`,
      );
    }
    if (id !== undefined && runtime.scopesById.has(id)) {
      throw new QuoinError(
        'DUPLICATE_SCOPE',
        `A scope with the id "${id}" is open. Close it, or use getScope().`,
      );
    }
    const state = new ScopeState(runtime, kind, parent, id);
    const scope = new Handle(state);
    state.rethrow = options?.rethrow ?? parent.rethrow;
    // Others will ask a scope that has an id, or scopes under it. The rest are spared the cost of a context.
    if (options?.detached) {
      state.detached = true;
      state.context = state.root.context;
    } else if (id !== undefined || state.layout.encloses) state.context = captureContext();
    if (id !== undefined) runtime.scopesById.set(id, state);
    runtime.emit?.({ type: 'scope-opened', scope: state.handle as Scope });
    return scope;
  }

  supply(key: Key, value: unknown): this {
    const state = this.#open();
    let recipe = state.table.get(key) ?? state.layout.find(key);
    while (recipe?.inner) recipe = recipe.inner;
    if (recipe?.node.lifetime !== 'supplied' || recipe.kind !== state.kind || isBuilt(recipe, state)) {
      throw new QuoinError(
        'CANNOT_SUPPLY',
        `${keyName(key)} must be declared with supplied() in ${placeName(state.kind)}, and supplied only once.`,
      );
    }
    keep(recipe, state, value);
    return this;
  }

  linkTo(scope: Handle): this {
    link(this.#open(), #state in Object(scope) ? scope.#open() : undefined);
    return this;
  }

  async unlink(scope: Handle): Promise<void> {
    return unlink(this.#open(), #state in Object(scope) ? scope.#state : undefined);
  }

  get kind(): ScopeKind | undefined {
    return this.#state.kind;
  }

  get id(): string | undefined {
    return this.#state.id;
  }

  get parent(): Scope | Container | undefined {
    return this.#state.parent?.handle;
  }

  /** The container itself, for features that keep something for each. */
  get root(): Scope | Container {
    return this.#state.root.handle;
  }

  get awaitsOutcome(): boolean {
    return !!this.#state.finishers?.length;
  }

  get closed(): boolean {
    return !!this.#state.closing;
  }

  get signal(): AbortSignal | undefined {
    const state = this.#state;
    if (!state.abort && typeof AbortController === 'function') {
      state.abort = new AbortController();
      if (state.closing) state.abort.abort();
    }
    return state.abort?.signal;
  }

  onClose(callback: () => unknown): void {
    this.#open().addCloser(undefined, callback);
  }

  finish(outcome: Outcome): Outcome | Promise<Outcome> {
    const state = this.#state;
    // Closing has told the hooks otherwise, and the caller must not report a success.
    if (state.closing && state.finishers && outcome.ok) return { ok: false, error: closedError(state) };
    return state.finishers?.length && !state.closing ? finish(state, outcome) : outcome;
  }

  close(options?: CloseOptions): Promise<void> {
    const timeoutMs = options?.timeoutMs;
    return timeoutMs === undefined ? close(this.#state) : closeWithin(this.#state, timeoutMs);
  }

  /** The state, if it may be used. A creation under way may go on using it while it closes. */
  #open(key?: Key): ScopeState {
    const state = this.#state;
    const creation = this.#creation;
    const asker = creation?.waiters ? creation.recipe : state.asker;
    if (state.closing && !(key && asker && !state.ended)) throw closedError(state, key);
    if (key) asker?.asked?.add(key);
    return state;
  }
}

/** Lets `await using` close a scope. Done for each container, as a polyfill may arrive after this file. */
export function makeDisposable(): void {
  (Handle.prototype as unknown as Record<symbol, unknown>)[asyncDisposeSymbol()] ??= function (this: Handle) {
    return this.close();
  };
}

/** Builds a node of a graph of the same modules, though no key may lead to it, as for a private one. */
export function buildNode(
  scope: Scope | Container,
  { index }: GraphNode,
  args: readonly unknown[],
): Promise<unknown> {
  const state = stateOf(scope as unknown as Handle);
  return resolveAsync(state.runtime.plan.recipes[index] as Recipe, state, state, args);
}

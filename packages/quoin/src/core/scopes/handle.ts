import { keyName, QuoinError } from '../errors/quoin-error';
import { tagOf } from '../keys/keys';
import { placeName } from '../keys/scope-kind';
import type { Plan } from '../plan/plan';
import type { Recipe } from '../plan/recipe';
import type { CloseOptions, Container, Outcome, Scope, ScopeOptions } from '../types/container';
import type { Key } from '../types/ids';
import type { ScopeKind } from '../types/scope-kind';
import { close } from './close';
import { finish } from './finish';
import { keep } from './keep';
import { closedError, isBuilt, isPresent, lacks, required, surfaced } from './lookup';
import { resolve, resolveAll, resolveAllLater, resolveLater } from './resolve';
import { ScopeState, type Creation } from './state';

/** What users hold of a scope; the container extends it. `Scope` documents its members. */
export class Handle {
  readonly #state: ScopeState;
  /** Set on the `Resolver` of an async definition. */
  readonly #creation: Creation | undefined;

  /** The state behind a handle of this copy of quoin. */
  static stateOf(handle: Handle): ScopeState;
  static stateOf(handle: unknown): ScopeState | undefined;
  static stateOf(handle: unknown): ScopeState | undefined {
    return #state in Object(handle) ? (handle as Handle).#state : undefined;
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
      return resolve(recipe ?? required(this.#plan(key), state, key), state, state, args);
    } catch (error) {
      throw surfaced(error, state);
    }
  }

  getOptional(key: Key, ...args: unknown[]): unknown {
    return this.has(key) ? this.get(key, ...args) : undefined;
  }

  getAll(key: Key): unknown[] {
    const state = this.#state;
    try {
      return resolveAll(this.#plan(key).findAll(key, state.kind), state, state);
    } catch (error) {
      throw surfaced(error, state);
    }
  }

  has(key: Key): boolean {
    const state = this.#state;
    const recipe = this.#plan(key).find(key, state.kind);
    return !!recipe && isPresent(recipe, state);
  }

  async getAsync(key: Key, ...args: unknown[]): Promise<unknown> {
    const state = this.#state;
    try {
      return (
        await resolveLater(required(this.#plan(key), state, key), state, state, args, this.#creation)
      )[0];
    } catch (error) {
      throw surfaced(error, state);
    }
  }

  async getAllAsync(key: Key): Promise<unknown[]> {
    const state = this.#state;
    try {
      return await resolveAllLater(this.#plan(key).findAll(key, state.kind), state, state, this.#creation);
    } catch (error) {
      throw surfaced(error, state);
    }
  }

  createScope(kind: ScopeKind, options?: ScopeOptions): Handle {
    const parent = open(this.#state);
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
    // With an id they are copied, as the caller may change the object for its next scope.
    const state = new ScopeState(runtime, kind, parent, id === undefined ? options : { ...options, id });
    if (id !== undefined) runtime.scopesById.set(id, state);
    return new runtime.Handle(state) as Handle;
  }

  /** Whether `supply` would take a value for `key`. */
  canSupply(key: Key): boolean {
    return !!this.#unsupplied(key);
  }

  supply(key: Key, value: unknown): this {
    const recipe = this.#unsupplied(key);
    if (!recipe) {
      throw new QuoinError(
        'CANNOT_SUPPLY',
        `${keyName(key)} must be declared with supplied() in ${placeName(this.kind)}, and supplied only once.`,
      );
    }
    keep(recipe, this.#state, value);
    return this;
  }

  linkTo(_scope: Handle): this {
    lacks('links');
  }

  unlink(_scope: Handle): Promise<void> {
    lacks('links');
  }

  get kind(): ScopeKind | undefined {
    return this.#state.kind;
  }

  get id(): string | undefined {
    return this.#state.options?.id;
  }

  get parent(): Scope | Container | undefined {
    return this.#state.parent?.handle;
  }

  /** The container itself, for features that keep something for each. */
  get root(): Scope | Container {
    return this.#state.root.handle;
  }

  /** The scope itself, also from the `Resolver` of an async definition. */
  get self(): Scope | Container {
    return this.#state.handle;
  }

  /** Keeps Vue from wrapping a scope in a proxy, through which its private members could not be reached. */
  get __v_skip(): boolean {
    return true;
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
    open(this.#state).addCloser(undefined, callback);
  }

  finish(outcome: Outcome): Outcome | Promise<Outcome> {
    const state = this.#state;
    return state.finishers ? finish(state, outcome) : outcome;
  }

  close(options?: CloseOptions): Promise<void> {
    return options?.timeoutMs === undefined ? close(this.#state) : lacks('timeoutMs');
  }

  #unsupplied(key: Key): Recipe | false {
    const state = open(this.#state);
    let recipe = state.table.get(key) ?? state.runtime.plan.find(key, state.kind);
    while (recipe?.inner) recipe = recipe.inner;
    return (
      recipe?.node.lifetime === 'supplied' && recipe.kind === state.kind && !isBuilt(recipe, state) && recipe
    );
  }

  /** The plan to look `key` up in, if the scope may be used. A creation under way may use it while it closes. */
  #plan(key: Key): Plan {
    const state = this.#state;
    const { runtime } = state;
    const asker = this.#creation?.waiters ? this.#creation : runtime.asker;
    if (state.closing && (asker?.scope !== state || state.ended)) throw closedError(state, key);
    if (asker?.scope !== state) return runtime.plan;
    asker.recipe.asked?.add(key);
    return runtime.planFor?.(asker.recipe) ?? runtime.plan;
  }
}

/** `scope`, if it is open. */
export function open(scope: ScopeState): ScopeState {
  if (scope.closing) throw closedError(scope);
  return scope;
}

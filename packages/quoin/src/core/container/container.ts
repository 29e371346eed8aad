import { QuoinError } from '../errors/quoin-error';
import { parseProperty } from '../graph/properties';
import { edgesOf } from '../plan/link';
import type { Plan } from '../plan/plan';
import type { Recipe } from '../plan/recipe';
import { asyncDisposeSymbol } from '../scopes/disposal';
import { Handle, open } from '../scopes/handle';
import { closeWith, markOwned } from '../scopes/keep';
import { ScopeState, type Runtime } from '../scopes/state';
import type { Container, Scope } from '../types/container';
import type { Module } from '../types/modules';
import type { ContainerOptions } from '../types/options';
import type { PropertyOptions } from '../types/property';
import { start } from './start';

/** The root scope of a new container, with what its `layers` add to the runtime. */
export function createRoot(plan: Plan, options: ContainerOptions, layers?: Partial<Runtime>): ScopeState {
  // Lets `await using` close a scope. Done for each container, as a polyfill may arrive after this file.
  (Handle.prototype as unknown as Record<symbol, unknown>)[asyncDisposeSymbol()] ??= function (this: Handle) {
    return this.close();
  };
  return new ScopeState({
    plan,
    options,
    Handle,
    owned: new WeakSet(),
    scopesById: new Map(),
    asker: undefined,
    starting: 0,
    sequence: 0,
    ...layers,
  });
}

/** Takes in a given value. It exists whether or not it is asked for, so its hook runs either way, once. */
export function receive(root: ScopeState, recipe: Recipe): void {
  markOwned(root, recipe.value);
  // One definition may be in several kinds of scope, or come back when its override is unloaded.
  const isOpen = (): unknown => root.closers?.some((closer) => closer.recipe?.node.spec === recipe.node.spec);
  if (recipe.onClose && !isOpen()) closeWith(recipe, root, recipe.value);
}

/** Takes in the values of a new container. */
export function receiveAll(root: ScopeState): void {
  const { plan } = root.runtime;
  plan.graph.nodes.forEach((node) => node.lifetime === 'value' && receive(root, plan.recipeOf(node)));
}

/** Refuses a change to a property that a `choose` has read. */
export function refuseChoice({ graph }: Plan, name: string, value: unknown): void {
  if (graph.choices.has(name) && String(value) !== graph.choices.get(name)) {
    throw new QuoinError('INVALID_PROPERTY', `Property "${name}" has chosen a module, so it cannot change.`);
  }
}

/** The root scope, and what only it can do. `MiniContainer` documents its members. */
export class ContainerHandle extends Handle {
  get modules(): readonly Module[] {
    return Handle.stateOf(this).runtime.plan.modules;
  }

  async start(): Promise<void> {
    return start(open(Handle.stateOf(this)));
  }

  getScope(id: string): Scope | Container | undefined {
    return this.#runtime().scopesById.get(id)?.handle;
  }

  getProperty(name: string, options?: PropertyOptions): unknown {
    const { asker, plan, planFor } = this.#runtime();
    const raw = ((asker && planFor?.(asker.recipe)) ?? plan).properties.get(name);
    return options ? parseProperty(name, raw, options) : raw;
  }

  setProperty(name: string, value: unknown): void {
    const { plan } = this.#runtime();
    refuseChoice(plan, name, value);
    plan
      .all()
      .flatMap((recipe) => edgesOf(plan, recipe))
      .filter(({ marker }) => marker?.name === name)
      // All are parsed before any is set.
      .map(
        (one) => [one, { value: parseProperty(name, value, one.marker?.options), fault: undefined }] as const,
      )
      .forEach(([one, parsed]) => Object.assign(one, parsed));
    plan.properties.set(name, value);
  }

  #runtime(): Runtime {
    return open(Handle.stateOf(this)).runtime;
  }
}

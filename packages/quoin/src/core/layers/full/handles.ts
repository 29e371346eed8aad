// What users hold of the full container and its scopes: the kernel's handles, with the members that layers add.
import { ContainerHandle } from '../../container/container';
import { start } from '../../container/start';
import type { Recipe } from '../../plan/recipe';
import { Handle, open } from '../../scopes/handle';
import { ignore, type Runtime, type ScopeState } from '../../scopes/state';
import type { CloseOptions, Outcome } from '../../types/container';
import type { Key } from '../../types/ids';
import type { LazyModule, Module } from '../../types/modules';
import type { PropertyOptions } from '../../types/property';
import type { Changes, Listener } from '../changes/changes';
import type { Deadlines } from '../deadlines/deadlines';
import type { Warnings } from '../hints/hints';
import type { Links } from '../links/links';

/** The runtime of a full container, which also holds the state of each layer. */
export interface Layered extends Runtime {
  changes: Changes;
  readonly links: Links;
  readonly deadlines: Deadlines;
  readonly warnings: Warnings;
  /** For each scope, the properties that its definitions have read through their `Resolver`. */
  readonly reads: WeakMap<ScopeState, Map<Recipe, Set<string>>>;
  /** The properties that `setProperty` has changed under instances that were built already. */
  readonly touched: Set<string>;
}

export const layersOf = (handle: Handle): Layered => Handle.stateOf(handle).runtime as Layered;

function withLayers(Base: typeof Handle): typeof Handle {
  return class extends Base {
    override getAsync(key: Key, ...args: unknown[]): Promise<unknown> {
      const [load] = this.#loads();
      // The key may be on its way.
      const waits = load && !this.closed && !layersOf(this).plan.find(key, this.kind);
      return waits
        ? load.catch(ignore).then(() => this.getAsync(key, ...args))
        : super.getAsync(key, ...args);
    }

    override getAllAsync(key: Key): Promise<unknown[]> {
      const load = !layersOf(this).changes.changing && this.#loads().pop();
      return load ? load.catch(ignore).then(() => super.getAllAsync(key)) : super.getAllAsync(key);
    }

    override linkTo(scope: Handle): this {
      const other = Handle.stateOf(scope as unknown);
      layersOf(this).links.link(open(Handle.stateOf(this)), other && open(other));
      return this;
    }

    override async unlink(scope: Handle): Promise<void> {
      return layersOf(this).links.unlink(open(Handle.stateOf(this)), Handle.stateOf(scope as unknown));
    }

    override finish(outcome: Outcome): Outcome | Promise<Outcome> {
      if (!this.awaitsOutcome) return super.finish(outcome);
      const state = Handle.stateOf(this);
      const due = state.finishers?.flatMap(({ recipe }) => (recipe?.node.spec.onFinish ? recipe : [])) ?? [];
      const ended = super.finish(outcome);
      if (ended instanceof Promise) void ended.then(() => layersOf(this).warnings.finished(state, due));
      return ended;
    }

    override close(options?: CloseOptions): Promise<void> {
      const timeoutMs = options?.timeoutMs;
      return timeoutMs === undefined
        ? super.close()
        : layersOf(this).deadlines.closeWithin(Handle.stateOf(this), timeoutMs);
    }

    /** What `console.log` shows. It names no instance, and no id, which is often a secret. */
    [Symbol.for('nodejs.util.inspect.custom')](): string {
      const state = Handle.stateOf(this);
      const { modules } = state.runtime.plan;
      const what = this.kind
        ? `Scope "${this.kind.name}"`
        : `Container [${modules.map(({ name }) => name).join(', ')}]`;
      return `${what} (${this.closed ? 'closed' : `open scopes: ${state.children().length}`})`;
    }

    /** The loads under way. A definition's own look-up waits for none, as they may be waiting for it. */
    #loads(): Promise<void>[] {
      const { loads } = layersOf(this).changes;
      return loads.size && this.self === (this as unknown) ? [...loads] : [];
    }
  };
}

export const FullScope: typeof Handle = /* @__PURE__ */ withLayers(Handle);
const LayeredContainer = /* @__PURE__ */ withLayers(ContainerHandle) as typeof ContainerHandle;

/** `Container` documents its members. */
export class FullContainer extends LayeredContainer {
  override async start(): Promise<void> {
    return start(open(Handle.stateOf(this)), (undo) => layersOf(this).changes.enqueue(undo));
  }

  async load(...modules: (Module | LazyModule)[]): Promise<this> {
    await layersOf(this).changes.changeModules(modules, true);
    return this;
  }

  unload(...modules: (Module | LazyModule)[]): Promise<void> {
    return layersOf(this).changes.changeModules(modules, false);
  }

  override getProperty(name: string, options?: PropertyOptions): unknown {
    const { asker, reads } = layersOf(this);
    if (asker) {
      const inScope = reads.get(asker.scope) ?? new Map<Recipe, Set<string>>();
      reads.set(
        asker.scope,
        inScope.set(asker.recipe, (inScope.get(asker.recipe) ?? new Set<string>()).add(name)),
      );
    }
    return super.getProperty(name, options);
  }

  override setProperty(name: string, value: unknown): void {
    const { plan, touched } = layersOf(this);
    const before = plan.properties.get(name);
    super.setProperty(name, value);
    if (before !== value) touched.add(name);
  }

  /** For telling extensions of tasks and services, which may be another copy's. */
  get createdWith(): Runtime['options'] {
    return layersOf(this).options;
  }

  /** For `onChange`, which may be another copy's. */
  get changeListeners(): Set<Listener> {
    return layersOf(this).changes.listeners;
  }
}

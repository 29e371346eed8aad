import type { PropertyOptions } from '../definitions/property';
import { QuoinError } from '../errors/quoin-error';
import { parseProperty } from '../graph/properties';
import { tagOf } from '../keys/keys';
import type { LazyModule } from '../modules/lazy-module';
import type { Module } from '../modules/module';
import { ignore } from '../scopes/evict';
import { Handle } from '../scopes/handle';
import { closedError } from '../scopes/lookup';
import type { ScopeState } from '../scopes/state';
import type { Container, Scope } from '../types/container';
import { change } from './change';
import { start } from './start';

/** The root scope, and what only it can do. `Container` documents its members. */
export class ContainerHandle extends Handle {
  readonly #root: ScopeState;
  readonly #properties: Map<string, unknown>;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(root: ScopeState, properties: Map<string, unknown>) {
    super(root);
    this.#root = root;
    this.#properties = properties;
  }

  get modules(): readonly Module[] {
    return this.#root.runtime.plan.graph.modules;
  }

  async start(): Promise<void> {
    return start(this.#open(), (task) => this.#enqueue(task));
  }

  getScope(id: string): Scope | Container | undefined {
    return this.#open().runtime.scopesById.get(id)?.handle;
  }

  async load(...modules: (Module | LazyModule)[]): Promise<this> {
    await this.#change(modules, (added) => [...this.modules, ...added]);
    return this;
  }

  unload(...modules: (Module | LazyModule)[]): Promise<void> {
    return this.#change(modules, (removed) => {
      const left = [...this.modules];
      for (const module of removed) {
        const at = left.lastIndexOf(module);
        if (at < 0) {
          throw new QuoinError(
            'NOT_LOADED',
            `Module "${module?.name}" is not loaded, or only as an include. Unload what was given to load().`,
          );
        }
        left.splice(at, 1);
      }
      return left;
    });
  }

  getProperty(name: string, options?: PropertyOptions): unknown {
    this.#open();
    const raw = this.#properties.get(name);
    return options ? parseProperty(name, raw, options) : raw;
  }

  setProperty(name: string, value: unknown): void {
    const { graph, recipes } = this.#open().runtime.plan;
    if (graph.choices.has(name) && String(value) !== graph.choices.get(name)) {
      throw new QuoinError(
        'INVALID_PROPERTY',
        `Property "${name}" has chosen a module, so it cannot change.`,
      );
    }
    const inputs = recipes.flatMap((recipe) => recipe.inputs).filter(({ marker }) => marker?.name === name);
    const parsed = inputs.map(({ marker }) => parseProperty(name, value, marker?.options));
    inputs.forEach((input, at) => (input.value = parsed[at]));
    this.#properties.set(name, value);
  }

  /** Imports start at once, side by side; the changes are made one at a time, in the order of the calls. */
  #change(modules: (Module | LazyModule)[], update: (modules: Module[]) => Module[]): Promise<void> {
    const fetched = Promise.all(
      modules.map((module) =>
        tagOf(module) === 'lazy-module' ? (module as LazyModule).fetch() : (module as Module),
      ),
    );
    fetched.catch(ignore);
    const { runtime } = this.#root;
    const changed: Promise<void> = this.#enqueue(async () => {
      try {
        const given = await fetched;
        runtime.loads.delete(changed);
        runtime.changing = true;
        await change(this.#open(), update(given), this.#properties);
      } finally {
        runtime.loads.delete(changed);
        runtime.changing = false;
      }
    });
    runtime.loads.add(changed);
    return changed;
  }

  #enqueue<T>(task: () => Promise<T>): Promise<T> {
    const result = this.#queue.then(task);
    this.#queue = result.catch(ignore);
    return result;
  }

  #open(): ScopeState {
    if (this.closed) throw closedError(this.#root);
    return this.#root;
  }
}

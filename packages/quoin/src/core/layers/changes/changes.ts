// Changing the plan of a running container, one change at a time, all or nothing.
import { receive } from '../../container/container';
import { buildEager } from '../../container/start';
import { log } from '../../errors/log';
import { messageOf, QuoinError } from '../../errors/quoin-error';
import { tagOf } from '../../keys/keys';
import type { Plan } from '../../plan/plan';
import type { Recipe } from '../../plan/recipe';
import { reportFailures } from '../../scopes/close';
import { under } from '../../scopes/evict';
import { open } from '../../scopes/handle';
import { ignore, NO_TABLE, type Failure, type ScopeState } from '../../scopes/state';
import type { LazyModule, Module } from '../../types/modules';
import { checkedPlan } from '../check/checked-plan';
import { assertSound } from '../check/problems';
import type { Links } from '../links/links';
import { carryOver } from './carry-over';
import { keepUnfinished, Retirement } from './retirement';

/** Told that the plan `gone` has given way to `plan`. */
export type Listener = (cause: 'modules' | 'properties', gone: Plan, plan: Plan) => unknown;

/** The recipes of `plan` that `other` lacks. */
export function onlyIn(plan: Plan, other: Plan): Recipe[] {
  const shared = new Set(other.all());
  return plan.all().filter((recipe) => !shared.has(recipe));
}

export class Changes {
  /** The changes of modules that are not yet in force, oldest first. */
  readonly loads = new Set<Promise<void>>();
  /** Whether a change of modules is running `create`s and hooks. */
  changing = false;
  readonly listeners = new Set<Listener>();
  readonly #root: ScopeState;
  readonly #retirement: Retirement;
  readonly #externals: Module | undefined;
  readonly #prepare: (plan: Plan) => void;
  #queue: Promise<unknown> = Promise.resolve();

  /** `prepare` readies a plan for the other layers. */
  constructor(root: ScopeState, links: Links, externals: Module | undefined, prepare: (plan: Plan) => void) {
    this.#root = root;
    this.#retirement = new Retirement(root, links);
    this.#externals = externals;
    this.#prepare = prepare;
  }

  enqueue<T>(task: () => Promise<T>): Promise<T> {
    const result = this.#queue.then(task);
    this.#queue = result.catch(ignore);
    return result;
  }

  /** Imports start at once, side by side; the changes are made one at a time, in the order of the calls. */
  changeModules(modules: (Module | LazyModule)[], adding: boolean): Promise<void> {
    const fetched = Promise.all(
      modules.map((module) =>
        tagOf(module) === 'lazy-module' ? (module as LazyModule).fetch() : (module as Module),
      ),
    );
    fetched.catch(ignore);
    const changed: Promise<void> = this.enqueue(async () => {
      try {
        const given = await fetched;
        this.loads.delete(changed);
        this.changing = true;
        const loaded = open(this.#root).runtime.plan.modules;
        await this.#change(adding ? [...loaded, ...given] : without(loaded, given));
      } finally {
        this.loads.delete(changed);
        this.changing = false;
      }
    });
    this.loads.add(changed);
    return changed;
  }

  /** The checked plan of `modules` and `properties`, which has what it can of the one in force, but for `changed`. */
  next(modules: readonly Module[], properties: Map<string, unknown>, changed?: readonly Recipe[]): Plan {
    const { options, plan: old } = this.#root.runtime;
    const next = checkedPlan({ ...options, modules }, properties, this.#externals);
    assertSound(next.graph.problems);
    for (const warning of next.graph.warnings)
      if (!old.graph.warnings.includes(warning)) log(options, 'warn', warning);
    carryOver(old, next, this.#retirement.retiring, changed);
    this.#prepare(next);
    return next;
  }

  /** Makes `plan` the one in force, in the container and every open scope. */
  activate(plan: Plan): void {
    const root = this.#root;
    const scopes = under(root);
    for (const recipe of onlyIn(plan, root.runtime.plan))
      if (recipe.node.lifetime === 'value') receive(root, recipe);
    keepUnfinished(scopes, plan);
    root.runtime.plan = plan;
    for (const scope of scopes) if (scope.table !== NO_TABLE) scope.table = plan.layout(scope.kind).table;
  }

  /** Tells the listeners that `gone` is no longer in force, and waits for them. */
  async announce(cause: Parameters<Listener>[0], gone: Plan): Promise<void> {
    const { plan, options } = this.#root.runtime;
    const tell = async (listener: Listener): Promise<unknown> => listener(cause, gone, plan);
    const note = (error: unknown): void =>
      log(options, 'error', `A listener of onChange() threw: ${messageOf(error)}`);
    await Promise.all([...this.listeners].map((listener) => tell(listener).catch(note)));
  }

  /** Closes the instances of the recipes that `gone` has and the plan in force lacks. No work has an `unseen` one's. */
  retire(gone: Plan, unseen?: true): Promise<Failure[]> {
    const { plan } = this.#root.runtime;
    const stale = new Set([...onlyIn(gone, plan), ...unlistedValues(this.#root)]);
    // A given value cannot be built again, so it stays open for as long as its module is loaded.
    return this.#retirement.retire(
      stale,
      ({ recipe }) => !!recipe && stale.has(recipe) && !isListedValue(this.#root, recipe),
      unseen,
    );
  }

  /** What goes is closed last, after the new eager definitions have started: until then the change may be undone. */
  async #change(modules: readonly Module[]): Promise<void> {
    const root = this.#root;
    const { options, plan: old } = root.runtime;
    const next = this.next(modules, old.properties);
    const before = new Set(root.closers);
    this.activate(next);
    await buildEager(root, onlyIn(next, old), async () => {
      this.activate(old);
      // The given values of a refused module are still the caller's.
      root.closers &&= root.closers.filter(
        (closer) => before.has(closer) || closer.recipe?.node.lifetime !== 'value',
      );
      await this.announce('modules', next);
      return this.retire(next);
    });
    log(options, 'info', `The modules are now: ${modules.map(({ name }) => name).join(', ')}`);
    await this.announce('modules', old);
    reportFailures(await this.retire(old));
  }
}

function isListedValue({ runtime }: ScopeState, { node }: Recipe): boolean {
  return node.lifetime === 'value' && runtime.plan.graph.listed.some(({ spec }) => spec === node.spec);
}

/** The given values that are still open, though their modules have gone. */
function unlistedValues(root: ScopeState): Recipe[] {
  return (root.closers ?? []).flatMap(({ recipe }) =>
    recipe?.node.lifetime === 'value' && !isListedValue(root, recipe) ? recipe : [],
  );
}

function without(loaded: readonly Module[], removed: readonly Module[]): Module[] {
  const left = [...loaded];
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
}

import { refuseChoice } from '../../container/container';
import { logFailures } from '../../container/start';
import { log } from '../../errors/log';
import { QuoinError } from '../../errors/quoin-error';
import { mergeProperties, parseProperty, type PropertyTable } from '../../graph/properties';
import { edgesOf } from '../../plan/link';
import type { Plan } from '../../plan/plan';
import type { Recipe } from '../../plan/recipe';
import { usedBy, withDependents } from '../../plan/relations';
import { reportFailures } from '../../scopes/close';
import { under, workOn } from '../../scopes/evict';
import { Handle, open } from '../../scopes/handle';
import { isBuilt, lacks } from '../../scopes/lookup';
import { NO_ARGS, resolveLater } from '../../scopes/resolve';
import type { ScopeState } from '../../scopes/state';
import { reach } from '../../support/walk';
import type { Container } from '../../types/container';
import type { Properties } from '../../types/options';
import type { PropertyOptions } from '../../types/property';
import { onlyIn } from '../changes/changes';
import { heirOf, isWork, unfinishedIn } from '../changes/retirement';
import type { Layered } from './handles';

/** One attempt to put new properties in force. */
class Rotation {
  readonly next: Plan;
  readonly #root: ScopeState;
  readonly #layers: Layered;
  readonly #old: Plan;
  readonly #names: ReadonlySet<string>;
  /** The recipes that have a changed property in their `deps`. */
  readonly #declaring: Recipe[];
  /** For each recipe that goes, the one in its place. */
  readonly #heirs = new Map<Recipe, Recipe>();

  constructor(root: ScopeState, properties: Map<string, unknown>, names: ReadonlySet<string>) {
    const layers = (this.#layers = root.runtime as Layered);
    const old = (this.#old = layers.plan);
    this.#root = root;
    this.#names = names;
    this.#declaring = old
      .all()
      .filter((recipe) => edgesOf(old, recipe).some(({ marker }) => names.has(marker?.name as string)));
    const readers = under(root).flatMap((scope) => this.#readersIn(scope));
    this.next = layers.changes.next(old.modules, properties, [...this.#declaring, ...readers]);
    // The modules are the same, so the two graphs number their nodes alike.
    for (const node of old.graph.nodes) {
      const [before, after] = [old.recipeOf(node), this.next.recipeOf(node)];
      if (before !== after) this.#heirs.set(before, after);
    }
  }

  /** Builds anew, out of sight of every look-up, what had been built from the changed properties. */
  async build(): Promise<void> {
    let due = under(this.#root).flatMap((scope) => this.#builtIn(scope).map((recipe) => ({ recipe, scope })));
    // What a `Resolver` or a `lazy` gets may be async, and is not known beforehand. So those wait for a later round.
    while (due.length) {
      const failed = new Map<(typeof due)[number], unknown>();
      await Promise.all(
        due.map((each) =>
          resolveLater(each.recipe, each.scope, each.scope, NO_ARGS).catch(
            (error: unknown) => !each.scope.closing && failed.set(each, error),
          ),
        ),
      );
      for (const error of failed.values()) if ((error as QuoinError).code !== 'NOT_SETTLED') throw error;
      if (failed.size === due.length) throw failed.values().next().value;
      due = [...failed.keys()];
    }
  }

  /** The heirs of what `scope` has built from the changed properties, or is building. */
  #builtIn(scope: ScopeState): Recipe[] {
    const unfinished = new Set(unfinishedIn(scope).map((recipe) => heirOf(recipe, this.#old)));
    return [...this.#affectedIn(scope)].flatMap((old) => {
      const isThere =
        old.kind === scope.kind && !scope.closing && (isBuilt(old, scope) || scope.work?.has(old));
      // Work builds the rest when it asks for it, but a plain `get` could not wait for an async definition.
      const isDue = isThere && !unfinished.has(old) && (!isWork(scope) || old.node.spec.async);
      return (isDue && this.#heirs.get(old)) || [];
    });
  }

  /** Whether, meanwhile, something that was to stay has come to depend on something that goes. */
  isOvertaken(): boolean {
    const stays = (recipe: Recipe): boolean => !this.#heirs.has(recipe);
    return (
      under(this.#root).some((scope) =>
        this.#readersIn(scope).some((recipe) => stays(recipe) && this.#old.recipes.includes(recipe)),
      ) ||
      this.#old
        .all()
        .some((recipe) => recipe.asked && stays(recipe) && !usedBy(this.#old, recipe).every(stays))
    );
  }

  /** In each scope, hands on the instances that are stale only in other scopes, such as another tenant's. */
  handOn(): void {
    for (const scope of under(this.#root)) {
      const affected = this.#affectedIn(scope);
      const reads = this.#layers.reads.get(scope);
      const keptAs = (old: Recipe | undefined): Recipe | undefined =>
        old && !affected.has(old) ? this.#heirs.get(old) : undefined;
      for (const old of this.#heirs.keys()) {
        const heir = keptAs(old);
        if (!heir || old.kind !== scope.kind || !isBuilt(old, scope) || isBuilt(heir, scope)) continue;
        if (old.slot < 0) Object.assign(heir, { ready: true, value: old.value });
        else scope.slots[heir.slot] = scope.slots[old.slot];
        old.asked?.forEach((key) => heir.asked?.add(key));
        const names = reads?.get(old);
        if (names) reads?.set(heir, names);
      }
      for (const closer of scope.closers ?? []) closer.recipe = keptAs(closer.recipe) ?? closer.recipe;
    }
  }

  /** Forgets the properties that recipes out of force have read. */
  forgetReads(): void {
    const inForce = new Set(this.#layers.plan.all());
    for (const scope of under(this.#root)) {
      const reads = this.#layers.reads.get(scope);
      reads?.forEach((_, recipe) => inForce.has(recipe) || reads.delete(recipe));
    }
  }

  /** The recipes that have read a changed property through their `Resolver` in `scope`. */
  #readersIn(scope: ScopeState): Recipe[] {
    const reads = [...(this.#layers.reads.get(scope) ?? [])];
    return reads.flatMap(([recipe, read]) => ([...read].some((name) => this.#names.has(name)) ? recipe : []));
  }

  #everywhere: Set<Recipe> | undefined;

  /** The recipes whose instances, as `scope` sees them, depend on a changed property. */
  #affectedIn(scope: ScopeState): Set<Recipe> {
    const readers = reach([scope], (each) => this.#layers.links.seenBy(each)).flatMap((each) =>
      this.#readersIn(each),
    );
    return readers.length
      ? withDependents(this.#old, [...this.#declaring, ...readers])
      : (this.#everywhere ??= withDependents(this.#old, this.#declaring));
  }
}

/** The names that something has asked for, and that a variable may therefore set under another spelling. */
function namesRead(root: ScopeState): string[] {
  const { plan, reads } = root.runtime as Layered;
  return [
    ...plan.graph.choices.keys(),
    ...plan.all().flatMap((recipe) => edgesOf(plan, recipe).flatMap(({ marker }) => marker?.name ?? [])),
    ...under(root).flatMap((scope) => [...(reads.get(scope)?.values() ?? [])].flatMap((names) => [...names])),
  ];
}

/** Has tenancy, which keeps its list among the properties, refuse a bad value of a tenant that is not open. */
function checkTenants(properties: PropertyTable): void {
  const list = properties.get(Symbol.for('quoin.tenants') as never) as
    { check(source: object): void } | undefined;
  list?.check({
    getProperty: (name: string, options?: PropertyOptions) =>
      options ? parseProperty(name, properties.get(name), options) : properties.get(name),
  });
}

async function rotate(root: ScopeState, sources: readonly Properties[]): Promise<void> {
  const layers = root.runtime as Layered;
  const { changes, touched } = layers;
  for (;;) {
    const old = open(root).runtime.plan;
    const before = new Map(old.properties);
    const given = mergeProperties(sources);
    const after = mergeProperties(sources, old.properties);
    // A name that no source gives a value, but one has as `undefined`, is unset.
    const named = sources.flatMap(Object.keys);
    for (const name of named) if (given.get(name) === undefined) after.set(name, undefined);
    after.declare?.(old.modules, (warning) => log(layers.options, 'warn', warning));
    const names = new Set(
      [...named, ...(after.declare ? namesRead(root) : [])].filter(
        (name) =>
          !Object.is(old.properties.get(name), after.get(name)) ||
          (touched.has(name) && (named.includes(name) || given.get(name) !== undefined)),
      ),
    );
    if (!names.size) return;
    names.forEach((name) => refuseChoice(old, name, after.get(name)));
    checkTenants(after);

    const rotation = new Rotation(root, after, names);
    const { next } = rotation;
    const fresh = new Set(onlyIn(next, old));
    const discard = async (): Promise<void> => {
      // What is still on its way must go on seeing its own plan.
      for (let work; (work = workOn(under(root), fresh));) await work;
      delete layers.planFor;
      logFailures(root, await changes.retire(next, true));
      rotation.forgetReads();
    };
    layers.planFor = (asker) => (fresh.has(asker) ? next : undefined);
    try {
      await rotation.build();
      open(root);
    } catch (error) {
      await discard();
      throw error;
    }
    const wasSet = [...old.properties].some(([name, value]) => !Object.is(before.get(name), value));
    if (wasSet || rotation.isOvertaken()) {
      await discard();
      continue;
    }

    delete layers.planFor;
    for (const name of names) touched.delete(name);
    rotation.handOn();
    changes.activate(next);
    rotation.forgetReads();
    await changes.announce('properties', old);
    return reportFailures(await changes.retire(old));
  }
}

/**
 * Changes properties, and rebuilds everything that depends on them. It builds the new instances first, so if
 * that fails or a value is refused, nothing changes. It then restarts the services that depend on them. The
 * old instances close once no request or job can still be using them.
 *
 * @example
 * ```ts
 * import { createContainer, defineModule, property, reconfigure, single } from 'quoin';
 *
 * class Pool {
 *   constructor(readonly password: string) {}
 * }
 *
 * const database = defineModule('database', [single(Pool, [property('db.password')])]);
 * const container = createContainer({ modules: [database], properties: { 'db.password': 'old' } });
 *
 * await reconfigure(container, { 'db.password': 'new' });
 * ```
 */
export async function reconfigure(
  container: Container,
  properties: Properties | readonly Properties[],
): Promise<void> {
  const root = Handle.stateOf(container as unknown)?.root;
  if (!root) {
    throw new QuoinError(
      'INVALID_OPTIONS',
      'reconfigure() needs a container made by the same copy of quoin as itself.',
    );
  }
  const sources = [properties].flat();
  return ((root.runtime as Partial<Layered>).changes ?? lacks('reconfigure')).enqueue(() =>
    rotate(root, sources),
  );
}

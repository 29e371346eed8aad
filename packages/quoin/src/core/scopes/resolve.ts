// Building an instance: a few plain functions over recipes of one shape, so that the engine sees one target at
// each call and can inline it. They compare with `true` and `undefined` outright, because a test for truthiness
// costs several branches, which shows at this scale.
//
// `scope` is where dependencies are found. `holder` is the scope that asked, and closes a factory's instance if
// it has `.onClose`: a root factory used by a request must not pile up in the container. `consumer` is the
// definition that the instance is for.
import { cycle } from '../errors/failure';
import { keyName, QuoinError } from '../errors/quoin-error';
import type { Fault } from '../graph/graph';
import { edgesOf, link, type Linking } from '../plan/link';
import type { Edge, Recipe } from '../plan/recipe';
import { keep, UNDEFINED } from './keep';
import { failureOf, isPresent, ownerOf } from './lookup';
import { NO_TABLE, type Args, type Build, type Creation, type ScopeState } from './state';

export const NO_ARGS: Args = [];

/** The code of one form of dependency, such as `lazy` or `all`. */
export interface Form extends Linking {
  readonly read: typeof read;
}

/**
 * The instance of a recipe, once it is there. It is boxed, as a promise would take an instance that has a `then` for
 * one of its own. `waiter` is the creation that asks, if any.
 */
export type Later = (
  recipe: Recipe,
  from: ScopeState,
  holder: ScopeState,
  args: Args,
  waiter?: Creation,
  consumer?: Recipe,
) => Promise<[instance: unknown]>;

type Constructor = new (...args: unknown[]) => unknown;

/** The instance of `recipe`, built if need be. Small enough to be inlined wherever it is called. */
export function resolve(
  recipe: Recipe,
  from: ScopeState,
  holder: ScopeState,
  args: Args,
  consumer?: Recipe,
): unknown {
  if (recipe.ready === true) return recipe.value;
  // The commonest factory needs no search for its scope, and no keeping.
  return recipe.loose === true && recipe.direct !== undefined && recipe.wired === undefined
    ? constructDirectly(recipe, recipe.direct, from.root, holder)
    : resolveInOwner(recipe, from, holder, args, consumer);
}

function resolveInOwner(
  recipe: Recipe,
  from: ScopeState,
  holder: ScopeState,
  args: Args,
  consumer?: Recipe,
): unknown {
  const scope = recipe.kind === from.kind ? from : ownerOf(recipe, from, true);
  const wired = recipe.wired as Build | undefined;
  if (recipe.shared === true) {
    const kept = recipe.slot < 0 ? undefined : scope.slots[recipe.slot];
    if (kept !== undefined) return kept === UNDEFINED ? undefined : kept;
    if (scope.enter !== undefined) return scope.enter(wired ?? build, recipe, args);
    holder = scope;
  }
  return wired === undefined
    ? build(recipe, scope, holder, args, consumer)
    : wired(recipe, scope, holder, args, consumer);
}

/** Makes a new instance of `recipe` in the scope that owns it, and keeps it. */
export const build: Build = (recipe, scope, holder, args, consumer) => {
  if (recipe.needs === undefined) link(scope.runtime.plan, recipe);
  const { direct } = recipe;
  if (direct !== undefined) return keep(recipe, holder, constructDirectly(recipe, direct, scope, holder));
  refuse(recipe, scope, args);
  return keep(recipe, holder, construct(recipe, scope, holder, args, consumer, []));
};

/**
 * Calls the constructor or `create` of `recipe`, and notes what that asks of its `Resolver`. An asynchronous creation
 * brings the `values` of its edges. Those that are not there are read here.
 */
export function construct(
  recipe: Recipe,
  scope: ScopeState,
  holder: ScopeState,
  args: Args,
  consumer: Recipe | undefined,
  values: unknown[],
): unknown {
  const { busy, create, key, pack, asked } = recipe;
  const { runtime, table } = scope;
  const { asker } = runtime;
  const edges = recipe.edges ?? (values.length ? [] : edgesOf(runtime.plan, recipe));
  recipe.busy = scope.serial;
  try {
    while (values.length < edges.length)
      values.push(read(edges[values.length] as Edge, recipe, scope, holder, args, consumer));
    const given = pack ? pack(values) : values;
    const call = (): unknown => (create ? create(...given) : new (key as Constructor)(...given));
    if (asked) {
      runtime.asker = { recipe, scope };
      scope.table = NO_TABLE;
    }
    return runtime.watch ? runtime.watch('built', recipe, scope, call, holder) : call();
  } catch (error) {
    throw failureOf(error, recipe, scope, values);
  } finally {
    recipe.busy = busy;
    runtime.asker = asker;
    if (asked && !scope.closing) scope.table = table;
  }
}

/** `construct` written out for a few plain keys, which spares an array and a spread. */
function constructDirectly(
  recipe: Recipe,
  direct: readonly Recipe[],
  scope: ScopeState,
  holder: ScopeState,
): unknown {
  const { busy, create } = recipe;
  if (busy === scope.serial) refuse(recipe, scope, NO_ARGS);
  const Class = recipe.key as Constructor;
  let a, b, c, d, e, f, g, h;
  recipe.busy = scope.serial;
  // prettier-ignore
  try {
    const count = direct.length;
    if (count === 0) return create !== undefined ? create() : new Class();
    a = resolve(direct[0] as Recipe, scope, holder, NO_ARGS, recipe);
    if (count === 1) return create !== undefined ? create(a) : new Class(a);
    b = resolve(direct[1] as Recipe, scope, holder, NO_ARGS, recipe);
    if (count === 2) return create !== undefined ? create(a, b) : new Class(a, b);
    c = resolve(direct[2] as Recipe, scope, holder, NO_ARGS, recipe);
    if (count === 3) return create !== undefined ? create(a, b, c) : new Class(a, b, c);
    d = resolve(direct[3] as Recipe, scope, holder, NO_ARGS, recipe);
    if (count === 4) return create !== undefined ? create(a, b, c, d) : new Class(a, b, c, d);
    e = resolve(direct[4] as Recipe, scope, holder, NO_ARGS, recipe);
    if (count === 5) return create !== undefined ? create(a, b, c, d, e) : new Class(a, b, c, d, e);
    f = resolve(direct[5] as Recipe, scope, holder, NO_ARGS, recipe);
    if (count === 6) return create !== undefined ? create(a, b, c, d, e, f) : new Class(a, b, c, d, e, f);
    g = resolve(direct[6] as Recipe, scope, holder, NO_ARGS, recipe);
    if (count === 7) return create !== undefined ? create(a, b, c, d, e, f, g) : new Class(a, b, c, d, e, f, g);
    h = resolve(direct[7] as Recipe, scope, holder, NO_ARGS, recipe);
    return create !== undefined ? create(a, b, c, d, e, f, g, h) : new Class(a, b, c, d, e, f, g, h);
  } catch (error) {
    throw failureOf(error, recipe, scope, [a, b, c, d, e, f, g, h]);
  } finally {
    recipe.busy = busy;
  }
}

/** The words for a definition whose `param`s were not passed. */
export function explainArguments({ key, params }: Recipe): Fault {
  return [
    'MISSING_ARGUMENT',
    `${keyName(key)} takes ${params} argument(s). Pass them to get(), or depend on it through provider().`,
  ];
}

/** Throws if the recipe cannot be built with `args`, or, unless it `mayWait`, not at once. */
export function refuse(recipe: Recipe, scope: ScopeState, args: Args, mayWait?: true): void {
  const { node, params, edges = [] } = recipe;
  const name = keyName(node.key);
  const steps = [node];
  // A factory with arguments may call itself: that is recursion, not a loop.
  if (!mayWait && recipe.busy === scope.serial && (recipe.shared || !params)) throw cycle(steps);
  for (const { fault, key } of edges)
    if (fault) throw new QuoinError(...fault, { steps: key ? [node, { key }] : steps });
  const fault: Fault | false =
    args.length < params
      ? explainArguments(recipe)
      : node.lifetime === 'supplied'
        ? ['NOT_SUPPLIED', `${name} was not supplied. Call scope.supply(${name}, value) first.`]
        : node.spec.async &&
          !mayWait && [
            'NOT_SETTLED',
            `${name} is async and has not settled. Use getAsync(), or for an eager single, await start() first.`,
          ];
  if (fault) throw new QuoinError(...fault, { steps });
}

/** The value of one edge of `recipe`, which is being built with `args`, and perhaps by a `creation`. */
export function read(
  one: Edge,
  recipe: Recipe,
  scope: ScopeState,
  holder: ScopeState,
  args: Args,
  consumer?: Recipe,
  creation?: Creation,
): unknown {
  return one.form === undefined
    ? resolve(one.targets[0] as Recipe, scope, holder, NO_ARGS, recipe)
    : (one.form as Form).read(one, recipe, scope, holder, args, consumer, creation);
}

/** `resolve`, after waiting for what it needs. A graph with no async definition has nothing to wait for. */
export const resolveLater: Later = (recipe, from, holder, args, waiter, consumer) =>
  (from.runtime.plan.graph.form('async') as Later | undefined)?.(
    recipe,
    from,
    holder,
    args,
    waiter,
    consumer,
  ) ?? new Promise((done) => done([resolve(recipe, from, holder, args, consumer)]));

/** Every instance of `recipes` that is there to be had, built side by side. */
export async function resolveAllLater(
  recipes: readonly Recipe[],
  scope: ScopeState,
  holder: ScopeState,
  waiter?: Creation,
  consumer?: Recipe,
): Promise<unknown[]> {
  const present = recipes.filter((recipe) => isPresent(recipe, scope));
  const boxes = present.map((recipe) => resolveLater(recipe, scope, holder, NO_ARGS, waiter, consumer));
  return (await Promise.all(boxes)).map(([instance]) => instance);
}

export function resolveAll(
  recipes: readonly Recipe[],
  scope: ScopeState,
  holder: ScopeState,
  consumer?: Recipe,
): unknown[] {
  const instances = new Array<unknown>(recipes.length);
  let count = 0;
  for (const recipe of recipes) {
    if (recipe.ready === true || isPresent(recipe, scope))
      instances[count++] = resolve(recipe, scope, holder, NO_ARGS, consumer);
  }
  if (count < recipes.length) instances.length = count;
  return instances;
}

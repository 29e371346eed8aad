// Synchronous resolution: a few plain functions over recipes of one shape, so that the engine sees one
// target at each call and can inline it. They compare with `true` and `undefined` outright, because a
// test for truthiness costs several branches, which shows at this scale.
//
// `scope` is where dependencies are found. `holder` is the scope that asked, and closes a factory's
// instance if it has `.onClose`: a root factory used by a request must not pile up in the container.
import { keyName, QuoinError } from '../errors/quoin-error';
import type { Input, Recipe } from '../plan/recipe';
import type { Key } from '../types/ids';
import { enter, isElsewhere } from './context';
import { failureOf } from './hints';
import { closeWithHook, keep, ownerOf, UNDEFINED } from './instances';
import { invoke, type Constructor } from './invoke';
import { closedError, isPresent, required, surfaced } from './lookup';
import { refuse } from './refuse';
import type { ScopeState } from './state';

/** The arguments for a definition's `param`s. */
export type Args = readonly unknown[];
export const NO_ARGS: Args = [];

/**
 * The instance of `recipe`, built if need be. Small enough to be inlined wherever it is called.
 * `consumer` is the definition that it is for. A recipe with `direct` never needs to say so.
 */
export function resolve(
  recipe: Recipe,
  from: ScopeState,
  holder: ScopeState,
  args: Args,
  consumer?: Recipe,
): unknown {
  if (recipe.ready === true) return recipe.value;
  const { shortcut } = recipe;
  if (shortcut === undefined) return resolveInOwner(recipe, from, holder, args, consumer);
  return recipe.wired === undefined
    ? construct(recipe, shortcut, from.root, holder)
    : recipe.wired(from.root as never, holder as never, args);
}

function resolveInOwner(
  recipe: Recipe,
  from: ScopeState,
  holder: ScopeState,
  args: Args,
  consumer?: Recipe,
): unknown {
  const scope = recipe.kind === from.kind ? from : ownerOf(recipe, from);
  if (recipe.slot >= 0) {
    const kept = scope.slots[recipe.slot];
    if (kept !== undefined) return kept === UNDEFINED ? undefined : kept;
  }
  const { shared } = recipe;
  if (shared === true && scope.context !== undefined && isElsewhere(scope) && !scope.runtime.emit) {
    return resolveInContext(recipe, scope, args);
  }
  const home = shared === true ? scope : holder;
  return recipe.wired === undefined
    ? build(recipe, scope, home, args, consumer)
    : recipe.wired(scope as never, home as never, args, consumer);
}

/** Makes a new instance of `recipe` in the scope that owns it, the ordinary way, and keeps it. */
export function build(
  recipe: Recipe,
  scope: ScopeState,
  holder: ScopeState,
  args: Args,
  consumer?: Recipe,
): unknown {
  const { direct } = recipe;
  const instance =
    direct !== undefined
      ? construct(recipe, direct, scope, holder)
      : constructAny(recipe, scope, holder, args, consumer);
  if (recipe.shared === true) keep(recipe, scope, instance);
  else if (recipe.onClose !== undefined) closeWithHook(recipe, holder, instance);
  return instance;
}

/** Apart, so that `resolveInOwner` makes no closure. */
function resolveInContext(recipe: Recipe, scope: ScopeState, args: Args): unknown {
  return enter(scope, () =>
    recipe.wired ? recipe.wired(scope as never, scope as never, args) : build(recipe, scope, scope, args),
  );
}

/** Builds a recipe that has `direct`. The argument lists are written out, which spares an array and a spread. */
function construct(
  recipe: Recipe,
  direct: readonly Recipe[],
  scope: ScopeState,
  holder: ScopeState,
): unknown {
  const { busy, create } = recipe;
  if (busy === scope.serial) refuse(recipe, scope, 0);
  const Class = recipe.key as Constructor;
  const count = direct.length;
  let a, b, c, d, e, f, g, h;
  recipe.busy = scope.serial;
  // prettier-ignore
  try {
    if (count === 0) return create !== undefined ? create() : new Class();
    a = resolve(direct[0] as Recipe, scope, holder, NO_ARGS);
    if (count === 1) return create !== undefined ? create(a) : new Class(a);
    b = resolve(direct[1] as Recipe, scope, holder, NO_ARGS);
    if (count === 2) return create !== undefined ? create(a, b) : new Class(a, b);
    c = resolve(direct[2] as Recipe, scope, holder, NO_ARGS);
    if (count === 3) return create !== undefined ? create(a, b, c) : new Class(a, b, c);
    d = resolve(direct[3] as Recipe, scope, holder, NO_ARGS);
    if (count === 4) return create !== undefined ? create(a, b, c, d) : new Class(a, b, c, d);
    e = resolve(direct[4] as Recipe, scope, holder, NO_ARGS);
    if (count === 5) return create !== undefined ? create(a, b, c, d, e) : new Class(a, b, c, d, e);
    f = resolve(direct[5] as Recipe, scope, holder, NO_ARGS);
    if (count === 6) return create !== undefined ? create(a, b, c, d, e, f) : new Class(a, b, c, d, e, f);
    g = resolve(direct[6] as Recipe, scope, holder, NO_ARGS);
    if (count === 7) return create !== undefined ? create(a, b, c, d, e, f, g) : new Class(a, b, c, d, e, f, g);
    h = resolve(direct[7] as Recipe, scope, holder, NO_ARGS);
    return create !== undefined ? create(a, b, c, d, e, f, g, h) : new Class(a, b, c, d, e, f, g, h);
  } catch (error) {
    throw failureOf(error, recipe, [a, b, c, d, e, f, g, h]);
  } finally {
    recipe.busy = busy;
  }
}

/** Builds any recipe, or says why it cannot be built now. */
function constructAny(
  recipe: Recipe,
  scope: ScopeState,
  holder: ScopeState,
  args: Args,
  consumer?: Recipe,
): unknown {
  refuse(recipe, scope, args.length);
  const { busy, inputs } = recipe;
  const values = new Array<unknown>(inputs.length);
  recipe.busy = scope.serial;
  try {
    for (let at = 0; at < inputs.length; at++) {
      values[at] = read(inputs[at] as Input, recipe, scope, holder, args, consumer);
    }
    return invoke(recipe, scope, holder, values);
  } catch (error) {
    throw failureOf(error, recipe, values);
  } finally {
    recipe.busy = busy;
  }
}

/** The value of one input of `recipe`, which is being built with `args` for `consumer`. */
export function read(
  input: Input,
  recipe: Recipe,
  scope: ScopeState,
  holder: ScopeState,
  args: Args,
  consumer?: Recipe,
): unknown {
  const first = input.targets[0];
  switch (input.how) {
    case 'key':
      return resolve(first as Recipe, scope, holder, NO_ARGS, recipe);
    case 'inner':
      return resolve(first as Recipe, scope, holder, args, consumer);
    case 'optional':
      return first && isPresent(first, scope) ? resolve(first, scope, holder, NO_ARGS, recipe) : undefined;
    case 'all':
      return gathered(input, scope, resolveAll(input.targets, scope, holder, recipe));
    case 'param':
      return args[input.value as number];
    case 'property':
      return input.value;
    case 'consumer':
      return consumer && { key: consumer.key, name: keyName(consumer.key), module: consumer.module };
    case 'resolver':
      return scope.handle;
    default:
      return deferred(input.key as Key, recipe, scope, holder);
  }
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

/** The value of an `all` whose targets gave `instances`: those, or what `allNamed` makes of them. */
export function gathered({ marker, targets }: Input, scope: ScopeState, instances: unknown[]): unknown {
  const present = marker?.gather && targets.filter((target) => isPresent(target, scope));
  return present ? marker.gather?.(present, instances) : instances;
}

/** The function behind `lazy` and `provider`. It finds the key at each call, as a `load` may have come between. */
function deferred(
  key: Key,
  recipe: Recipe,
  scope: ScopeState,
  holder: ScopeState,
): (...args: unknown[]) => unknown {
  scope.defers = holder.defers = true;
  return (...args) => {
    if (scope.ended) throw closedError(scope, key);
    const { graph, recipes } = scope.runtime.plan;
    const node = graph.level(scope.kind, recipe.node.source).find(key);
    const target = (node && recipes[node.index]) ?? required(scope, key);
    if (target.shared && scope.spent?.has(target)) {
      const reason = `${keyName(key)} has closed already, because it depends on what is closing now.`;
      throw new QuoinError('CLOSED', reason, { steps: [recipe, target] });
    }
    try {
      return resolve(target, scope, holder.ended ? scope : holder, args, recipe);
    } catch (error) {
      throw surfaced(error, holder);
    }
  };
}

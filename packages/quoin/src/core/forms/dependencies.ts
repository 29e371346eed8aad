// The small forms of dependency, each beside its code.
import { keyName } from '../errors/quoin-error';
import { linkKey, type Linking } from '../plan/link';
import { isPresent } from '../scopes/lookup';
import { NO_ARGS, resolve, type Form } from '../scopes/resolve';
import type { Resolver as Lookups } from '../types/container';
import type { Key, ValueOf } from '../types/ids';
import type { Dependency, ParamDependency } from '../types/wiring';

/** The definition that a factory's instance is being built for. */
export interface Consumer {
  /** The definition's key. */
  readonly key: Key;
  /** The key's name, as errors show it. */
  readonly name: string;
  /** The name of the module that has the definition. */
  readonly module: string;
}

export const optionalForm: Form = {
  link: (edge, recipe, plan) => linkKey(edge, recipe, plan, true),
  read: ({ targets: [target] }, recipe, scope, holder) =>
    target && isPresent(target, scope) ? resolve(target, scope, holder, NO_ARGS, recipe) : undefined,
};

/**
 * In `deps`: injects the key's instance, or `undefined` if nothing defines or supplies it. A failure to build
 * it still throws.
 */
export function optional<K extends Key>(key: K): Dependency<ValueOf<K> | undefined, never> {
  return { quoin: 'optional', key, form2: optionalForm } as never;
}

export const paramForm: Form = {
  // A decorator passes its arguments on to what it wraps, and has none of its own.
  link: (edge, recipe) => !!recipe.inner || ((edge.value = recipe.params++), false),
  read: ({ value }, _recipe, _scope, _holder, args) => args[value as number],
};

/**
 * In `deps`: injects the next argument of `get(key, ...args)`. A single or scoped definition uses it only
 * when it is first built.
 */
export function param<T>(): ParamDependency<T> {
  return { quoin: 'param', form2: paramForm } as never;
}

export const consumerForm: Form = {
  link: (_edge, { shared }, _plan, place) =>
    shared && ['INVALID_DEFINITION', `${place} is consumer(), which only a factory can have.`],
  read: (_edge, _recipe, _scope, _holder, _args, forWhom) =>
    forWhom && { key: forWhom.key, name: keyName(forWhom.key), module: forWhom.node.module },
};

/**
 * In a factory's `deps`: says which definition the instance is being built for. It is `undefined` for a
 * direct `get`.
 */
export function consumer(): Dependency<Consumer | undefined, never> {
  return { quoin: 'consumer', form2: consumerForm } as never;
}

export const resolverForm: Form = {
  link: (_edge, recipe) => !(recipe.asked = new Set()),
  // An async `create` gets a view of the scope, whose look-ups are known to come from its creation.
  read: (_edge, { node }, scope, _holder, _args, _consumer, creation) =>
    node.spec.async ? new scope.runtime.Handle(scope, creation) : scope.handle,
};

/**
 * The look-ups that a container and its scopes share: `get`, `getOptional`, `getAll`, `has`, `getAsync`,
 * `getAllAsync` and `createScope`. {@link Scope} describes each.
 */
export type Resolver<Provides = never> = Lookups<Provides>;

/**
 * In `deps`: injects the scope that owns the instance, to look up keys that are known only at run time. The
 * checks cannot see those look-ups.
 */
export const Resolver = { quoin: 'resolver', form2: resolverForm } as unknown as Dependency<Resolver, never>;

export const autoForm: Linking = {
  link: (_edge, _recipe, _plan, place) => [
    'AUTO_NOT_COMPILED',
    `${place} is auto. Install @quoin/compiler and add its plugin to the build.`,
  ],
};

/** Write this in place of `deps`, and `@quoin/compiler` infers them from the parameter types. */
export const auto = [{ quoin: 'auto', form2: autoForm }] as unknown as readonly (Dependency<never, never> & {
  readonly quoin: 'auto';
})[];

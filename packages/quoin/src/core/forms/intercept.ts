import { define, withOptions, type Definition, type Spec } from '../definitions/definition';
import { FORMAT, recent } from '../definitions/format';
import { keyName, QuoinError } from '../errors/quoin-error';
import type { Graph } from '../graph/graph';
import { nodeOf, type GraphNode } from '../graph/node';
import { token } from '../keys/keys';
import { Plan } from '../plan/plan';
import { usedBy } from '../plan/relations';
import { reach } from '../support/walk';
import type { Key } from '../types/ids';
import type { Lifetime } from '../types/options';
import type { Deps, NeedsOf, ValuesOf } from '../types/wiring';
import { decoratorForm } from './decorate';

/** The definition whose instance is intercepted. */
export interface Intercepted {
  /** The definition's key. */
  readonly key: Key;
  /** The key's name, as errors show it. */
  readonly name: string;
  /** The name of the module that has the definition. */
  readonly module: string;
  /** How long the instance lives. */
  readonly lifetime: Lifetime;
}

type Wrap = (instance: unknown, about: Intercepted, ...values: unknown[]) => unknown;

/** The definition under all of a node's decorators. */
const innermost = (node: GraphNode): GraphNode => (node.inner ? innermost(node.inner) : node);

/** The definitions that an interceptor needs, directly or not, wherever it may stand, with their decorators. */
function neededBy(graph: Graph, { spec, source }: GraphNode): Set<GraphNode> {
  // A plan of its own, as the container's must not link anything before the wrappers are in place.
  const plan = new Plan(graph, [], new Map());
  const starts = graph
    .levels()
    .map(({ kind }, at) => plan.recipeOf({ ...nodeOf(spec, source, kind), index: graph.nodes.length + at }));
  return new Set(reach(starts, (recipe) => usedBy(plan, recipe)).map(({ node }) => innermost(node)));
}

/** Puts a wrapper around each definition that is chosen, and has every key that led to it lead to the wrapper. */
function wrapAll(
  graph: Graph,
  own: GraphNode,
  specFor: (about: Intercepted, inner: Spec) => Spec | false,
): void {
  graph.form('decorator', { form2: decoratorForm });
  const needed = neededBy(graph, own);
  const wrappers = new Map<GraphNode, GraphNode>();
  for (const level of graph.levels()) {
    const reachable = new Set(level.own.values());
    const decorated = new Set(level.nodes.map(({ inner }) => inner));
    for (const inner of [...level.nodes]) {
      const original = innermost(inner);
      const { spec, module, lifetime } = original;
      const isGiven = lifetime === 'value' || lifetime === 'supplied' || spec.present;
      if (isGiven || spec.internal || needed.has(original) || (decorated.has(inner) && !reachable.has(inner)))
        continue;
      const wrapping = specFor({ key: original.key, name: keyName(original.key), module, lifetime }, spec);
      if (!wrapping) continue;
      const wrapper = {
        ...inner,
        spec: wrapping,
        source: own.source,
        module: own.module,
        onClose: undefined,
        inner,
      };
      wrapper.index = graph.nodes.push(wrapper) - 1;
      level.nodes.push(wrapper);
      wrappers.set(inner, wrapper);
    }
    level.own.forEach((node, key) => level.own.set(key, wrappers.get(node) ?? node));
  }
}

/**
 * Returns a module entry that wraps every instance that the container builds, in any scope, after its
 * decorators. It does not wrap values, supplied keys, Quoin's own tasks and services, or anything that the
 * interceptor itself needs. Close and finish hooks get the original instance, and a wrapper is never
 * disposed.
 *
 * @example
 * ```ts
 * import { defineModule, intercept, single } from 'quoin';
 *
 * class Metrics {
 *   count(name: string) {}
 * }
 *
 * const counting = defineModule('counting', [
 *   single(Metrics),
 *   intercept([Metrics], (instance, { name }, metrics) => {
 *     metrics.count(name);
 *     return instance;
 *   }),
 * ]);
 * ```
 */
export function intercept<const D extends Deps>(
  deps: D,
  wrap: (instance: unknown, about: Intercepted, ...args: ValuesOf<D>) => unknown,
  options: {
    /** Chooses the definitions to wrap. By default, all of them are wrapped. */
    readonly where?: (about: Intercepted) => boolean;
  } = {},
): Definition<unknown, never, NeedsOf<D>, 'outside within()'> {
  const { where = (): boolean => true } = options;
  if (!Array.isArray(deps) || typeof wrap !== 'function' || typeof where !== 'function') {
    throw new QuoinError(
      'INVALID_DEFINITION',
      'intercept() needs an array of deps, then a function. So is where, if it is given.',
    );
  }
  // One for each definition, and the same in every graph, so that a change keeps the wrappers that it can.
  const specs = new WeakMap<Spec, Spec>();
  const specFor = (about: Intercepted, original: Spec): Spec | false => {
    if (!where(about)) return false;
    const create = (instance: unknown, ...values: unknown[]): unknown =>
      (wrap as Wrap)(instance, about, ...values);
    const spec = specs.get(original) ?? {
      ...(define('decorator', about.key, deps, create) as Definition).spec,
      lent: true,
      wrapsFor: key,
    };
    specs.set(original, spec);
    return spec;
  };
  // It is a definition of its own too, which nothing asks for, so that its deps are checked if it wraps nothing.
  const key: Key = token('Interceptor').of();
  return withOptions(
    define('factory', key, [...deps, recent('format', 'intercept()')], () => undefined),
    {
      since: FORMAT,
      internal: true,
      stage: (graph: Graph, own: GraphNode) => wrapAll(graph, own, specFor),
    },
  );
}

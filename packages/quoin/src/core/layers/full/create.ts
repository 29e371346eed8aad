// The full container: the kernel, with every layer joined to it.
import { createRoot, receive } from '../../container/container';
import { QuoinError } from '../../errors/quoin-error';
import type { Plan } from '../../plan/plan';
import { markOwned } from '../../scopes/keep';
import type { ScopeState } from '../../scopes/state';
import type { First } from '../../types/checks';
import type { Container, Scope } from '../../types/container';
import type { Key } from '../../types/ids';
import type { Module } from '../../types/modules';
import type { CheckedOptions, Had, Whole } from '../../types/whole';
import { Changes } from '../changes/changes';
import type { OpeningOptions } from '../changes/retirement';
import { checkedPlan, externalModule, type GraphOptions } from '../check/checked-plan';
import { accept } from '../check/verify';
import { Contexts } from '../context/context';
import { Deadlines } from '../deadlines/deadlines';
import { emitter, observe } from '../events/events';
import { withExtensions } from '../events/extensions';
import { hint, Warnings } from '../hints/hints';
import { Links } from '../links/links';
import { FullContainer, FullScope, type Layered } from './handles';

/** A container's options, and what `quoin/testing` adds to them. */
export interface FullOptions extends GraphOptions {
  /** Told of each scope as it opens. Unlike a listener of events, it changes nothing of how instances are built. */
  readonly onOpen?: (scope: Scope, options: OpeningOptions | undefined) => void;
}

/**
 * Makes a container. It builds nothing, checks the whole graph, and throws one error that lists every problem.
 *
 * @example
 * ```ts
 * import { createContainer, defineModule, single } from 'quoin';
 *
 * class Cart {}
 * const app = createContainer({ modules: [defineModule('shop', [single(Cart)])] });
 * app.get(Cart);
 * ```
 */
export function createContainer<
  const Modules extends readonly Module[],
  const External extends readonly Key[] = [],
>(
  this: First<Whole<Modules, External>>,
  options: CheckedOptions<Modules, External>,
  // Not written as `ContainerOf`, or a declaration file would repeat every module's type.
): Container<Had<Modules, External>> {
  if (!((options.drainMs ?? 0) >= 0))
    throw new QuoinError('INVALID_OPTIONS', 'drainMs must be a number, 0 or more.');
  const externals = options.external && externalModule(options, (value) => markOwned(root, value));
  const plan = checkedPlan(options, undefined, externals);
  accept(options, plan.graph);
  const root = createRoot(plan, options, FullScope);
  const container = new FullContainer(root);
  const prepare = joinLayers(root, options, externals);
  withExtensions(root, () => {
    plan.graph.nodes.forEach((node) => node.lifetime === 'value' && receive(root, plan.recipeOf(node)));
    prepare(plan);
  });
  return container as never;
}

/** Joins every layer to the runtime of `root`. Returns the function that readies a plan for them. */
function joinLayers(
  root: ScopeState,
  options: FullOptions,
  externals: Module | undefined,
): (plan: Plan) => void {
  const emit = emitter(options);
  const links = new Links();
  const deadlines = new Deadlines();
  const warnings = new Warnings();
  const contexts = new Contexts(!!emit, (scope) => links.isSeen(scope));
  const prepare = (plan: Plan): void => {
    contexts.activate(plan);
    // Listeners hear of each construction, so each takes the way that has the join point.
    if (emit) for (const recipe of plan.all()) recipe.direct = undefined;
    (options.wiring as ((root: ScopeState, plan: Plan) => void) | undefined)?.(root, plan);
  };
  const layers: Partial<Layered> = {
    changes: new Changes(root, links, externals, prepare),
    links,
    deadlines,
    warnings,
    reads: new WeakMap(),
    touched: new Set(),
    hint,
    added: warnings.added,
    linked: links.linked,
    closing: links.closing,
    wait: deadlines.wait,
    report: deadlines.report,
    opened(scope) {
      const given: OpeningOptions | undefined = scope.options;
      contexts.opened(scope, given?.detached);
      options.onOpen?.(scope.handle as Scope, given);
      emit?.({ type: 'scope-opened', scope: scope.handle as Scope });
    },
    closed(scope) {
      links.closed(scope);
      emit?.({ type: 'scope-closed', scope: scope.handle as Scope });
    },
    ...(emit && {
      watch: (type, recipe, scope, run, holder) =>
        observe(emit, type, recipe, scope, type === 'built' ? () => contexts.call(holder, run) : run),
    }),
  };
  Object.assign(root.runtime, layers);
  contexts.opened(root, true);
  return prepare;
}

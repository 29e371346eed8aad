import { log } from '../errors/log';
import { messageOf, QuoinError } from '../errors/quoin-error';
import { assertSound, buildGraph, type Graph, type GraphProblem } from '../graph';
import { problemsOfOtherBranches } from '../graph/branches';
import { mergeProperties } from '../graph/properties';
import type { Module } from '../modules/module';
import { Plan } from '../plan/plan';
import { captureContext } from '../realm/context';
import { close } from '../scopes/close';
import { Handle, makeDisposable } from '../scopes/handle';
import { ScopeState, type Runtime } from '../scopes/state';
import type { AsProvided, Complete, First, Lacked } from '../types/checks';
import type { Container } from '../types/container';
import type { Key } from '../types/ids';
import type { EntriesNeed, EntriesProvide } from '../types/modules';
import type { ContainerOptions, Extension } from '../types/options';
import type { IdsOf } from '../types/wiring';
import type { NoInfer } from '../types/no-infer';
import { activate } from './activate';
import { ContainerHandle } from './container';
import { emitter } from './events';

/** Everything that some modules and external keys provide. */
export type ProvidedBy<Modules extends readonly Module[], External extends readonly Key[]> =
  EntriesProvide<Modules[number]> | IdsOf<External>;

/** The check of a whole graph. */
export type Whole<Modules extends readonly Module[], External extends readonly Key[]> = Complete<
  ProvidedBy<Modules, External>,
  EntriesNeed<Modules[number]>
>;

/** Options whose graph is complete. A function that wraps `createContainer` takes these to keep its check. */
export type CheckedOptions<
  Modules extends readonly Module[],
  External extends readonly Key[],
> = ContainerOptions<Modules, External> & NoInfer<Whole<Modules, External>>;

/** What the container of some modules and external keys provides. */
export type Had<Modules extends readonly Module[], External extends readonly Key[]> = AsProvided<
  ProvidedBy<Modules, External> | Lacked<EntriesNeed<Modules[number]>, ProvidedBy<Modules, External>>
>;

/** The container that some modules and external keys make. */
export type ContainerOf<Modules extends readonly Module[], External extends readonly Key[] = []> = Container<
  Had<Modules, External>
>;

function checkedGraph(
  options: ContainerOptions,
  properties?: Map<string, unknown>,
  moreProblems?: (options: ContainerOptions, graph: Graph) => GraphProblem[],
): Graph {
  const ids = options.extensions?.map(({ id }) => id) ?? [];
  const repeated = ids.find((id, at) => ids.indexOf(id) !== at);
  if (repeated)
    throw new QuoinError('INVALID_OPTIONS', `Two extensions have the id "${repeated}". Remove one.`);
  const graph = buildGraph(options, properties);
  assertSound(graph.problems.concat(moreProblems?.(options, graph) ?? []));
  for (const warning of graph.warnings) log(options, 'warn', warning);
  return graph;
}

/** Checks a graph as `createContainer` does, and again with each other branch of a `choose`. Makes no container. */
export function verify<const Modules extends readonly Module[], const External extends readonly Key[] = []>(
  this: First<Whole<Modules, External>>,
  options: CheckedOptions<Modules, External>,
): void {
  checkedGraph(options, undefined, problemsOfOtherBranches);
}

/** Makes a container. It builds nothing, checks the whole graph, and throws one error that lists every problem. */
export function createContainer<
  const Modules extends readonly Module[],
  const External extends readonly Key[] = [],
>(
  this: First<Whole<Modules, External>>,
  options: CheckedOptions<Modules, External>,
  // Not written as `ContainerOf`, or a declaration file would repeat every module's type.
): Container<Had<Modules, External>> {
  const properties = mergeProperties(options.properties);
  const emit = emitter(options);
  const plan = new Plan(checkedGraph(options, properties), !!emit);
  const runtime: Runtime = {
    plan,
    starting: 0,
    loads: new Set(),
    changing: false,
    entered: undefined,
    piles: new Set(),
    sequence: 0,
    opened: 0,
    options,
    owned: new WeakSet(),
    scopesById: new Map(),
    emit,
    view: (creation) => new Handle(creation.scope, creation) as never,
  };
  const root = new ScopeState(runtime);
  root.context = captureContext();
  root.detached = true;
  makeDisposable();
  const container = new ContainerHandle(root, properties) as never;
  const registered: Extension[] = [];
  // The oldest closers run last, so extensions hear of everything else closing.
  for (const extension of options.extensions ?? []) {
    root.addCloser(undefined, () => registered.includes(extension) && extension.close?.());
  }
  activate(root, plan);
  try {
    for (const extension of options.extensions ?? []) {
      extension.register?.(container);
      registered.push(extension);
    }
  } catch (error) {
    close(root).catch((failure: unknown) => log(options, 'error', messageOf(failure)));
    throw error;
  }
  return container;
}

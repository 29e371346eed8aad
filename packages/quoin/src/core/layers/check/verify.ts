import { log } from '../../errors/log';
import { QuoinError } from '../../errors/quoin-error';
import type { Graph, GraphProblem } from '../../graph/graph';
import type { First } from '../../types/checks';
import type { Key } from '../../types/ids';
import type { Module } from '../../types/modules';
import type { ContainerOptions } from '../../types/options';
import type { CheckedOptions, Whole } from '../../types/whole';
import { problemsOfOtherBranches } from './branches';
import { checkedPlan } from './checked-plan';
import { assertSound } from './problems';

/** Throws if a graph or its options have problems, and otherwise logs its warnings. */
export function accept(options: ContainerOptions, graph: Graph, more: readonly GraphProblem[] = []): void {
  const ids = options.extensions?.map(({ id }) => id) ?? [];
  const repeated = ids.find((id, at) => ids.indexOf(id) !== at);
  if (repeated)
    throw new QuoinError('INVALID_OPTIONS', `Two extensions have the id "${repeated}". Remove one.`);
  assertSound(graph.problems.concat(more));
  for (const warning of graph.warnings) log(options, 'warn', warning);
}

/**
 * Checks a graph as {@link createContainer} does, but makes no container. It also checks every other branch
 * of a `choose`. Call it in a test.
 *
 * @example
 * ```ts
 * import { defineModule, single, verify } from 'quoin';
 * import { test } from 'vitest';
 *
 * class Cart {}
 * const shop = defineModule('shop', [single(Cart)]);
 *
 * test('the graph is complete', () => verify({ modules: [shop] }));
 * ```
 */
export function verify<const Modules extends readonly Module[], const External extends readonly Key[] = []>(
  this: First<Whole<Modules, External>>,
  options: CheckedOptions<Modules, External>,
): void {
  const { graph } = checkedPlan(options);
  accept(options, graph, problemsOfOtherBranches(options, graph));
}

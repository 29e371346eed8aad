import { planOf } from '../../container/mini';
import { define, withOptions } from '../../definitions/definition';
import { keyName } from '../../errors/quoin-error';
import { flatten } from '../../graph/flatten';
import { mergeProperties } from '../../graph/properties';
import { defineModule } from '../../modules/module';
import type { Plan } from '../../plan/plan';
import type { Key } from '../../types/ids';
import type { Module } from '../../types/modules';
import type { ContainerOptions } from '../../types/options';
import { check } from './check';
import { ExplainedGraph } from './explained-graph';

/** A container's options, and what `quoin/testing` adds to them. */
export interface GraphOptions extends ContainerOptions {
  /** A last stage, which may take definitions and their problems out of the graph. */
  readonly narrow?: (plan: Plan, graph: ExplainedGraph) => void;
}

/** Each external key as a fallback factory that asks the extensions, and passes their answer through `take`. */
export function externalModule(
  { external = [], extensions = [] }: ContainerOptions,
  take = (value: unknown): unknown => value,
): Module {
  const asking = (key: Key): never => {
    const ask = (): { readonly value: unknown } | undefined =>
      extensions.reduce<ReturnType<typeof ask>>(
        (answer, extension) => answer ?? extension.resolve?.(key),
        undefined,
      );
    const create = (): unknown => {
      const answer = ask();
      if (answer) return take(answer.value);
      throw new Error(`no extension provides the external key ${keyName(key)}. Add one, or load its module.`);
    };
    return withOptions(define('factory', key, [], create), { fallback: true, present: () => !!ask() });
  };
  return defineModule('(external)', external.map(asking));
}

/** The plan of `options.modules`, wholly linked and checked. It builds nothing. What is wrong is in the graph's `problems`. */
export function checkedPlan(
  options: GraphOptions,
  properties = mergeProperties(options.properties),
  externals = options.external && externalModule(options),
): Plan {
  const graph = new ExplainedGraph();
  // Listed first, so that even a module's fallback wins over them.
  if (externals) flatten(graph, [externals], properties);
  const plan = planOf(options, properties, graph);
  check(plan);
  options.narrow?.(plan, graph);
  // With a choice open, what its branches would define is missing too. That is the same mistake.
  if ([...graph.choices.values()].includes(undefined)) {
    graph.problems = graph.problems.filter(({ error }) => error.code !== 'MISSING_DEFINITION');
  }
  return plan;
}

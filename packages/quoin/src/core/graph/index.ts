import { define, type Definition } from '../definitions/definition';
import { keyName, QuoinError } from '../errors/quoin-error';
import type { Key } from '../types/ids';
import type { ContainerOptions } from '../types/options';
import { check } from './check';
import { flatten } from './flatten';
import { GraphDraft, type Graph } from './graph';
import { link } from './link';
import { Draft } from './node';
import { mergeProperties } from './properties';
import { settle } from './settle';

export type { Graph, GraphDraft, GraphProblem } from './graph';
export type { Edge, GraphNode } from './node';
export { assertSound } from './problems';

/** A container's options, and what `quoin/testing` adds to them. */
export interface GraphOptions extends ContainerOptions {
  /** A last stage, which may take definitions and their problems out of the graph. */
  readonly narrow?: (graph: GraphDraft) => void;
}

/** What the first extension that knows an external key says of it. */
export function askExtensions(options: ContainerOptions, key: Key): { readonly value: unknown } | undefined {
  let answer;
  for (const extension of options.extensions ?? []) answer ??= extension.resolve?.(key);
  return answer;
}

/** An external key is a fallback factory that asks the extensions. */
function external(options: ContainerOptions, key: Key): Draft {
  const create = (): unknown => {
    const answer = askExtensions(options, key);
    if (answer) return answer.value;
    throw new Error(`no extension provides the external key ${keyName(key)}. Add one, or load its module.`);
  };
  return new Draft((define('factory', key, [], create) as Definition).fallback().spec);
}

/** Works out the graph of `options.modules` without building anything. What is wrong is in `problems`. */
export function buildGraph(options: GraphOptions, properties = mergeProperties(options.properties)): Graph {
  if (!Array.isArray(options.modules)) throw new QuoinError('INVALID_OPTIONS', 'modules must be an array.');
  const graph = new GraphDraft(options.modules);
  graph.level();
  // Listed first, so that even a module's fallback wins over them.
  for (const key of options.external ?? []) graph.listed.push(external(options, key));
  flatten(graph, properties);
  settle(graph, options.allowOverride ?? true);
  check(graph, link(graph, properties));
  options.narrow?.(graph);
  // With a choice open, what its branches would define is missing too. That is the same mistake.
  if ([...graph.choices.values()].includes(undefined)) {
    graph.problems = graph.problems.filter(({ error }) => error.code !== 'MISSING_DEFINITION');
  }
  return graph;
}

import { log } from '../errors/log';
import { QuoinError } from '../errors/quoin-error';
import { flatten } from '../graph/flatten';
import { Graph } from '../graph/graph';
import { mergeProperties, type PropertyTable } from '../graph/properties';
import { settle } from '../graph/settle';
import { Plan } from '../plan/plan';
import { lacks } from '../scopes/lookup';
import type { First } from '../types/checks';
import type { MiniContainer } from '../types/container';
import type { Module } from '../types/modules';
import type { NoInfer } from '../types/no-infer';
import type { ContainerOptions } from '../types/options';
import type { Had, Whole } from '../types/whole';
import { ContainerHandle, createRoot, receiveAll } from './container';

/** What the small container takes. */
export type MiniOptions<Modules extends readonly Module[] = readonly Module[]> = Pick<
  ContainerOptions<Modules>,
  'modules' | 'properties' | 'allowOverride' | 'logLevel'
>;

/** The type of the small container that some modules make. */
export type MiniContainerOf<Modules extends readonly Module[]> = MiniContainer<Had<Modules, []>>;

/** The plan of some modules, with overrides, privacy, fallbacks and decorators settled, and nothing linked. */
export function planOf(options: MiniOptions, properties: PropertyTable, graph = new Graph()): Plan {
  const { modules, allowOverride } = options;
  if (!Array.isArray(modules)) throw new QuoinError('INVALID_OPTIONS', 'modules must be an array.');
  properties.declare?.(modules, (warning) => log(options, 'warn', warning));
  flatten(graph, modules, properties);
  settle(graph, allowOverride);
  return new Plan(graph, modules, properties);
}

/** The kernel alone. What it lacks is not in its type, and says so to a caller that has no types. */
class Mini extends ContainerHandle {
  /** Lets what needs the full container refuse this one. */
  readonly mini = true;

  load(): never {
    lacks('load');
  }

  unload(): never {
    lacks('unload');
  }
}

/**
 * Makes a small container, for browsers, phones and command-line tools. `tsc` checks its graph as it does the full
 * container's. At run time each definition is checked when it is first used, so call `verify` in a test.
 *
 * @example
 * ```ts
 * import { defineModule, single } from 'quoin';
 * import { createContainer } from 'quoin/mini';
 *
 * class Cart {}
 * const app = createContainer({ modules: [defineModule('shop', [single(Cart)])] });
 * app.get(Cart);
 * ```
 */
export function createMiniContainer<const Modules extends readonly Module[]>(
  this: First<Whole<Modules, []>>,
  options: MiniOptions<Modules> & NoInfer<Whole<Modules, []>>,
): MiniContainer<Had<Modules, []>> {
  for (const name of ['extensions', 'logger', 'wiring', 'external', 'drainMs'] as const) {
    if ([(options as ContainerOptions)[name] ?? []].flat().length) lacks(name);
  }
  const plan = planOf(options, mergeProperties(options.properties));
  const { problems, warnings } = plan.graph;
  if (problems[0]) throw problems[0].error;
  for (const warning of warnings) log(options, 'warn', warning);
  const root = createRoot(plan, options);
  receiveAll(root);
  return new Mini(root) as never;
}

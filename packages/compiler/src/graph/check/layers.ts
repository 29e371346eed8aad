// Layer rules: which modules may depend on which.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { GraphJson, GraphNode } from 'quoin/graph';
import { shownPath, UsageError } from '../../shared/diagnostic';
import type { Diagnostic, Location } from '../../shared/diagnostic';
import { readJson } from '../../shared/text';

/** The rules of a project: for each name or pattern, the modules that such a module may depend on. */
export interface Layers {
  readonly file: string;
  readonly rules: ReadonlyMap<string, readonly string[]>;
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Reads the rules in the quoin.config.json beside a tsconfig. */
export function readLayers(folder: string): Layers {
  const path = join(folder, 'quoin.config.json');
  const file = shownPath(path);
  const config = existsSync(path) ? readJson(path) : {};
  const example = 'Write { "layers": { "home": ["data"], "data": [] } }.';
  if (!isObject(config)) throw new UsageError(`${file} must hold an object. ${example}`);
  const { layers = {}, $schema: _, ...rest } = config;
  const [unknown] = Object.keys(rest);
  if (unknown !== undefined) throw new UsageError(`${file} has an unknown setting "${unknown}". ${example}`);
  if (!isObject(layers)) throw new UsageError(`"layers" in ${file} must be an object. ${example}`);
  for (const [name, list] of Object.entries(layers)) {
    if (!Array.isArray(list) || list.some((item) => typeof item !== 'string'))
      throw new UsageError(`The layer "${name}" in ${file} must be a list of module names. ${example}`);
  }
  return { file, rules: new Map(Object.entries(layers as Record<string, string[]>)) };
}

const matches = (pattern: string, name: string): boolean =>
  new RegExp(`^${pattern.replace(/[\\^$.+?()[\]{}|]/g, '\\$&').replaceAll('*', '.*')}$`, 's').test(name);

/** A name that is no module's would make a rule that checks nothing. */
export function unknownLayers({ file, rules }: Layers, modules: ReadonlySet<string>): Diagnostic[] {
  const names = [...modules];
  return [...new Set([...rules].flat(2))]
    .filter((pattern) => !names.some((name) => matches(pattern, name)))
    .map((pattern) => ({
      severity: 'error',
      code: 'UNKNOWN_LAYER',
      message: `"${pattern}" in ${file} is no module with a definition. The modules are: ${names.join(', ')}.`,
    }));
}

/** Each dependency that a rule forbids. A module with no rule of its own is held to that of whoever reaches it. */
export function breaches(
  { file, rules }: Layers,
  graph: GraphJson,
  locationOf: (id: string) => Location,
): Diagnostic[] {
  if (rules.size === 0) return [];
  const nodes = new Map(graph.nodes.map((node) => [node.id, node]));
  const next = new Map<string, GraphNode[]>(graph.nodes.map(({ id }) => [id, []]));
  const members = new Map<string, GraphNode[]>();
  // Opening a scope is not depending on what is in it.
  for (const { from, to } of graph.edges.filter(({ opens }) => !opens))
    next.get(from)?.push(nodes.get(to) as GraphNode);
  for (const node of graph.nodes) {
    if (node.module !== undefined)
      members
        .set(node.module, members.get(node.module) ?? [])
        .get(node.module)
        ?.push(node);
  }
  const allowedFor = new Map(
    [...members.keys()].map((name) => [
      name,
      rules.get(name) ?? [...rules].find(([pattern]) => matches(pattern, name))?.[1],
    ]),
  );

  const found: Diagnostic[] = [];
  for (const [module, allowed] of allowedFor) {
    if (!allowed) continue;
    const paths = (members.get(module) ?? []).map((node) => [node]);
    const seen = new Set<GraphNode>();
    // The loop also visits the paths that it adds, shortest first.
    for (const path of paths) {
      for (const node of new Set(next.get((path.at(-1) as GraphNode).id))) {
        const other = node.module;
        if (other === undefined || other === module) continue;
        const longer = [...path, node];
        if (!allowed.some((pattern) => matches(pattern, other))) {
          const message = [
            `Module "${module}" may not depend on "${other}". Move what they share to a module that both may use, or allow it in ${file}.`,
            `path: ${longer.map(({ name }) => name).join(' -> ')}`,
            `modules: ${longer.map((one) => `${one.name} in "${one.module}"`).join(', ')}`,
          ].join('\n  ');
          found.push({
            severity: 'error',
            code: 'LAYER_BREACH',
            message,
            location: locationOf((path[0] as GraphNode).id),
          });
        } else if (!allowedFor.get(other) && !seen.has(node)) {
          seen.add(node);
          paths.push(longer);
        }
      }
    }
  }
  return found;
}

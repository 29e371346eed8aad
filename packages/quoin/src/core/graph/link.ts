import type { Marker } from '../definitions/dependencies';
import { keyName, type QuoinError } from '../errors/quoin-error';
import { CYCLE_HINT, isKey, tagOf } from '../keys/keys';
import type { Key } from '../types/ids';
import type { GraphDraft } from './graph';
import { isMissing, reportMissing } from './missing';
import { DONE, edge, isOrWraps, isStrict, type Draft, type Edge, type GraphNode } from './node';
import { isObjectOfDeps, objectOf, type Part } from './objects';
import { parseProperty } from './properties';

type Properties = ReadonlyMap<string, unknown>;

/**
 * Finds the definitions that each one's `deps` lead to, and reports those that lead nowhere. Gives those that
 * `check` must look at: one that needs only what is listed before it, and so on down, can be in no loop.
 */
export function link(graph: GraphDraft, properties: Properties): Draft[] {
  const unusual: Draft[] = [];
  const unchecked: Draft[] = [];
  let level = graph.level();
  let last: Draft | undefined;
  let isOrdered: boolean;
  const find = (dep: unknown): Draft | undefined => {
    const need = level.own.get(dep as Key) ?? level.find(dep as Key);
    if (need === undefined || need.progress !== DONE) isOrdered = false;
    else if (need.async) (last as Draft).async = true;
    return need;
  };
  graph.nodes.forEach((node, index) => {
    const { spec, source, kind } = node;
    if (source !== last?.source || kind !== last?.kind) level = graph.level(kind, source);
    last = node;
    node.index = index;
    isOrdered = true;
    const needs = spec.deps.map(find);
    // Where every dependency is a plain key that is defined, there is no more to do.
    if (spec.lifetime !== 'decorator' && (isOrdered || !needs.includes(undefined)))
      node.needs = needs as Draft[];
    else unusual.push(linkEdges(graph, node, properties));
    if (isOrdered && node.plain) node.progress = DONE;
    else unchecked.push(node);
    node.eager =
      node.lifetime === 'single' &&
      (spec.eager ?? node.inner?.eager ?? (!node.params && (spec.async || !!source?.eager)));
  });

  // What needs a factory that takes `consumer()` must say who it is, which the plain way of building cannot.
  if (unusual.some(takesConsumer)) {
    for (const node of graph.nodes) node.plain &&= !node.needs.some(takesConsumer);
  }
  reportMissing(
    graph,
    unusual.filter(({ edges }) => edges.some(isMissing)),
  );
  return unchecked;
}

function takesConsumer(node: GraphNode): boolean {
  return isOrWraps(node, ({ plain, edges }) => !plain && edges.some(({ how }) => how === 'consumer'));
}

function linkEdges(graph: GraphDraft, node: Draft, properties: Properties): Draft {
  const edges: Edge<Draft>[] = [];

  const follow = (dep: unknown, place: string): Part => {
    if (isObjectOfDeps(dep)) {
      node.pack = (values) => parts.map((part) => part(values));
      return objectOf(
        Object.entries(dep).map(([name, member]) => [name, follow(member, `${place}.${name}`)]),
      );
    }
    const at = edges.length;
    const found = edgeFor(graph, node, dep, `${place} of ${keyName(node.key)}`, properties);
    if (found) edges.push(found);
    return (values) => values[at];
  };

  const parts: Part[] = [];
  if (node.spec.lifetime === 'decorator') {
    edges.push(edge('inner', node.key, node.inner && [node.inner]));
    parts.push(([inner]) => inner);
    node.params = node.inner?.params ?? 0;
  }
  for (const [at, dep] of node.spec.deps.entries()) parts.push(follow(dep, `deps[${at}]`));
  node.needs = edges.filter(isStrict).flatMap(({ targets }) => targets);
  node.plain = false;
  node.knownEdges = edges;
  return node;
}

/** The edge for one dependency of `node`. If there can be none, it reports why. */
function edgeFor(
  graph: GraphDraft,
  node: Draft,
  dep: unknown,
  place: string,
  properties: Properties,
): Edge<Draft> | undefined {
  const marker = isKey(dep) ? undefined : (dep as Marker | undefined);
  const how = (isKey(dep) ? 'key' : tagOf(dep)) as Edge['how'] | undefined;
  const key = marker ? marker.key : dep;
  const refuse = (fault: string, code = 'INVALID_DEFINITION'): undefined =>
    void graph.report(code, `${place} ${fault}`, [node]);

  if (how && isKey(key)) {
    if (how !== 'all') return edge(how, key, [graph.level(node.kind, node.source).find(key) ?? []].flat());
    const level = graph.level(node.kind);
    // A composite leaves itself out, under its decorators too.
    const others = level.findAll(key).filter((each) => !isOrWraps(each, (inner) => inner === node));
    return edge(how, key, marker?.select?.(others, level) ?? others, undefined, marker);
  }
  if (how === 'resolver') return edge(how);
  if (how === 'param' && !node.inner) return edge(how, undefined, undefined, node.params++);
  if (how === 'consumer') {
    return node.lifetime === 'factory' ? edge(how) : refuse('is consumer(), which only a factory can have.');
  }
  if (how === 'property') {
    const { name = '', options } = dep as Marker;
    try {
      return edge(how, undefined, undefined, parseProperty(name, properties.get(name), options), marker);
    } catch (error) {
      return void graph.report((error as QuoinError).code, (error as QuoinError).reason, [node]);
    }
  }
  return how === 'auto'
    ? refuse('is auto. Install @quoin/compiler and add its plugin to the build.', 'AUTO_NOT_COMPILED')
    : refuse(`is ${dep ? 'not a dependency that it can have' : String(dep)}. ${CYCLE_HINT}`);
}

import { checkedPlan, declaredEdges, isEager, keyName } from '../../core';
import type { ContainerOptions, Edge, GraphNode as Placed, Key, Plan, Recipe } from '../../core';
import type { GraphEdge, GraphJson, GraphNode } from './format';

function describeNode(plan: Plan, recipe: Recipe, id: string): GraphNode {
  const { node } = recipe;
  const name = keyName(node.key);
  if (node.spec.present) return { id, name, lifetime: 'external' };
  const binds = node.keys.filter((key) => key !== node.key).map(keyName);
  return {
    id,
    name,
    module: node.module,
    lifetime: node.lifetime,
    ...(node.kind && { scope: node.kind.name }),
    ...(binds.length > 0 && { binds }),
    ...(node.spec.async && { async: true }),
    ...(isEager(plan, recipe) && { eager: true }),
    ...(recipe.asked && { dynamic: true }),
    ...(node.spec.lifetime === 'decorator' && { decorator: true }),
    ...(node.spec.stage && { interceptor: true }),
    ...(node.privateTo && { private: true }),
    ...(node.spec.constructs && { class: keyName(node.spec.constructs) }),
  };
}

/** The kinds of edge are those of the format's first version. What is newer has a member of its own as well. */
const KINDS: Partial<Record<Edge['how'], Pick<GraphEdge, 'kind' | 'opens' | 'async'>>> = {
  key: { kind: 'direct' },
  decorator: { kind: 'decorates' },
  providerAsync: { kind: 'provider', async: true },
  opens: { kind: 'lazy', opens: true },
};

/** The definition under the wrappers that `intercept` has put around it. */
const unwrapped = (node: Placed): Placed => (node.spec.wrapsFor && node.inner ? unwrapped(node.inner) : node);

/**
 * Returns the graph that `createContainer` would make from these options, as data. It builds nothing, and
 * works on a broken graph too. The result holds no property's value.
 *
 * @example
 * ```ts
 * import { defineModule, single } from 'quoin';
 * import { describeGraph, toMermaid } from 'quoin/graph';
 *
 * class Cart {}
 *
 * const graph = describeGraph({ modules: [defineModule('shop', [single(Cart)])] });
 * console.log(toMermaid(graph));
 * ```
 */
export function describeGraph(options: ContainerOptions): GraphJson {
  const plan = checkedPlan(options);
  const { graph } = plan;
  const shown = graph.nodes.filter(({ spec }) => !spec.wrapsFor);
  const ids = new Map<Placed | Key, string>(shown.map((node, index) => [node, `n${index}`]));
  const idsOf = (placed: readonly Placed[]): string[] =>
    placed.flatMap((node) => ids.get(unwrapped(node)) ?? []);
  const interceptors = new Map<Placed, string[]>();
  const byKey = new Map(shown.filter(({ spec }) => spec.stage).map((node) => [node.key, node]));
  for (const wrapper of graph.nodes) {
    const interceptor = byKey.get(wrapper.spec.wrapsFor as Key);
    const node = unwrapped(wrapper);
    if (interceptor) interceptors.set(node, [...(interceptors.get(node) ?? []), ...idsOf([interceptor])]);
  }

  const nodes = shown.map((node, index): GraphNode => {
    const interceptedBy = interceptors.get(node);
    return {
      ...describeNode(plan, plan.recipeOf(node), `n${index}`),
      ...(interceptedBy && { interceptedBy }),
    };
  });
  const missing = (key: Key): string => {
    const id = ids.get(key) ?? `n${ids.size}`;
    if (!ids.has(key)) nodes.push({ id, name: keyName(key), lifetime: 'missing' });
    ids.set(key, id);
    return id;
  };
  const edges = shown.flatMap((node, index) =>
    declaredEdges(plan, plan.recipeOf(node)).flatMap(({ how, key, targets, fault }): GraphEdge[] => {
      const unmet = (fault?.[0] === 'MISSING_DEFINITION' || fault?.[0] === 'SCOPE_MISMATCH') && key;
      const ends = unmet ? [missing(unmet)] : idsOf(targets.map((target) => target.node));
      return ends.map((to) => ({ from: `n${index}`, to, kind: how as GraphEdge['kind'], ...KINDS[how] }));
    }),
  );
  const problems = graph.problems
    // A wrapper's problems are its interceptor's over again.
    .filter(({ nodes: at }) => !at.length || at.some(({ spec }) => !spec.wrapsFor))
    .map(({ error, nodes: at }) => ({ code: error.code, message: error.message, nodes: idsOf(at) }));
  return { version: 1, nodes, edges, problems };
}

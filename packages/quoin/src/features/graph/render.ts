import type { GraphJson, GraphNode } from './format';

/** A node as drawn. Its id is generated, so that only labels need escaping. */
interface Box {
  readonly id: string;
  readonly lines: readonly string[];
  readonly broken: boolean;
}

/** What both notations draw: boxes by module (`undefined` for none), and arrows between them. */
interface Drawing {
  readonly groups: readonly (readonly [module: string | undefined, boxes: readonly Box[]])[];
  readonly arrows: readonly { readonly from: string; readonly to: string; readonly kind: string }[];
}

function caption(node: GraphNode): string[] {
  const traits = (['async', 'eager', 'dynamic', 'decorator', 'interceptor', 'private'] as const).filter(
    (trait) => node[trait],
  );
  const lifetime = node.scope === undefined ? node.lifetime : `${node.lifetime} in ${node.scope}`;
  const binds = node.binds?.length ? [`as ${node.binds.join(', ')}`] : [];
  return [
    node.class === undefined ? node.name : `${node.name}: ${node.class}`,
    ...binds,
    [lifetime, ...traits].join(', '),
  ];
}

function draw({ nodes, edges, problems }: GraphJson): Drawing {
  const ids = new Map(nodes.map((node, index) => [node.id, `n${index}`]));
  const groups = new Map<string | undefined, Box[]>();
  nodes.forEach((node, index) => {
    const codes = new Set(
      problems.filter((problem) => problem.nodes.includes(node.id)).map(({ code }) => code),
    );
    const boxes = groups.get(node.module) ?? [];
    groups.set(node.module, boxes);
    boxes.push({
      id: `n${index}`,
      lines: [...caption(node), ...codes],
      broken: codes.size > 0 || node.lifetime === 'missing',
    });
  });
  const links = [
    ...edges.map((edge) => ({
      ...edge,
      kind: edge.opens ? 'opens' : edge.async ? 'providerAsync' : edge.kind,
    })),
    ...nodes.flatMap(({ id: to, interceptedBy = [], mayBeInterceptedBy = [] }) => [
      ...interceptedBy.map((from) => ({ from, to, kind: 'intercepts' })),
      ...mayBeInterceptedBy.map((from) => ({ from, to, kind: 'may intercept' })),
    ]),
  ];
  const arrows = links.flatMap((edge) => {
    const [from, to] = [ids.get(edge.from), ids.get(edge.to)];
    return from && to ? [{ from, to, kind: edge.kind }] : [];
  });
  return { groups: [...groups], arrows };
}

function mermaidLabel(lines: readonly string[]): string {
  const escape = (line: string): string =>
    line.replace(/[^\w ,.()/\u00a1-\uffff-]/g, (mark) => `#${mark.charCodeAt(0)};`);
  return `["${lines.map(escape).join('<br/>') || ' '}"]`;
}

/** The graph as a Mermaid flowchart, grouped by module, with lifetimes shown and problems in red. */
export function toMermaid(graph: GraphJson): string {
  const { groups, arrows } = draw(graph);
  const body = groups.flatMap(([module, boxes], index) => {
    const lines = boxes.map((box) => `${box.id}${mermaidLabel(box.lines)}${box.broken ? ':::problem' : ''}`);
    if (module === undefined) return lines;
    return [`subgraph m${index}${mermaidLabel([module])}`, ...lines.map((line) => `  ${line}`), 'end'];
  });
  for (const { from, to, kind } of arrows)
    body.push(`${from} ${kind === 'direct' ? '-->' : `-.->|${kind}|`} ${to}`);
  if (groups.some(([, boxes]) => boxes.some((box) => box.broken))) {
    body.push('classDef problem fill:#fde8e8,stroke:#c81e1e,color:#771d1d');
  }
  return `${['flowchart LR', ...body].join('\n  ')}\n`;
}

function dotLabel(lines: readonly string[]): string {
  const escape = (line: string): string =>
    line
      .replace(/["\\]/g, '\\$&')
      .replace(/&/g, '&amp;')
      .replace(/[\r\n]+/g, ' ');
  return `label="${lines.map(escape).join('\\n')}"`;
}

/** The graph in Graphviz's DOT language, grouped by module, with lifetimes shown and problems in red. */
export function toDot(graph: GraphJson): string {
  const { groups, arrows } = draw(graph);
  const body = groups.flatMap(([module, boxes], index) => {
    const lines = boxes.map(
      (box) => `${box.id} [${dotLabel(box.lines)}${box.broken ? ', color=red, fontcolor=red' : ''}];`,
    );
    if (module === undefined) return lines;
    return [
      `subgraph cluster_${index} {`,
      ...[`${dotLabel([module])};`, ...lines].map((line) => `  ${line}`),
      '}',
    ];
  });
  for (const { from, to, kind } of arrows) {
    body.push(`${from} -> ${to}${kind === 'direct' ? '' : ` [style=dashed, label="${kind}"]`};`);
  }
  return `${['digraph quoin {', 'rankdir=LR;', 'node [shape=box];', ...body].join('\n  ')}\n}\n`;
}

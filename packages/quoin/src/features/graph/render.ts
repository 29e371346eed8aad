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

/** An id that depends on nothing but some names. It can be read, and its hash tells apart names that look alike. */
function idOf(...names: (string | undefined)[]): string {
  let hash = 0x811c9dc5;
  for (const letter of JSON.stringify(names))
    hash = Math.imul(hash ^ (letter.codePointAt(0) as number), 0x01000193);
  return `_${names[0]?.replace(/\W/g, '').slice(0, 30) ?? ''}_${(hash >>> 0).toString(36)}`;
}

const compare = (a = '', b = ''): number => (a < b ? -1 : Number(a > b));

/** Ids and order come from names, so a drawing changes only where the graph does. */
function draw({ nodes, edges, problems }: GraphJson): Drawing {
  const counts = new Map<string, number>();
  const ids = new Map(
    nodes.map(({ id, name, module, scope, decorator }) => {
      const own = idOf(name, module, scope, decorator ? 'decorator' : undefined);
      const count = (counts.get(own) ?? 0) + 1;
      counts.set(own, count);
      return [id, count > 1 ? `${own}_${count}` : own];
    }),
  );
  const groups = new Map<string | undefined, Box[]>();
  const sorted = [...nodes].sort(
    (a, b) => compare(a.module, b.module) || compare(ids.get(a.id), ids.get(b.id)),
  );
  sorted.forEach((node) => {
    const codes = new Set(
      problems.filter((problem) => problem.nodes.includes(node.id)).map(({ code }) => code),
    );
    const boxes = groups.get(node.module) ?? [];
    groups.set(node.module, boxes);
    boxes.push({
      id: ids.get(node.id) as string,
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
  arrows.sort((a, b) => compare(a.from, b.from) || compare(a.to, b.to) || compare(a.kind, b.kind));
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
  const body = groups.flatMap(([module, boxes]) => {
    const lines = boxes.map((box) => `${box.id}${mermaidLabel(box.lines)}${box.broken ? ':::problem' : ''}`);
    if (module === undefined) return lines;
    return [`subgraph m${idOf(module)}${mermaidLabel([module])}`, ...lines.map((line) => `  ${line}`), 'end'];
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
  const body = groups.flatMap(([module, boxes]) => {
    const lines = boxes.map(
      (box) => `${box.id} [${dotLabel(box.lines)}${box.broken ? ', color=red, fontcolor=red' : ''}];`,
    );
    if (module === undefined) return lines;
    return [
      `subgraph cluster${idOf(module)} {`,
      ...[`${dotLabel([module])};`, ...lines].map((line) => `  ${line}`),
      '}',
    ];
  });
  for (const { from, to, kind } of arrows) {
    body.push(`${from} -> ${to}${kind === 'direct' ? '' : ` [style=dashed, label="${kind}"]`};`);
  }
  return `${['digraph quoin {', 'rankdir=LR;', 'node [shape=box];', ...body].join('\n  ')}\n}\n`;
}

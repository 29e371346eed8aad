import type { GraphEdge, GraphJson, GraphNode } from '../graph';
import type { Child, Make } from './dom';

/**
 * The script of the graph's page. Its text is copied into the page, so it may use nothing from outside itself.
 * It draws no arrows, which at hundreds of nodes hide everything: choosing a node lights what it is tied to.
 * For a running container, `built` counts the instances of each node.
 */
export function page(
  { nodes, edges, problems }: GraphJson,
  make: Make,
  built?: Readonly<Record<string, number>>,
): void {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const broken = new Set(problems.flatMap((problem) => problem.nodes));
  const links = { to: new Map<string, GraphEdge[]>(), from: new Map<string, GraphEdge[]>() };
  for (const edge of edges) {
    links.to.set(edge.from, [...(links.to.get(edge.from) ?? []), edge]);
    links.from.set(edge.to, [...(links.from.get(edge.to) ?? []), edge]);
  }

  const part = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;
  const lifetimeOf = (node: GraphNode): string =>
    node.scope === undefined ? node.lifetime : `${node.lifetime} in ${node.scope}`;
  /** In a running container, how many instances a node has. A factory's are not kept, and so not counted. */
  const instancesOf = ({ id, lifetime }: GraphNode): number | undefined =>
    built && (lifetime === 'single' || lifetime === 'scoped') ? (built[id] ?? 0) : undefined;
  function stateOf(node: GraphNode): string | undefined {
    const instances = instancesOf(node);
    if (instances === undefined) return undefined;
    return instances > 1 ? `built in ${instances} scopes` : instances ? 'built' : 'unbuilt';
  }
  function chip(node: GraphNode): HTMLElement {
    const element = make('a', `chip ${node.lifetime}${broken.has(node.id) ? ' broken' : ''}`, node.name);
    const instances = instancesOf(node);
    if (instances !== undefined) element.classList.add(instances ? 'built' : 'unbuilt');
    if (instances && instances > 1) element.dataset.more = ` ${instances}`;
    const title = [lifetimeOf(node), stateOf(node)].filter(Boolean).join(', ');
    return Object.assign(element, { href: `#${encodeURIComponent(node.id)}`, title });
  }
  const row = (id: string, kind = 'direct'): HTMLElement => {
    const node = byId.get(id) as GraphNode;
    const notes = [kind !== 'direct' && kind, node.module, lifetimeOf(node)].filter(Boolean).join(' \u00b7 ');
    return make('li', '', chip(node), make('small', '', notes));
  };

  /** Every node that can be reached in one direction, nearest first, each with the step before it. */
  function reach(start: string, way: 'to' | 'from'): Map<string, string | undefined> {
    const before = new Map<string, string | undefined>([[start, undefined]]);
    for (const id of before.keys()) {
      for (const edge of links[way].get(id) ?? []) if (!before.has(edge[way])) before.set(edge[way], id);
    }
    return before;
  }
  function pathBack(before: Map<string, string | undefined>, end: string | undefined): string[] {
    const path = [];
    for (let id = end; id !== undefined; id = before.get(id)) path.push(id);
    return path;
  }
  const list = (path: string[]): HTMLElement => make('ol', '', ...path.map((id) => row(id)));

  const chips = new Map(nodes.map((node) => [node, chip(node)]));
  const cards = [...new Set(nodes.map((node) => node.module))].map((module) => {
    const members = [...chips].filter(([node]) => node.module === module).map(([, element]) => element);
    const title = make(
      'h2',
      '',
      module ?? 'Not in any module',
      ' ',
      make('small', '', String(members.length)),
    );
    return { members, element: make('section', '', title, ...members) };
  });
  part('modules').append(...cards.map(({ element }) => element));

  const search = part('search') as HTMLInputElement;
  function filter(): void {
    const words = search.value.toLowerCase().split(/\s+/);
    for (const [node, element] of chips) {
      const text = [node.name, node.module, lifetimeOf(node), ...(node.binds ?? [])].join(' ').toLowerCase();
      element.hidden = !words.every((word) => text.includes(word));
    }
    for (const { element, members } of cards) element.hidden = members.every((member) => member.hidden);
    const shown = [...chips.values()].filter((element) => !element.hidden).length;
    part('count').textContent =
      `${shown} of ${nodes.length} nodes \u00b7 ${edges.length} dependencies${built ? '' : ` \u00b7 problems: ${problems.length}`}`;
  }

  const problemsOf = (id?: string): HTMLElement[] =>
    problems
      .filter((problem) => id === undefined || problem.nodes.includes(id))
      .flatMap(({ code, message, nodes: at }) => [
        make('p', 'problem', `${code}: ${message}`),
        ...(id === undefined ? at.map((one) => chip(byId.get(one) as GraphNode)) : []),
      ]);

  function overview(): Child[] {
    const legend = [...new Set(nodes.map((node) => node.lifetime))].map((lifetime) =>
      make('span', `chip ${lifetime}`, lifetime),
    );
    return [
      make('h2', '', 'Choose a definition'),
      make(
        'p',
        '',
        'It lights up ',
        make('span', 'chip needs', 'what it needs'),
        'and ',
        make('span', 'chip needed', 'what needs it'),
      ),
      make('h3', '', 'Lifetimes'),
      ...legend,
      ...(built
        ? [
            make('h3', '', 'Instances'),
            make('span', 'chip built', 'built'),
            make('span', 'chip unbuilt', 'not built'),
          ]
        : [make('h3', '', `Problems (${problems.length})`), ...problemsOf()]),
    ];
  }

  /** The shortest path between the chosen node and another, whichever way it runs. At first, from an entry point. */
  function pathFinder(below: ReturnType<typeof reach>, above: ReturnType<typeof reach>): Child[] {
    const tied = [...new Set([...below.keys(), ...above.keys()])]
      .slice(1)
      .map((id) => byId.get(id) as GraphNode);
    const input = Object.assign(make('input', ''), {
      id: 'path-end',
      placeholder: 'To or from another definition',
      ariaLabel: 'Other end of the path',
    });
    const names = Object.assign(make('datalist', '', ...tied.map(({ name }) => new Option(name))), {
      id: 'names',
    });
    const result = Object.assign(make('div', ''), { id: 'path' });
    const draw = (): void => {
      const wanted = input.value.trim().toLowerCase();
      const entry = [...above.keys()].find((id) => !links.from.has(id)) ?? [...above.keys()].at(-1);
      const end = wanted ? tied.find(({ name }) => name.toLowerCase() === wanted)?.id : entry;
      if (end === undefined) result.replaceChildren('No path joins these two.');
      else
        result.replaceChildren(
          list(wanted && below.has(end) ? pathBack(below, end).reverse() : pathBack(above, end)),
        );
    };
    input.setAttribute('list', 'names');
    input.addEventListener('input', draw);
    draw();
    return [make('h3', '', 'Shortest path'), input, names, result];
  }

  function details(
    node: GraphNode,
    below: ReturnType<typeof reach>,
    above: ReturnType<typeof reach>,
  ): Child[] {
    const traits = (['async', 'eager', 'dynamic', 'decorator', 'interceptor'] as const).filter(
      (trait) => node[trait],
    );
    const facts = [
      lifetimeOf(node),
      stateOf(node),
      ...traits,
      node.module && `module ${node.module}`,
      node.binds && `bound to ${node.binds.join(', ')}`,
    ];
    const neighbours = (title: string, way: 'to' | 'from', all: number): Child[] => {
      const direct = links[way].get(node.id) ?? [];
      return [
        make('h3', '', `${title} `, make('small', '', `${direct.length} directly, ${all - 1} in all`)),
        make(
          'ul',
          '',
          ...direct.map((edge) =>
            row(edge[way], edge.opens ? 'opens' : edge.async ? 'providerAsync' : edge.kind),
          ),
        ),
      ];
    };
    const section = (title: string, ids: readonly string[] = []): Child[] =>
      ids.length > 0 ? [make('h3', '', title), make('ul', '', ...ids.map((id) => row(id)))] : [];
    const wrapped = (how: 'interceptedBy' | 'mayBeInterceptedBy'): string[] =>
      nodes.filter((other) => other[how]?.includes(node.id)).map(({ id }) => id);
    return [
      make('h2', '', node.name),
      make('p', '', facts.filter(Boolean).join(' \u00b7 ')),
      make('p', '', make('small', '', node.location ?? '')),
      ...problemsOf(node.id),
      ...pathFinder(below, above),
      ...neighbours('Needs', 'to', below.size),
      ...neighbours('Needed by', 'from', above.size),
      ...section('Intercepted by', node.interceptedBy),
      ...section('May be intercepted by', node.mayBeInterceptedBy),
      ...section('Intercepts', wrapped('interceptedBy')),
      ...section('May intercept', wrapped('mayBeInterceptedBy')),
    ];
  }

  function show(): void {
    const chosen = nodes.find(({ id }) => `#${encodeURIComponent(id)}` === location.hash);
    const [below, above] = [reach(chosen?.id ?? '', 'to'), reach(chosen?.id ?? '', 'from')];
    for (const [node, { classList }] of chips) {
      classList.remove('chosen', 'needs', 'needed', 'apart');
      if (chosen)
        classList.add(
          node === chosen ? 'chosen' : below.has(node.id) ? 'needs' : above.has(node.id) ? 'needed' : 'apart',
        );
    }
    part('detail').replaceChildren(...(chosen ? details(chosen, below, above) : overview()));
    if (chosen) chips.get(chosen)?.scrollIntoView({ block: 'nearest' });
  }

  search.addEventListener('input', filter);
  // With thousands of definitions, Tab is no way to reach the details.
  search.addEventListener('keydown', ({ key }) => {
    if (key === 'Enter') [...chips.values()].find(({ hidden }) => !hidden)?.click();
  });
  part('modules').addEventListener('click', ({ detail, target }) => {
    if (detail === 0 && target instanceof HTMLAnchorElement) setTimeout(() => part('detail').focus());
  });
  addEventListener('hashchange', show);
  filter();
  show();
}

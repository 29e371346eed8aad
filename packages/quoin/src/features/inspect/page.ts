import type { Child, Make } from '../drawing';
import type { Health } from '../services';
import type { OpenScope, Snapshot, TimelineEntry } from './format';

/** The script of the inspector's page. Its text is copied into the page, so it may use nothing from outside itself. */
export function inspectorPage(data: Snapshot, make: Make): void {
  const part = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;
  const count = (n: number, what: string): string => `${n.toLocaleString('en')} ${what}${n === 1 ? '' : 's'}`;
  function span(ms: number): string {
    if (ms < 1000) return `${ms.toFixed(ms < 1 ? 2 : ms < 10 ? 1 : 0)} ms`;
    if (ms < 120_000) return `${(ms / 1000).toFixed(ms < 10_000 ? 2 : 1)} s`;
    return ms < 7_200_000 ? `${Math.round(ms / 60_000)} min` : `${(ms / 3_600_000).toFixed(1)} h`;
  }
  const ago = (at: number): string => `${span(Math.max(0, data.takenAt - at))} ago`;
  const note = (text: string): HTMLElement => make('p', 'note', text);
  const badge = (text: string, tone = text): HTMLElement => make('span', `badge ${tone}`, text);
  const card = (title: string, ...children: Child[]): HTMLElement =>
    make('section', '', make('h2', '', title), ...children);
  /** A path, with its last folder and its file set off from the rest. */
  function place(path: string): HTMLElement {
    const [, folder = '', file = path] = /^(.*?)((?:[^/\\]*[/\\])?[^/\\]*)$/.exec(path) ?? [];
    return make('code', '', make('small', '', folder), file);
  }

  /** A table that shows a hundred rows at first, and more on request. A heading that starts with `#` is over numbers. */
  function table<T>(headings: string[], items: readonly T[], cellsOf: (item: T) => Child[]): HTMLElement {
    const align = (at: number): string => (headings[at]?.startsWith('#') ? 'number' : '');
    const head = make('tr', '', ...headings.map((text, at) => make('th', align(at), text.replace('#', ''))));
    const body = make('tbody', '');
    const more = make('button', '');
    const add = (rows: number): void => {
      const next = items.slice(body.rows.length, body.rows.length + rows);
      body.append(
        ...next.map((item) =>
          make('tr', '', ...cellsOf(item).map((cell, at) => make('td', align(at), cell))),
        ),
      );
      more.textContent = `Show more (${(items.length - body.rows.length).toLocaleString('en')} left)`;
      more.hidden = body.rows.length === items.length;
    };
    more.addEventListener('click', () => add(500));
    add(100);
    return make('div', 'table', make('table', '', make('thead', '', head), body), more);
  }

  function start(): Child[] {
    const { timeline, omitted, graph } = data;
    const [first] = timeline;
    if (!first) return [card('Start', note('Nothing has been built or started yet.'))];
    const total =
      Math.max(...timeline.map((entry) => entry.startedAt + entry.duration)) - first.startedAt || 1;
    const began = first.startedAt;
    const ids = new Map(graph.nodes.map(({ id, name, module }) => [`${module} ${name}`, id]));
    const percent = (ms: number): string => `${(100 * ms) / total}%`;
    function cellsOf({ type, name, module, startedAt, duration, critical, failed }: TimelineEntry): Child[] {
      const id = type === 'build' ? ids.get(`${module} ${name}`) : undefined;
      const label = id ? Object.assign(make('a', '', name), { href: `#${encodeURIComponent(id)}` }) : name;
      const bar = make('div', `bar ${type}${critical ? ' critical' : ''}${failed ? ' failed' : ''}`);
      Object.assign(bar.style, {
        marginLeft: percent(startedAt - began),
        width: percent(duration),
      });
      bar.title = `Began at ${span(startedAt - began)}`;
      const marks = [...(critical ? [badge('critical')] : []), ...(failed ? [badge('failed')] : [])];
      return [
        make('span', 'name', label, ' ', make('small', '', module ?? type)),
        make('span', 'marks', ...marks),
        span(duration),
        bar,
      ];
    }
    const notable = timeline.filter(
      ({ type, duration, failed }) =>
        timeline.length <= 20 || type !== 'build' || failed || duration >= total / 500,
    );
    const fall = make('div', 'waterfall');
    const all = Object.assign(make('input', ''), { type: 'checkbox' });
    const draw = (): void => {
      fall.replaceChildren(table(['Step', '', '#Took', ''], all.checked ? timeline : notable, cellsOf));
      const ticks = [0, 1, 2, 3, 4].map((quarter) =>
        make('span', '', quarter ? span((total * quarter) / 4) : '0'),
      );
      fall.querySelector('th:last-child')?.append(make('div', 'axis', ...ticks));
    };
    all.addEventListener('change', draw);
    draw();
    const slowest = timeline
      .filter(({ critical }) => critical)
      .sort((a, b) => b.duration - a.duration)
      .slice(0, 3);
    const shares = slowest
      .filter(({ duration }) => duration >= total / 100)
      .map(({ name, duration }) => `${name} (${Math.round((100 * duration) / total)}%)`);
    const quick = timeline.length - notable.length;
    return [
      card(
        `The start took ${span(total)}`,
        note(
          `Only a step on the critical path delays the start.${shares.length ? ` The longest there: ${shares.join(', ')}.` : ''}`,
        ),
        make(
          'div',
          'legend',
          ...['build', 'task', 'service'].map((type) =>
            make('span', '', make('i', `bar critical ${type}`), type),
          ),
          make('span', '', make('i', 'bar build'), 'not critical'),
          ...(quick ? [make('label', '', all, ` Show ${count(quick, 'quick build')}`)] : []),
        ),
        fall,
        ...(omitted ? [note(`${count(omitted, 'shorter build')} went unrecorded.`)] : []),
      ),
    ];
  }

  const inUse = data.scopes.filter(({ idle }) => !idle);
  function scopes(): Child[] {
    const idle = data.scopes.filter((scope) => scope.idle);
    const groups = new Map<string, { oldest: OpenScope; open: number }>();
    for (const scope of inUse) {
      const key = `${scope.kind} ${scope.openedAt}`;
      const group = groups.get(key) ?? { oldest: scope, open: 0 };
      group.open++;
      groups.set(key, group);
    }
    const byAge = (list: readonly OpenScope[]): HTMLElement =>
      table(['Kind', '#Age', 'Opened at'], list, ({ kind, ageMs, openedAt }) => [
        kind,
        span(ageMs),
        place(openedAt),
      ]);
    const byLine = table(
      ['Kind', '#Open', '#Oldest', 'Opened at'],
      [...groups.values()],
      ({ oldest, open }) => [
        oldest.kind,
        open.toLocaleString('en'),
        span(oldest.ageMs),
        place(oldest.openedAt),
      ],
    );
    return [
      ...(inUse.length
        ? [
            card(
              'By the line that opened them',
              note('A line whose scopes only grow in number and age is a leak.'),
              byLine,
            ),
            card(`${count(inUse.length, 'open scope')}, oldest first`, byAge(inUse)),
          ]
        : [card('Open scopes', note('No scope is in use.'))]),
      ...(idle.length
        ? [
            card(
              count(idle.length, 'idle tenant'),
              note('These are no leak: each is kept for its next request.'),
              byAge(idle),
            ),
          ]
        : []),
    ];
  }

  function services(): Child[] {
    const health = make('div', '', note('Running the checks\u2026'));
    health.role = 'status';
    const show = ({ checks }: Health): HTMLElement =>
      Object.keys(checks).length
        ? table(['Check', 'Result'], Object.entries(checks), ([name, { ok }]) => [
            name,
            badge(ok ? 'ok' : 'failed'),
          ])
        : note(
            data.status === 'ready'
              ? 'There are no health checks.'
              : 'Checks run only while an app is ready.',
          );
    const url = new URL(location.href);
    url.searchParams.set('health', '');
    void fetch(url)
      .then((response) => response.json())
      .then(show)
      .catch(() => note('The application did not answer.'))
      .then((result) => health.replaceChildren(result));
    return [
      card(
        'Services',
        data.services.length
          ? table(
              ['Service', 'State', '#Since', '#Starts'],
              data.services,
              ({ name, state, since, starts }) => [name, badge(state), ago(since), String(starts)],
            )
          : note('No service has started.'),
      ),
      card('Health', health),
      card(
        'Recent failures',
        ...(data.failures.length
          ? [
              note('Messages are left out, as they may quote a secret. Your log has them.'),
              table(['What', 'Error', '#Times', '#Latest', 'Thrown at'], data.failures, (failure) => [
                make('span', 'name', failure.name, ' ', make('small', '', failure.type)),
                failure.error,
                failure.count.toLocaleString('en'),
                ago(failure.at),
                place(failure.thrownAt),
              ]),
            ]
          : [note('Nothing has failed.')]),
      ),
    ];
  }

  const views = [
    { id: 'start', title: 'Start', figure: '', draw: start },
    { id: 'graph', title: 'Graph', figure: data.graph.nodes.length.toLocaleString('en') },
    { id: 'scopes', title: 'Scopes', figure: inUse.length.toLocaleString('en'), draw: scopes },
    {
      id: 'services',
      title: 'Services',
      figure: data.failures.length ? count(data.failures.length, 'failure') : '',
      draw: services,
    },
  ].map((view) => {
    const tab = make('button', '', view.title, ' ', make('small', view.id, view.figure));
    part(view.id).ariaLabel = view.title;
    return { ...view, tab: Object.assign(tab, { role: 'tab' }) };
  });

  /** Shows one view, drawn when it is first chosen, and keeps the choice in the address for a refresh. */
  function choose(chosen: string): void {
    for (const { id, tab, draw } of views) {
      const isChosen = id === chosen;
      Object.assign(tab, { ariaSelected: String(isChosen), tabIndex: isChosen ? 0 : -1 });
      part(id).hidden = !isChosen;
      if (isChosen && draw && !part(id).hasChildNodes())
        Object.assign(part(id), { tabIndex: 0 }).append(...draw());
    }
    const url = new URL(location.href);
    url.searchParams.set('view', chosen);
    if (chosen !== 'graph') url.hash = '';
    history.replaceState(null, '', url);
  }

  views.forEach(({ id, tab }, at) => {
    tab.addEventListener('click', () => choose(id));
    tab.addEventListener('keydown', ({ key }) => {
      const moves: Record<string, number> = { ArrowRight: at + 1, ArrowLeft: at - 1, Home: 0, End: -1 };
      const next = views.at((moves[key] ?? at) % views.length);
      if (next?.tab === tab) return;
      next?.tab.focus();
      next?.tab.click();
    });
  });
  part('tabs').append(...views.map(({ tab }) => tab));
  part('status').append(badge(data.status));
  part('taken').append(`as of ${new Date(data.takenAt).toLocaleTimeString()}`);
  part('refresh').addEventListener('click', () => location.reload());
  const asked = (): string => {
    const view = new URL(location.href).searchParams.get('view');
    return location.hash ? 'graph' : (views.find(({ id }) => id === view)?.id ?? 'start');
  };
  addEventListener('hashchange', () => {
    const wasHidden = part('graph').hidden;
    choose(asked());
    if (!wasHidden || !location.hash) return;
    part('modules').querySelector('.chosen')?.scrollIntoView({ block: 'center' });
    part('detail').focus();
  });
  choose(asked());
}

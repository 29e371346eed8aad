// @vitest-environment jsdom
// These run on React's own scheduler. `act` would put several of its tasks into one, and never slice a render.
import { createContainer, defineModule, defineScope, factoryAsync, param, scoped } from 'quoin';
import { scopedAsync, supplied, token, within, type Scope } from 'quoin';
import { ContainerProvider, ScopeProvider, useInject, useInjectAsync, useResolver } from 'quoin/react';
import { useViewModel, ViewModelOwner } from 'quoin/react';
import { ViewModel, viewModel } from 'quoin/view-model';
import * as React from 'react';
import { createContext, startTransition, StrictMode, Suspense, useContext, useId, useState } from 'react';
import { useLayoutEffect, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Boundary } from './boundary';
import { deferred, gate } from './fixtures';

window.addEventListener('error', (event) => event.preventDefault());

const Screen = defineScope('screen');
const Topic = token('Topic').of<unknown>();
const Page = token('Page').of<string>();
const Book = token('Book').of<string>();
const Fresh = token('Fresh').of<string>();
const Query = token('Query').of<{ read(): string }>();

/** Lets React do all that it can, with `ms` of fake time passing first. */
async function idle(ms = 0) {
  await vi.advanceTimersByTimeAsync(ms);
  for (let turn = 0; turn < 200; turn++) await new Promise((resolve) => setImmediate(resolve));
}

function setUp(load: () => Promise<string> = async () => 'page') {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const errors = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  const models: Model[] = [];
  class Model extends ViewModel<null> {
    constructor() {
      super(null);
      models.push(this);
    }
  }
  const loads = vi.fn(load);
  const scopes = new Set<Scope>();
  /** A cache that suspends by itself, as a data library's does, and remembers a failure. */
  const query = () => {
    let read = (): string => {
      throw settled;
    };
    const settled = loads().then(
      (text) => (read = () => text),
      (error) =>
        (read = () => {
          throw error;
        }),
    );
    return { read: () => read() };
  };
  const module = defineModule('screens', [
    viewModel(Model),
    factoryAsync(Fresh, [], loads),
    within(Screen, [
      supplied(Topic),
      scopedAsync(Page, [], loads),
      scopedAsync(Book, [param<string>()], async (id) => `${await loads()} of ${id}`),
      scoped(Query, [], query),
    ]),
  ]);
  const app = createContainer({
    modules: [module],
    extensions: [
      {
        id: 'scopes',
        onEvent({ type, scope }) {
          if (type === 'scope-opened') scopes.add(scope);
          if (type === 'scope-closed') scopes.delete(scope);
        },
      },
    ],
  });

  let setScreen!: (screen: ReactNode) => void;
  function Router() {
    const [screen, set] = useState<ReactNode>('old screen');
    setScreen = set;
    return screen;
  }
  const seen: string[] = [];
  function Fallback() {
    useLayoutEffect(() => void seen.push('fallback'), []);
    return 'fallback';
  }
  const page = document.createElement('div');
  const root = createRoot(page);
  root.render(
    <ContainerProvider container={app}>
      <Boundary>
        <Suspense fallback={<Fallback />}>
          <Router />
        </Suspense>
      </Boundary>
    </ContainerProvider>,
  );
  const unmount = () => (root.unmount(), idle());
  onTestFinished(async () => {
    await unmount();
    await app.close();
    errors.mockRestore();
    vi.useRealTimers();
  });

  async function show(screen: ReactNode, how: (update: () => void) => void = (update) => update()) {
    await idle();
    how(() => setScreen(screen));
    await idle();
  }
  /** Waits for `text`. React holds content back for a moment after a fallback, on a timer. */
  async function shows(text: string) {
    await vi.waitFor(() => expect(page.textContent).toBe(text), { timeout: 30_000, interval: 10 });
    await idle();
  }
  function ModelView() {
    useViewModel(Model);
    return 'model ';
  }
  return { Model, ModelView, models, loads, scopes, seen, page, errors, show, shows, unmount };
}

const PageView = () => useInjectAsync(Page);
const QueryView = () => useInject(Query).read();
const FreshView = () => useInjectAsync(Fresh);
/** React 18 gives no safe way to take up an earlier attempt. */
const resumes = 'use' in React;
const updates = { 'an update': undefined, 'a transition': startTransition };

test.runIf(resumes).each(Object.entries(updates))(
  'beside a sibling that suspends for 5 s in %s, there is one construction, one load and no leak',
  async (_name, how) => {
    const { ModelView, models, loads, scopes, errors, show, shows } = setUp();
    const { Gate, open } = gate();
    const Everything = () => (
      <>
        <ModelView />
        <ScopeProvider kind={Screen}>
          <ViewModelOwner>
            <ModelView />
            <PageView />
          </ViewModelOwner>
        </ScopeProvider>
        <Gate />
      </>
    );
    await show(<Everything />, how);
    for (let second = 0; second < 5; second++) await idle(1000);
    open();
    await shows('model model page');
    expect([models.length, loads.mock.calls.length, scopes.size]).toEqual([2, 1, 1]);

    await show(null);
    expect([models.map((model) => model.cleared), scopes.size]).toEqual([[true, true], 0]);
    expect(errors).not.toHaveBeenCalled();
  },
);

test("an async factory's result waits for a slow sibling too", async () => {
  const { loads, show, shows } = setUp();
  const { Gate, open } = gate();
  await show([<FreshView key="a" />, <Gate key="b" />]);
  await idle(5000);
  open();
  await shows('page');
  expect(loads).toHaveBeenCalledOnce();
});

test.runIf(resumes).each([
  ['useInjectAsync', <PageView />],
  ["a promise of the scope's own", <QueryView />],
  [
    'useInjectAsync under StrictMode',
    <StrictMode>
      <PageView />
    </StrictMode>,
  ],
])('a transition keeps the old screen while a child of a new provider waits on %s', async (_name, child) => {
  const { promise, resolve } = deferred<string>();
  const { loads, scopes, seen, page, show, shows } = setUp(() => promise);
  await show(
    <ScopeProvider kind={Screen} supply={[[Topic, { id: 1 }]]}>
      {child}
    </ScopeProvider>,
    startTransition,
  );
  await idle(5000);
  expect(page.textContent).toBe('old screen');
  resolve('page');
  await shows('page');

  expect([seen, loads.mock.calls.length, scopes.size]).toEqual([[], 1, 1]);
});

test("a child's look-up may take longer than React is otherwise waited for", async () => {
  const { promise, resolve } = deferred<string>();
  const { loads, show, shows } = setUp(() => promise);
  await show(<ScopeProvider kind={Screen} children={<PageView />} />, startTransition);
  await idle(600_000);
  resolve('page');
  await shows('page');
  expect(loads).toHaveBeenCalledOnce();
});

const unstable = { 'a new instance': () => new Map(), 'a new number': () => Math.random() };
const waiters = { useInjectAsync: PageView, "a promise of the scope's own": QueryView };

test.each(
  Object.entries(unstable).flatMap(([what, make]) =>
    Object.entries(waiters).map(([on, Child]) => [what, on, make, Child] as const),
  ),
)(
  'a provider that each attempt supplies with %s does not retry for ever on %s',
  async (_what, _on, make, Child) => {
    const { scopes, show, shows } = setUp();
    function Draft() {
      const [draft] = useState<unknown>(make);
      return <ScopeProvider kind={Screen} supply={[[Topic, draft]]} children={<Child />} />;
    }
    await show(<Draft />, startTransition);
    await shows('page');
    await idle(60_000);
    expect(scopes.size).toBe(1);
  },
);

test.runIf(resumes)(
  "children with an id from useId, which each attempt makes anew, still find their provider's scope",
  async () => {
    const { promise, resolve } = deferred<string>();
    const { seen, show, shows } = setUp(() => promise);
    const Labelled = () => (
      <ScopeProvider kind={Screen}>
        <p id={useId()} children={<PageView />} />
      </ScopeProvider>
    );
    await show(<Labelled />, startTransition);
    resolve('page');
    await shows('page');
    expect(seen).toEqual([]);
  },
);

test.each(Object.entries(waiters))(
  'a failure of %s under a new provider reaches the boundary, and a reset starts afresh',
  async (_on, Child) => {
    const { loads, scopes, page, show, shows } = setUp(() => Promise.reject(new Error('offline')));
    await show(<ScopeProvider kind={Screen} children={<Child />} />, startTransition);
    await vi.waitFor(() => expect(page.textContent).toContain('offline'), { timeout: 30_000 });
    await idle(100);
    expect([loads.mock.calls.length, scopes.size]).toEqual([1, 0]);

    loads.mockResolvedValue('page');
    page.querySelector('button')!.click();
    await show(<ScopeProvider kind={Screen} children={<Child />} />);
    await shows('page');
  },
);

test("a screen never shows the scoped data of another's abandoned render", async () => {
  const { promise, resolve } = deferred<string>();
  const { show, shows } = setUp(() => promise);
  const Route = createContext('');
  const BookView = () => useInjectAsync(Book, useContext(Route));
  const route = (id: string) => (
    <Route.Provider value={id} key={id}>
      <ScopeProvider kind={Screen} children={<BookView />} />
    </Route.Provider>
  );
  await show(route('emma'), startTransition);
  await show(route('dracula'), startTransition);
  resolve('page');
  await shows('page of dracula');
});

test.each(Object.entries(updates))(
  'components that are alike each commit with a view model and scope of their own, in %s',
  async (_name, how) => {
    const { Model, models, scopes, show, shows } = setUp();
    const { Gate, open } = gate();
    const committed = new Set<unknown>();
    let commits = 0;
    function Cell({ use }: { use: () => unknown }) {
      const own = use();
      // Long enough for React to yield after each one, if it slices this render.
      for (const start = performance.now(); performance.now() - start < 6;);
      useLayoutEffect(() => void (commits++, committed.add(own)), [own]);
      return '.';
    }
    const useModel = () => useViewModel(Model);
    const rows = [1, 2, 3].map((key) => (
      <div key={key}>
        <Cell use={useModel} />
        <ScopeProvider kind={Screen} children={<Cell use={useResolver} />} />
      </div>
    ));
    await show([rows, <Gate key="gate" />], how);
    open();
    await shows('......');

    const alive = models.filter((model) => !model.cleared);
    expect([commits, committed.size, alive.length, scopes.size]).toEqual([6, 6, 3, 3]);
  },
);

test.runIf(resumes)(
  'what waits for an abandoned render closes as soon as the provider above it goes',
  async () => {
    const { ModelView, models, scopes, show, unmount } = setUp();
    const { Gate } = gate();
    const waiting = (
      <Suspense>
        <ScopeProvider kind={Screen} children={<ModelView />} />
        <ModelView />
        <Gate />
      </Suspense>
    );
    await show(<ViewModelOwner id="flow">{waiting}</ViewModelOwner>);
    expect([models.length, scopes.size]).toEqual([2, 1]);
    await show(waiting);
    expect([models.map((model) => model.cleared), scopes.size]).toEqual([[true, true, false, false], 1]);

    await unmount();
    expect([models.every((model) => model.cleared), scopes.size]).toEqual([true, 0]);
  },
);

test('a later mount does not get a view model that was built beside an earlier one', async () => {
  const { ModelView, models, show } = setUp();
  await show(<StrictMode children={<ModelView />} />);
  await show(null);
  expect(models.every((model) => model.cleared)).toBe(true);
});

test.runIf('Activity' in React)(
  'a tree that first renders hidden is built once, and kept until it is unmounted',
  async () => {
    const { ModelView, models, loads, scopes, show, shows } = setUp();
    const screen = (mode: 'visible' | 'hidden') => (
      <React.Activity mode={mode}>
        <ScopeProvider kind={Screen}>
          <ModelView />
          <Suspense children={<PageView />} />
        </ScopeProvider>
      </React.Activity>
    );
    await show(screen('hidden'));
    await idle(600_000);
    await show(screen('visible'));
    await shows('model page');
    expect([models.map((model) => model.cleared), loads.mock.calls.length]).toEqual([[false], 1]);

    await show(screen('hidden'));
    await show(null);
    expect([models[0]!.cleared, scopes.size]).toEqual([true, 0]);
  },
);

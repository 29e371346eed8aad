// @vitest-environment jsdom
import { defineModule, defineScope, within, type Scope } from 'quoin';
import { ScopeProvider, useInject, useViewModel, ViewModelOwner } from 'quoin/react';
import { ViewModel, viewModel } from 'quoin/view-model';
import * as React from 'react';
import { startTransition, StrictMode, Suspense, useEffect, useState, type ReactNode } from 'react';
import { expect, test, vi } from 'vitest';
import { Boundary, settle, setUp } from './dom';
import { Cart, CartView, Counter, CounterView, gate, ProfileView, Session, User } from './fixtures';

const As = ({ user, children }: { user: string; children: ReactNode }) => (
  <ScopeProvider kind={Session} supply={[[User, user]]}>
    {children}
  </ScopeProvider>
);

const forever = new Promise(() => undefined);
function Stuck(): never {
  throw forever;
}

test('the suite runs on the React that it is meant for', () => {
  expect(React.version.split('.')[0]).toBe(process.env.REACT_MAJOR ?? '19');
});

test('under StrictMode the view model and scope work, and close once on the real unmount', async () => {
  const { render, click, page, log, scopes } = setUp();
  await render(
    <StrictMode>
      <As user="ann">
        <CartView />
        <CounterView />
      </As>
    </StrictMode>,
  );
  await settle(undefined, 5000);
  await click();
  expect(page.textContent).toBe('cart of anna1');
  expect(log).toEqual(['open ann', 'start a']);

  await render(null);
  expect(log.slice(2).sort()).toEqual(['clear a', 'close ann']);
  expect(scopes.size).toBe(0);
});

test.each([
  ['suspends', <Stuck />],
  ['throws', <CounterView shared />],
])('a render that %s leaves nothing open, and starts nothing', async (_how, sibling) => {
  const { render, log, scopes } = setUp({ expectErrors: true });
  const models: Counter[] = [];
  function Screen() {
    models.push(useViewModel(Counter, { args: ['a'], scope: Session }));
    return sibling;
  }
  await render(
    <Boundary>
      <Suspense>
        <Screen />
        <As user="ann">
          <CartView />
        </As>
      </Suspense>
    </Boundary>,
  );
  expect(scopes.size).toBeGreaterThan(0);
  await settle(undefined, 60_000);

  expect(models.every((model) => model.cleared)).toBe(true);
  expect([log.includes('start a'), scopes.size]).toEqual([false, 0]);
});

test('a transition that is abandoned closes its scope, and leaves the one on screen open', async () => {
  const { render, page, log } = setUp();
  let setUser!: (user: string) => void;
  function Screen() {
    const [user, set] = useState('ann');
    setUser = set;
    return (
      <As user={user}>
        <CartView />
        {user === 'bob' && <Stuck />}
      </As>
    );
  }
  await render(
    <Suspense>
      <Screen />
    </Suspense>,
  );
  await settle(() => startTransition(() => setUser('bob')));
  await settle(() => setUser('ann'), 60_000);

  expect(page.textContent).toBe('cart of ann');
  expect(log).toEqual(['open ann', 'open bob', 'close bob']);
});

test('a render that is taken for abandoned, and comes back, is given a new scope and a live view model', async () => {
  const { render, page, click, log } = setUp();
  const { Gate, open } = gate();
  await render(
    <Suspense>
      <As user="ann">
        <CartView />
        <CounterView />
        <Gate />
      </As>
    </Suspense>,
  );
  await settle(undefined, 60_000);
  await settle(open);
  await click();

  expect(page.textContent).toBe('cart of anna1');
  expect(log).toEqual(['open ann', 'close ann', 'open ann', 'start a']);
});

test('a tree that is unmounted while hidden behind a fallback still closes', async () => {
  const { render, log } = setUp();
  const screen = (stuck: boolean) => (
    <Suspense>
      <As user="ann">
        <CartView />
        <CounterView />
        {stuck && <Stuck />}
      </As>
    </Suspense>
  );
  await render(screen(false));
  await render(screen(true));
  await settle(undefined, 5000);
  expect(log).toEqual(['open ann', 'start a']);
  await render(null);
  expect(log.slice(2).sort()).toEqual(['clear a', 'close ann']);
});

test.runIf('Activity' in React)(
  'a hidden Activity keeps its scope and view model until it is unmounted',
  async () => {
    const { render, click, page, log } = setUp();
    const screen = (mode: 'visible' | 'hidden') => (
      <React.Activity mode={mode}>
        <As user="ann">
          <CartView />
          <CounterView />
        </As>
      </React.Activity>
    );
    await render(screen('visible'));
    await click();
    await render(screen('hidden'));
    await settle(undefined, 5000);
    await render(screen('visible'));
    expect(page.textContent).toBe('cart of anna1');

    await render(screen('hidden'));
    await render(null);
    expect(log.sort()).toEqual(['clear a', 'close ann', 'open ann', 'start a']);
  },
);

test('when another user signs in, consumers resolve again and the old scope closes', async () => {
  const { render, page, log } = setUp();
  const children = <CartView />;
  await render(<As user="ann">{children}</As>);
  await render(<As user="ann">{children}</As>);
  await render(<As user="bob">{children}</As>);

  expect(page.textContent).toBe('cart of bob');
  expect(log).toEqual(['open ann', 'open bob', 'close ann']);
});

test("a child's clean-up can still use the scope's services", async () => {
  const { render, log } = setUp();
  function Saver() {
    const cart = useInject(Cart);
    useEffect(() => () => void log.push(`saved, closed: ${cart.closed}`), [cart]);
    return null;
  }
  await render(
    <As user="ann">
      <Saver />
    </As>,
  );
  await render(null);
  expect(log).toEqual(['open ann', 'saved, closed: false', 'close ann']);
});

test('other arguments or another key give another view model, and the old one is cleared', async () => {
  const { render, click, page, log } = setUp();
  await render(<CounterView name="a" />);
  await click();
  await render(<CounterView name="a" />);
  expect(page.textContent).toBe('a1');
  await render(<CounterView name="b" />);
  await click();
  await render(<CounterView name="b" id="second" />);

  expect(page.textContent).toBe('b0');
  expect(log).toEqual(['start a', 'start b', 'clear a', 'start b', 'clear b']);
});

test('an argument written inline as an object does not rebuild the view model', async () => {
  const { render } = setUp();
  const seen = new Set();
  function Screen() {
    seen.add(useViewModel(Counter, { args: [{ id: 1 }] }));
    return null;
  }
  await render(<Screen />);
  await render(<Screen />);
  expect(seen.size).toBe(1);
});

test('the steps of a flow share a view model, which lives as long as their owner', async () => {
  const { render, click, page, log } = setUp();
  const flow = (step: number) => (
    <ViewModelOwner>
      <CounterView key={step} shared />
    </ViewModelOwner>
  );
  await render(flow(1));
  await click();
  await render(flow(2));
  expect([page.textContent, log]).toEqual(['a1', ['start a']]);

  await render(null);
  expect(log).toEqual(['start a', 'clear a']);
});

test('a view model with a scope of its own closes it on unmount', async () => {
  class Private extends ViewModel<null> {
    constructor() {
      super(null);
    }
  }
  const { render, scopes } = setUp({
    modules: [defineModule('private', [within(Session, [viewModel(Private)])])],
  });
  function Screen() {
    return useViewModel(Private, { scope: Session }).state;
  }
  await render(<Screen />);
  expect(scopes.size).toBe(1);
  await render(null);
  expect(scopes.size).toBe(0);
});

test('a provider inside another of its kind opens a scope beside it, which closes alone', async () => {
  const { render, page, log } = setUp();
  const screen = (dialog: boolean) => (
    <As user="ann">
      <CartView />
      {dialog && (
        <As user="bob">
          <CartView />
        </As>
      )}
    </As>
  );
  await render(screen(true));
  expect(page.textContent).toBe('cart of anncart of bob');
  await render(screen(false));
  expect([page.textContent, log]).toEqual(['cart of ann', ['open ann', 'open bob', 'close bob']]);
});

test("a row inside a row, and a view model's own scope, open under the nearest session", async () => {
  const Row = defineScope('row', { parent: Session });
  const { render, page, scopes } = setUp();
  function Cell() {
    useViewModel(Counter, { args: ['a'], scope: Row });
    return <CartView />;
  }
  await render(
    <As user="ann">
      <As user="bob">
        <ScopeProvider kind={Row}>
          <ScopeProvider kind={Row}>
            <Cell />
          </ScopeProvider>
        </ScopeProvider>
      </As>
    </As>,
  );
  const rows = [...(scopes as Set<Scope>)].filter(({ kind }) => kind === Row);
  expect([page.textContent, rows.map(({ parent }) => parent.get(User))]).toEqual([
    'cart of bob',
    ['bob', 'bob', 'bob'],
  ]);
});

test('a provider with no scope above it that can be its parent says which it needs', async () => {
  const { render, page } = setUp({ expectErrors: true });
  await render(
    <Boundary>
      <ScopeProvider kind={defineScope('row', { parent: Session })} />
    </Boundary>,
  );
  expect(page.textContent).toContain('Open scope "row" on scope "session"');
});

test('a provider that an update mounts under a boundary loads once', async () => {
  const loadProfile = vi.fn(async (user: string) => `profile of ${user}`);
  const { render, click, page, scopes } = setUp({ loadProfile });
  function Screen() {
    const [open, setOpen] = useState(false);
    return open ? <As user="ann" children={<ProfileView />} /> : <button onClick={() => setOpen(true)} />;
  }
  await render(<Suspense children={<Screen />} />);
  await click();
  expect([page.textContent, loadProfile.mock.calls.length, scopes.size]).toEqual(['profile of ann', 1, 1]);
});

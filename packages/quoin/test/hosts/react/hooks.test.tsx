// @vitest-environment jsdom
import { defineModule, factory, factoryAsync, named, param, singleAsync, token, value } from 'quoin';
import { ContainerProvider, ScopeProvider, useInject, useInjectAll, useInjectAsync } from 'quoin/react';
import { hooksFor, useViewModelEffect, useViewModelState } from 'quoin/react';
import { StrictMode, Suspense } from 'react';
import { expect, test, vi } from 'vitest';
import { Boundary, settle, setUp } from './dom';
import {
  CartView,
  Counter,
  CounterView,
  deferred,
  Profile,
  ProfileView,
  Session,
  User,
  type shop,
} from './fixtures';

const Text = token('Text').of<string>();
const AsyncText = () => <p>{useInjectAsync(Text)}</p>;
const sleep = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

test.each([
  [<CartView />, 'Add <ContainerProvider container={app}>'],
  [<ContainerProvider container={undefined as never} />, 'needs container='],
])('a missing provider gives an error that says what to add (%#)', async (node, cure) => {
  const { renderBare, page } = setUp({ expectErrors: true });
  await renderBare(<Boundary>{node}</Boundary>);
  expect(page.textContent).toContain(cure);
});

test('a shared view model with no owner gives an error that says what to add', async () => {
  const { render, page } = setUp({ expectErrors: true });
  await render(
    <Boundary>
      <CounterView shared />
    </Boundary>,
  );
  expect(page.textContent).toMatch(/Counter.*Add <ViewModelOwner>/);
});

test("a factory's instance is kept until the arguments change", async () => {
  let built = 0;
  const modules = [defineModule('text', [factory(Text, [param<string>()], (name) => `${name}${++built}`)])];
  const { render, page } = setUp({ modules });
  const View = ({ name }: { name: string }) => <p>{useInject(Text, name)}</p>;
  await render(<View name="a" />);
  await render(<View name="a" />);
  expect(page.textContent).toBe('a1');
  await render(<View name="b" />);
  expect(page.textContent).toBe('b2');
});

test('useInjectAll gives every contribution', async () => {
  const modules = [defineModule('text', [value(named(Text, 1), 'a'), value(named(Text, 2), 'b')])];
  const { render, page } = setUp({ modules });
  const View = () => <p>{useInjectAll(Text)}</p>;
  await render(<View />);
  expect(page.textContent).toBe('ab');
});

test('a selector renders its component only when the slice changes', async () => {
  const { renderBare, page } = setUp();
  const counter = new Counter([], 'a');
  let renders = 0;
  function View() {
    renders++;
    return <p>{useViewModelState(counter, ({ count }) => ({ count })).count}</p>;
  }
  await renderBare(<View />);
  await settle(() => counter.add('other'));
  expect(renders).toBe(1);
  await settle(() => counter.add('count'));
  expect([renders, page.textContent]).toEqual([2, '1']);
});

test('an effect is handled once under StrictMode, and waits while no screen listens', async () => {
  const { renderBare } = setUp();
  const counter = new Counter([], 'a');
  const seen: string[] = [];
  function View({ label }: { label: string }) {
    useViewModelEffect(counter, (effect) => seen.push(label + effect));
    return null;
  }
  const show = (label?: string) => renderBare(<StrictMode>{label && <View label={label} />}</StrictMode>);
  counter.toast('1');
  await show('a');
  await show('b');
  counter.toast('2');
  await show();
  counter.toast('3');
  await show('c');
  expect(seen).toEqual(['a1', 'b2', 'c3']);
});

test('a scope under an outer Suspense boundary builds its slow async definition once', async () => {
  const profile = deferred<string>();
  const loadProfile = vi.fn(() => profile.promise);
  const { render, page } = setUp({ loadProfile });
  await render(
    <StrictMode>
      <Suspense fallback="loading">
        <ScopeProvider kind={Session} supply={[[User, 'ann']]}>
          <ProfileView />
        </ScopeProvider>
      </Suspense>
    </StrictMode>,
  );
  await settle(undefined, 5000);
  expect(page.textContent).toBe('loading');
  await settle(() => profile.resolve('Ann'), 1000);
  expect(page.textContent).toBe('Ann');
  expect(loadProfile).toHaveBeenCalledOnce();
});

test('a definition that has settled shows no fallback', async () => {
  const { app, render, page } = setUp({
    modules: [defineModule('text', [singleAsync(Text, [], async () => 'a')])],
  });
  const Fallback = vi.fn(() => null);
  await app.start();
  await render(
    <Suspense fallback={<Fallback />}>
      <AsyncText />
    </Suspense>,
  );
  expect(page.textContent).toBe('a');
  expect(Fallback).not.toHaveBeenCalled();
});

test('slow async factories used in turn are each built once, with Suspense above the provider', async () => {
  const create = vi.fn(async (name: string) => (await sleep(3000), name));
  const { app, renderBare, page } = setUp({
    modules: [defineModule('text', [factoryAsync(Text, [param<string>()], create)])],
  });
  const View = () => <p>{useInjectAsync(Text, 'a') + useInjectAsync(Text, 'b')}</p>;
  await renderBare(
    <Suspense>
      <ContainerProvider container={app}>
        <View />
      </ContainerProvider>
    </Suspense>,
  );
  for (let second = 0; second < 8; second++) await settle(undefined, 1000);
  expect(page.textContent).toBe('ab');
  expect(create).toHaveBeenCalledTimes(2);
});

test('a failure reaches the error boundary, and resetting the boundary tries again', async () => {
  const create = vi.fn().mockRejectedValueOnce(new Error('offline')).mockResolvedValue('back');
  const { render, page, click } = setUp({
    modules: [defineModule('text', [singleAsync(Text, [], create)])],
    expectErrors: true,
  });
  await render(
    <Boundary>
      <Suspense>
        <AsyncText />
      </Suspense>
    </Boundary>,
  );
  await settle(undefined, 100);
  expect(page.textContent).toContain('Could not build Text: offline');
  await click();
  await settle(undefined, 1000);
  expect(page.textContent).toBe('back');
});

test('the provider from one copy of quoin works with the hooks of another', async () => {
  vi.resetModules();
  const other = await import('quoin/react');
  expect(other.ContainerProvider).not.toBe(ContainerProvider);
  const { app, renderBare, page } = setUp();
  await renderBare(
    <other.ContainerProvider container={app}>
      <other.ScopeProvider kind={Session} supply={[[User, 'ann']]}>
        <other.ViewModelOwner>
          <CartView />
          <CounterView shared />
          <Suspense>
            <ProfileView />
          </Suspense>
        </other.ViewModelOwner>
      </other.ScopeProvider>
    </other.ContainerProvider>,
  );
  await settle(undefined, 1000);
  expect(page.textContent).toBe('cart of anna0profile of ann');
});

test('checked hooks resolve from the nearest provider, as the plain ones do', async () => {
  const { render, page } = setUp();
  const checked = hooksFor<ReturnType<typeof shop>, typeof Session>();
  function Screen() {
    const { name } = checked.useViewModel(Counter, { args: ['a'] }).state;
    return `${checked.useInject(User)}, ${checked.useInjectAsync(Profile)}, ${name}`;
  }
  await render(
    <ScopeProvider kind={Session} supply={[[User, 'ann']]}>
      <Suspense>
        <Screen />
      </Suspense>
    </ScopeProvider>,
  );
  expect(page.textContent).toBe('ann, profile of ann, a');
});

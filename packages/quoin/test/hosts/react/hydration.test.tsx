// @vitest-environment jsdom
import type { Container } from 'quoin';
import { hydrateRoot, type Root } from 'react-dom/client';
import { expect, test, vi } from 'vitest';
import { settle, setUp } from './dom';
import { deferred } from './fixtures';
import { arrival, offers, Page, type PageName } from './pages';
import { serverHtml } from './server-html';

async function hydrate(element: HTMLElement, app: Container, name: PageName) {
  element.innerHTML = serverHtml(name);
  const served = [...element.children];
  expect(served).not.toEqual([]);
  const onRecoverableError = vi.fn();
  let root!: Root;
  await settle(() => (root = hydrateRoot(element, <Page app={app} name={name} />, { onRecoverableError })));
  return {
    root,
    adopted: () =>
      served.every((child, at) => element.children[at] === child) &&
      onRecoverableError.mock.calls.length === 0,
  };
}

test("hydration keeps the server's elements and brings the view model to life", async () => {
  const { app, page, click, log, scopes } = setUp();
  const { root, adopted } = await hydrate(page, app, 'cart');
  await settle(undefined, 5000);
  await click();

  expect([adopted(), page.textContent]).toEqual([true, 'cart of anna1']);
  expect([log, scopes.size]).toEqual([['open ann', 'start a'], 1]);
  await settle(() => root.unmount());
  expect(scopes.size).toBe(0);
});

test('a child that suspends while hydrating finds its scope again', async () => {
  const profile = deferred<string>();
  const loadProfile = vi.fn(() => profile.promise);
  const { app, page, click } = setUp({ loadProfile });
  const { root, adopted } = await hydrate(page, app, 'profile');
  await settle(undefined, 5000);
  expect(page.textContent).toBe('profile of anna0');
  await settle(() => profile.resolve('profile of ann'));
  await click();

  expect([adopted(), page.textContent]).toEqual([true, 'profile of anna1']);
  expect(loadProfile).toHaveBeenCalledOnce();
  await settle(() => root.unmount());
});

test('a hydration that waits 5 s for code keeps its scope and its view model', async () => {
  const { app, page, click, log, scopes } = setUp();
  const { root, adopted } = await hydrate(page, app, 'slow');
  await settle(undefined, 5000);
  await settle(arrival.open);
  await click();

  expect([adopted(), page.textContent]).toEqual([true, 'cart of anna1']);
  expect([log, scopes.size]).toEqual([['open ann', 'start a'], 1]);
  await settle(() => root.unmount());
  expect(scopes.size).toBe(0);
});

test('a boundary that hydrates after the state has changed matches its HTML, and then catches up', async () => {
  const { app, page } = setUp();
  const { root, adopted } = await hydrate(page, app, 'late');

  expect([adopted(), page.textContent]).toEqual([true, 'weta1wet']);
  await settle(() => root.unmount());
});

test("a ModulesProvider whose modules both sides have loaded keeps the server's elements", async () => {
  const { app, page } = setUp({ modules: [offers] });
  const { root, adopted } = await hydrate(page, app, 'offer');
  await settle(undefined, 5000);

  expect([adopted(), page.textContent]).toEqual([true, 'half price']);
  await settle(() => root.unmount());
  expect(app.modules.filter((module) => module === offers)).toHaveLength(1);
});

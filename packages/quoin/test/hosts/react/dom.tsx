import { createContainer, defineModule, value, type Container, type Module } from 'quoin';
import { ContainerProvider } from 'quoin/react';
import { act, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { onTestFinished, vi } from 'vitest';
import { Log, shop } from './fixtures';

Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });

// React 18 also raises a caught error on the window, which jsdom would print.
window.addEventListener('error', (event) => event.preventDefault());

/** Runs `action`, then lets React, promises and `ms` of fake time take their course. */
export async function settle(action?: () => unknown, ms = 0) {
  await act(async () => void action?.());
  await act(() => vi.advanceTimersByTimeAsync(ms));
}

/** A shop and a page to render it on, with fake timers. Anything that React logs fails the test, unless expected. */
export function setUp({
  modules = [],
  loadProfile,
  expectErrors = false,
}: { modules?: Module[]; loadProfile?: (user: string) => Promise<string>; expectErrors?: boolean } = {}) {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const errors = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  const log: string[] = [];
  const scopes = new Set<unknown>();
  const app: Container = createContainer({
    modules: [shop(log, loadProfile), defineModule('log', [value(Log, log)]), ...modules],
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
  const page = document.createElement('div');
  let root: ReturnType<typeof createRoot> | undefined;
  const renderBare = (node: ReactNode) => settle(() => (root ??= createRoot(page)).render(node));
  onTestFinished(async () => {
    await settle(() => root?.unmount());
    const logged = errors.mock.calls.slice();
    errors.mockRestore();
    vi.useRealTimers();
    await app.close();
    if (!expectErrors && logged.length > 0) throw new Error(`React logged: ${logged.join('\n')}`);
  });
  return {
    app,
    log,
    page,
    scopes,
    errors,
    renderBare,
    render: (node: ReactNode) => renderBare(<ContainerProvider container={app}>{node}</ContainerProvider>),
    click: (index = 0) => settle(() => page.querySelectorAll('button')[index]!.click()),
  };
}

export { Boundary } from './boundary';

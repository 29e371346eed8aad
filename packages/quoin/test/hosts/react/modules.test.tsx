// @vitest-environment jsdom
import { defineModule, lazyModule, single, singleAsync, token, value, type Module } from 'quoin';
import { ModulesProvider, PreviewProvider, ScopeProvider, useInject } from 'quoin/react';
import { StrictMode, useState } from 'react';
import { flushSync } from 'react-dom';
import { expect, test, vi } from 'vitest';
import { Boundary, settle, setUp } from './dom';
import { Cart, CartView, CounterView, deferred, Log, Session, shop } from './fixtures';

const Ticker = token('Ticker').of<string>();
const TickerView = () => <p>{useInject(Ticker)}</p>;

const ticking = (log: string[], version: string) =>
  defineModule('ticker', [
    single(Ticker, [], () => (log.push(`tick ${version}`), version))
      .eager()
      .onClose(() => log.push(`stop ${version}`)),
  ]);

const screen = (module: Parameters<typeof ModulesProvider>[0]['modules'][0], key?: string) => (
  <StrictMode>
    <Boundary>
      <ModulesProvider key={key} modules={[module]} fallback="loading">
        <TickerView />
      </ModulesProvider>
    </Boundary>
  </StrictMode>
);

test('a module is loaded once for as long as its subtree lives', async () => {
  const { app, render, page, log } = setUp();
  const module = ticking(log, 'v1');
  await render(screen(module));
  await render(screen(module));
  expect([page.textContent, log]).toEqual(['v1', ['tick v1']]);

  await render(null);
  expect([app.has(Ticker), log]).toEqual([false, ['tick v1', 'stop v1']]);
});

test('a hot reload closes the replaced instances before their successors start', async () => {
  const { render, page, log } = setUp();
  await render(screen(ticking(log, 'v1')));
  await render(screen(ticking(log, 'v2')));
  expect([page.textContent, log]).toEqual(['v2', ['tick v1', 'stop v1', 'tick v2']]);
});

test.each(['plain', 'lazy'])(
  'going to another screen that has the same %s module keeps its instances',
  async (how) => {
    const { render, page, log } = setUp();
    const plain = ticking(log, 'v1');
    const module = how === 'lazy' ? lazyModule(async () => plain) : plain;
    await render(screen(module, 'first'));
    await render(screen(module, 'second'));
    expect([page.textContent, log]).toEqual(['v1', ['tick v1']]);
  },
);

test('modules that are swapped and swapped back within one tick are still unloaded in the end', async () => {
  const { app, render, log } = setUp();
  const [first, second] = [ticking(log, 'v1'), ticking(log, 'v2')];
  let show!: (module: Module) => void;
  function Swapper() {
    const [module, set] = useState<Module>(first);
    show = set;
    return screen(module);
  }
  await render(<Swapper />);
  await settle(() => [second, first].forEach((module) => flushSync(() => show(module))));
  await render(null);
  expect(app.has(Ticker)).toBe(false);
});

test('a lazy module shows the fallback, and is unloaded though its subtree went before it arrived', async () => {
  const { app, render, page, log } = setUp();
  const arrival = deferred<Module>();
  await render(screen(lazyModule(() => arrival.promise)));
  expect(page.textContent).toBe('loading');
  await render(null);
  await settle(() => arrival.resolve(ticking(log, 'v1')));
  expect([app.has(Ticker), log]).toEqual([false, ['tick v1', 'stop v1']]);
});

test('a failed import reaches the error boundary, and resetting it tries again', async () => {
  const { render, page, log, click } = setUp({ expectErrors: true });
  const fetch = vi.fn<() => Promise<Module>>().mockRejectedValueOnce(new Error('offline'));
  fetch.mockResolvedValue(ticking(log, 'v1'));
  await render(screen(lazyModule(fetch)));
  expect([page.textContent, log]).toEqual([expect.stringContaining('offline'), []]);
  await click();
  expect([page.textContent, log]).toEqual(['v1', ['tick v1']]);
});

test('consumers outside the subtree follow an override that it loads, and its end', async () => {
  const { render, page } = setUp({ modules: [defineModule('base', [value(Ticker, 'base')])] });
  const override = defineModule('override', [value(Ticker, 'override').override()]);
  const outside = <TickerView key="outside" />;
  await render([outside]);
  await render([outside, <ModulesProvider key="inside" modules={[override]} />]);
  expect(page.textContent).toBe('override');
  await render([outside]);
  expect(page.textContent).toBe('base');
});

test('a preview renders a screen with overrides, in scopes too, and closes its container', async () => {
  const { renderBare, page, log } = setUp();
  const modules = [
    shop(log),
    defineModule('slow', [singleAsync(Ticker, [], async () => 'v1').onClose(() => log.push('stop'))]),
  ];
  await renderBare(
    <StrictMode>
      <PreviewProvider modules={modules} overrides={[value(Log, log), value(Cart, new Cart('a story'))]}>
        <TickerView />
        <CounterView />
        <ScopeProvider kind={Session}>
          <CartView />
        </ScopeProvider>
      </PreviewProvider>
    </StrictMode>,
  );
  expect(page.textContent).toBe('v1a0cart of a story');
  await renderBare(null);
  expect(log.sort()).toEqual(['clear a', 'start a', 'stop']);
});

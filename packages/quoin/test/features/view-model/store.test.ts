import { createContainer, defineModule, defineScope, scoped, single, within } from 'quoin';
import { ViewModel, viewModel, ViewModelStore } from 'quoin/view-model';
import { expect, onTestFinished, test, vi } from 'vitest';

const Session = defineScope('session');
class Socket {}
class Cart {}
class Screen extends ViewModel<null> {
  constructor(_socket: Socket, _cart: Cart) {
    super(null);
  }
  whenCleared(cleanUp: () => void) {
    this.onClear(cleanUp);
  }
}

function setUp() {
  const log: string[] = [];
  const cart = scoped(Cart).onClose(() => log.push('close cart'));
  const app = createContainer({
    modules: [
      defineModule('app', [single(Socket), within(Session, [cart, viewModel(Screen, [Socket, Cart])])]),
    ],
  });
  return { app, log };
}

test('a view model is cleared when its scope closes, before what it uses, and is served no more', async () => {
  const { app, log } = setUp();
  const session = app.createScope(Session);
  const store = new ViewModelStore(session);
  store.get(Screen).whenCleared(() => log.push('clear'));
  await session.close();
  expect(log).toEqual(['clear', 'close cart']);
  expect(() => store.get(Screen)).toThrow(expect.objectContaining({ code: 'CLOSED' }));
  await store.clear();
});

test('where there is no AbortController, it is cleared when it is next asked for', async () => {
  vi.stubGlobal('AbortController', undefined);
  onTestFinished(() => void vi.unstubAllGlobals());
  const { app } = setUp();
  const store = new ViewModelStore(app);
  const screen = store.get(Screen, { scope: Session });
  await app.close();
  expect(() => store.get(Screen, { scope: Session })).toThrow(expect.objectContaining({ code: 'CLOSED' }));
  expect(screen.cleared).toBe(true);
});

test('a load that replaces what a view model uses clears it, closes its scope, and is counted', async () => {
  const { app, log } = setUp();
  const store = new ViewModelStore(app);
  const before = store.get(Screen, { scope: Session });
  await app.load(defineModule('other', [single(Socket).override()]));
  expect([before.cleared, log, store.replacements.state]).toEqual([true, ['close cart'], 1]);
  expect(store.get(Screen, { scope: Session }).cleared).toBe(false);
});

test('a clean-up that throws when the scope closes is logged', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => logged.mockRestore());
  const { app } = setUp();
  new ViewModelStore(app).get(Screen, { scope: Session }).whenCleared(() => {
    throw new Error('stuck');
  });
  await app.close();
  await expect.poll(() => String(logged.mock.calls)).toContain('stuck');
});

import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { createContainer, defineModule, factoryAsync, single, token, value } from 'quoin';
import {
  ContainerProvider,
  ModulesProvider,
  ScopeProvider,
  useInject,
  useInjectAsync,
  useViewModel,
  ViewModelOwner,
} from 'quoin/react';
import { Suspense, type ReactNode } from 'react';
import { renderToPipeableStream, renderToString } from 'react-dom/server';
import { afterEach, expect, test, vi } from 'vitest';
import {
  CartView,
  CounterView,
  Counter,
  deferred,
  gate,
  Log,
  ProfileView,
  Session,
  shop,
  User,
} from './fixtures';

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

function stream(node: ReactNode): Promise<string> {
  const output = new PassThrough();
  const rendering = renderToPipeableStream(node, { onAllReady: () => rendering.pipe(output) });
  return text(output);
}

test('a server render starts no view model, logs nothing, and leaves nothing open', async () => {
  vi.useFakeTimers();
  const errors = vi.spyOn(console, 'error');
  const log: string[] = [];
  const app = createContainer({ modules: [shop(log), defineModule('log', [value(Log, log)])] });
  const html = renderToString(
    <ContainerProvider container={app}>
      <ScopeProvider kind={Session} supply={[[User, 'ann']]}>
        <ViewModelOwner>
          <CartView />
          <CounterView shared />
        </ViewModelOwner>
      </ScopeProvider>
    </ContainerProvider>,
  );
  await vi.runAllTimersAsync();

  expect(html).toBe('<p>cart of ann</p><button>a0</button>');
  expect(log).toEqual(['open ann', 'close ann']);
  expect(errors).not.toHaveBeenCalled();
});

/** Starts to stream a page, one part of which waits until `finish` is called. */
async function slowStream() {
  const log: string[] = [];
  const app = createContainer({ modules: [shop(log), defineModule('log', [value(Log, log)])] });
  const { Gate, open } = gate();
  const models = new Set<Counter>();
  function Late() {
    models.add(useViewModel(Counter, { args: ['a'] }));
    return Gate() ?? <CartView />;
  }
  const html = stream(
    <ContainerProvider container={app}>
      <ScopeProvider kind={Session} supply={[[User, 'ann']]}>
        <CartView />
        <Suspense children={<Late />} />
      </ScopeProvider>
    </ContainerProvider>,
  );
  await vi.waitFor(() => expect(models.size).toBe(1), { timeout: 30_000 });
  const finish = async () => (open(), (await html).match(/>cart of ann/g)?.length);
  return { app, log, models, finish };
}

test('a stream that takes two minutes keeps its scope and its view model', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const { log, models, finish } = await slowStream();
  await vi.advanceTimersByTimeAsync(120_000);
  expect([await finish(), log, models.size]).toEqual([2, ['open ann'], 1]);
});

test('what a server render opened closes when the render is collected, and no sooner', async () => {
  setFlagsFromString('--expose-gc');
  const collectGarbage = runInNewContext('gc');
  const { app, log, models, finish } = await slowStream();
  const moveOn = async () => {
    // React points at the last render's contexts until another has run.
    await stream(<ContainerProvider container={app} children="another" />);
    collectGarbage();
    await new Promise((resolve) => setImmediate(resolve));
  };
  await moveOn();
  await moveOn();
  expect([await finish(), log]).toEqual([2, ['open ann']]);

  const isOver = () => log.includes('close ann') && [...models].every((model) => model.cleared);
  for (let turn = 0; turn < 50 && !isOver(); turn++) await moveOn();
  expect(isOver()).toBe(true);
});

test('two server renders that overlap share nothing but root singles', async () => {
  const Shared = token('Shared').of<number>();
  const Nonce = token('Nonce').of<number>();
  let [singles, nonces, waiting] = [0, 0, 0];
  const bothWaiting = deferred();
  const loadProfile = async (user: string) => {
    if (++waiting === 2) bothWaiting.resolve();
    return bothWaiting.promise.then(() => `profile of ${user}`);
  };
  const root = defineModule('root', [
    value(Log, []),
    single(Shared, [], () => ++singles),
    factoryAsync(Nonce, [], async () => ++nonces),
  ]);
  const app = createContainer({ modules: [shop([], loadProfile), root] });
  const Numbers = () => <p>{`single ${useInject(Shared)} nonce ${useInjectAsync(Nonce)}`}</p>;
  const page = (user: string) => (
    <ContainerProvider container={app}>
      <Suspense>
        <Numbers />
        <ScopeProvider kind={Session} supply={[[User, user]]}>
          <ProfileView />
          <CartView />
        </ScopeProvider>
      </Suspense>
    </ContainerProvider>
  );

  const [ann, bob] = await Promise.all([stream(page('ann')), stream(page('bob'))]);
  await app.close();

  expect(ann).toContain('<p>single 1 nonce 1</p><p>profile of ann</p><p>cart of ann</p>');
  expect(bob).toContain('<p>single 1 nonce 2</p><p>profile of bob</p><p>cart of bob</p>');
});

test("a server shows a ModulesProvider's children only if its modules were loaded beforehand", async () => {
  const module = defineModule('empty', []);
  const app = createContainer({ modules: [] });
  const page = (
    <ContainerProvider container={app}>
      <ModulesProvider modules={[module]} fallback="fallback">
        children
      </ModulesProvider>
    </ContainerProvider>
  );
  expect(renderToString(page)).toBe('fallback');
  await app.load(module);
  expect(renderToString(page)).toBe('children');
});

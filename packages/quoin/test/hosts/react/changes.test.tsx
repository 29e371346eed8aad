// @vitest-environment jsdom
import {
  defineModule,
  factory,
  param,
  property,
  reconfigure,
  scoped,
  single,
  singleAsync,
  token,
  value,
  within,
} from 'quoin';
import { createContainer as createMini } from 'quoin/mini';
import { ContainerProvider, ModulesProvider } from 'quoin/react';
import { ScopeProvider, useInject, useInjectAll, useInjectAsync, useResolver } from 'quoin/react';
import { useViewModel, useViewModelState, ViewModelOwner } from 'quoin/react';
import { ViewModel, viewModel } from 'quoin/view-model';
import { StrictMode, Suspense } from 'react';
import { describe, expect, test } from 'vitest';
import { Boundary, settle, setUp } from './dom';
import { CounterView, deferred, gate, Log, Session } from './fixtures';

class Feed {
  closed = false;
  constructor(readonly name: string) {}
}
const Held = token('Held').of<{ feed: Feed }>();
const Made = token('Made').of<{ feed: Feed }>();
const Slow = token('Slow').of<{ feed: Feed }>();

class Reader extends ViewModel<string> {
  constructor(
    readonly feed: Feed,
    readonly log: string[],
  ) {
    super('not started');
  }
  protected override onStart() {
    this.setState('');
    this.onClear(() => this.log.push(`clear reader of ${show(this.feed)}`));
  }
}

const show = ({ name, closed }: Feed) => (closed ? `closed ${name}` : name);
const feedOf = (name: string) =>
  single(Feed, [property('feed', { default: name })]).onClose((feed) => (feed.closed = true));
const member = defineModule('member', [feedOf('member').override()]);
const guest = defineModule('guest', [
  feedOf('guest'),
  factory(Made, [Feed, param<number>()], (feed) => ({ feed })),
  singleAsync(Slow, [Feed], async (feed) => ({ feed })),
  viewModel(Reader, [Feed, Log]),
  within(Session, [scoped(Held, [Feed], (feed) => ({ feed }))]),
]);

function useReader(options?: object) {
  const reader = useViewModel(Reader, options);
  return useViewModelState(reader) + show(reader.feed);
}

const hooks: Record<string, () => string> = {
  useInject: () => show(useInject(Feed)),
  useInjectOfFactory: () => show(useInject(Made, 1).feed),
  useInjectOfScoped: () => show(useInject(Held).feed),
  useInjectAll: () => show(useInjectAll(Feed).at(-1)!),
  useInjectAsync: () => show(useInjectAsync(Slow).feed),
  useResolver: () => show(useResolver().get(Feed)),
  useViewModel: () => useReader(),
  useSharedViewModel: () => useReader({ shared: true }),
  useViewModelWithOwnScope: () => useReader({ scope: Session }),
};

describe.each(Object.entries(hooks))('%s', (_name, useText) => {
  const View = () => useText();
  const tree = (
    <StrictMode>
      <ScopeProvider kind={Session}>
        <ViewModelOwner>
          <Suspense fallback="waiting">
            <View />
          </Suspense>
        </ViewModelOwner>
      </ScopeProvider>
    </StrictMode>
  );

  test('follows a load, an unload and a reconfigure', async () => {
    const { app, render, page, scopes } = setUp({ modules: [guest] });
    await render(tree);
    expect(page.textContent).toBe('guest');
    await settle(() => app.load(member));
    expect(page.textContent).toBe('member');
    await settle(() => app.unload(member));
    expect(page.textContent).toBe('guest');
    await settle(() => reconfigure(app, { feed: 'rotated' }));
    expect(page.textContent).toBe('rotated');
    await render(null);
    await settle(undefined, 60_000);
    expect(scopes.size).toBe(0);
  });
});

test('a replaced view model is cleared before what it uses closes, and the rest stay as they are', async () => {
  const { app, render, page, log, click } = setUp({ modules: [guest] });
  const made = new Set<unknown>();
  const Bystander = () => (made.add(useInject(Made, 1)), null);
  const View = () => useReader();
  await render([<View key="view" />, <CounterView key="counter" />, <Bystander key="bystander" />]);
  await click();
  await settle(() => app.load(defineModule('other', [value(token('Other').of<number>(), 1)])));
  expect([log, made.size]).toEqual([['start a'], 1]);
  await settle(() => app.load(member));
  expect([page.textContent, log]).toEqual(['membera1', ['start a', 'clear reader of guest']]);
});

test('a change while a first render is suspended reaches what that render had built', async () => {
  const { app, render, page } = setUp({ modules: [guest] });
  const { Gate, open } = gate();
  const View = () => `${useReader()} ${show(useInjectAsync(Slow).feed)}`;
  await render(
    <Suspense fallback="waiting">
      <View />
      <Gate />
    </Suspense>,
  );
  await settle(() => app.load(member));
  await settle(open);
  expect(page.textContent).toBe('member member');
});

test('a load that is undone leaves components on the instances from before', async () => {
  const { app, render, page, log } = setUp({ modules: [guest] });
  const View = () => `${useReader()} ${show(useInject(Feed))}`;
  const begun = deferred();
  const failing = defineModule('failing', [
    member,
    singleAsync(token('Broken').of(), [Feed], () =>
      begun.promise.then(() => Promise.reject(new Error('no'))),
    ).eager(),
  ]);
  await render(<View />);
  await settle(() => app.load(failing).catch(() => log.push('refused')));
  await settle(begun.resolve);
  expect([page.textContent, log.at(-1)]).toEqual(['guest guest', 'refused']);
});

test('a component whose key is unloaded goes to the error boundary', async () => {
  const { app, render, page } = setUp({ expectErrors: true });
  await app.load(guest);
  const View = () => useReader();
  await render(
    <Boundary>
      <View />
    </Boundary>,
  );
  await settle(() => app.unload(guest));
  expect(page.textContent).toContain('Reader');
});

test('on the small container the hooks work, and <ModulesProvider> says what it needs', async () => {
  const { renderBare, page } = setUp({ expectErrors: true });
  const mini = createMini({ modules: [guest, defineModule('log', [value(Log, [])])] });
  const View = () => `${useReader({ scope: Session })} ${show(useInject(Feed))} `;
  await renderBare(
    <ContainerProvider container={mini}>
      <View />
      <Boundary>
        <ModulesProvider modules={[member]} />
      </Boundary>
    </ContainerProvider>,
  );
  expect(page.textContent).toMatch(/^guest guest .*<ModulesProvider> loads modules.*quoin\/mini/);
});

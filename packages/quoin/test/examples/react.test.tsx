// @vitest-environment jsdom
import {
  createContainer as createFullContainer,
  defineModule,
  defineScope,
  lazyModule,
  param,
  supplied,
  token,
  value,
  within,
} from 'quoin';
import { createContainer } from 'quoin/mini';
import { ContainerProvider, ModulesProvider, PreviewProvider, ScopeProvider, useInject } from 'quoin/react';
import { hooksFor, useViewModel, useViewModelEffect, useViewModelState } from 'quoin/react';
import {
  SavedStateHandle,
  savedStateHandleModule,
  StateStorage,
  ViewModel,
  viewModel,
} from 'quoin/view-model';
import { act, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { expect, onTestFinished, test, vi } from 'vitest';

Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });

async function render(node: ReactNode): Promise<HTMLElement> {
  const page = document.createElement('div');
  const root = createRoot(page);
  onTestFinished(() => act(async () => root.unmount()));
  await act(async () => root.render(node));
  return page;
}

// #region view-model
interface Books {
  title(id: string, signal: AbortSignal): Promise<string>;
}
const Books = token('Books').of<Books>();

class BookViewModel extends ViewModel<{ title?: string }, { toast: string }> {
  constructor(
    private readonly books: Books,
    private readonly id: string,
  ) {
    super({});
  }

  protected override onStart() {
    void this.launch(async (signal) => {
      try {
        this.update({ title: await this.books.title(this.id, signal) });
      } catch {
        this.emit({ toast: 'The book could not be loaded.' });
      }
    });
  }
}

const screens = defineModule('screens', [viewModel(BookViewModel, [Books, param<string>()])]);
// #endregion

// #region screen
function BookScreen({ id, onToast }: { id: string; onToast: (text: string) => void }) {
  const model = useViewModel(BookViewModel, { args: [id] });
  const title = useViewModelState(model, (state) => state.title);
  useViewModelEffect(model, ({ toast }) => onToast(toast));
  return <h1>{title ?? 'Loading'}</h1>;
}
// #endregion

test('a screen shows its view model', async () => {
  const platform = defineModule('platform', [value(Books, { title: async () => 'Emma' })]);
  // #region provider
  const app = createContainer({ modules: [screens, platform] });
  await app.start();

  const root = (
    <ContainerProvider container={app}>
      <BookScreen id="emma" onToast={alert} />
    </ContainerProvider>
  );
  // #endregion
  expect((await render(root)).textContent).toBe('Emma');
});

test('a view model is tested with no renderer', async () => {
  // #region unit-test
  const model = new BookViewModel({ title: async () => 'Emma' }, 'emma');
  model.start();
  await model.idle();
  expect(model.state).toEqual({ title: 'Emma' });
  // #endregion
});

test('a preview shows a screen with an override', async () => {
  const onToast = vi.fn();
  // #region preview
  const offline = value(Books, { title: () => Promise.reject(new Error('offline')) });

  const story = (
    <PreviewProvider modules={[screens]} overrides={[offline]}>
      <BookScreen id="emma" onToast={onToast} />
    </PreviewProvider>
  );
  // #endregion
  await render(story);
  expect(onToast).toHaveBeenCalledExactlyOnceWith('The book could not be loaded.');
});

test('a subtree has a scope and modules of its own', async () => {
  const User = token('User').of<string>();
  const Session = defineScope('session');
  const app = createFullContainer({ modules: [defineModule('users', [within(Session, [supplied(User)])])] });
  const accountModule = lazyModule(async () => defineModule('account', []));
  const Account = () => <p>{useInject(User)}</p>;
  // #region subtree
  const SignedIn = ({ user }: { user: string }) => (
    <ScopeProvider kind={Session} supply={[[User, user]]}>
      <ModulesProvider modules={[accountModule]} fallback={<p>Loading</p>}>
        <Account />
      </ModulesProvider>
    </ScopeProvider>
  );
  // #endregion
  const page = await render(
    <ContainerProvider container={app}>
      <SignedIn user="ann" />
    </ContainerProvider>,
  );
  expect(page.textContent).toBe('ann');
});

test('saved state outlives a reload', async () => {
  // #region saved-state
  class NoteViewModel extends ViewModel<string> {
    private readonly draft;

    constructor(saved: SavedStateHandle) {
      const draft = saved.slot('note', {
        parse: (stored) => (typeof stored === 'string' ? stored : undefined),
      });
      super(draft.get() ?? '');
      this.draft = draft;
    }

    edit(text: string) {
      this.setState(text);
      void this.draft.set(text);
    }
  }

  const notes = defineModule('notes', [
    savedStateHandleModule,
    value(StateStorage, sessionStorage), // AsyncStorage on React Native
    viewModel(NoteViewModel, [SavedStateHandle]),
  ]);
  // #endregion
  const before = createContainer({ modules: [notes] });
  (await before.getAsync(NoteViewModel)).edit('Dear');
  await before.close();
  expect((await createContainer({ modules: [notes] }).getAsync(NoteViewModel)).state).toBe('Dear');
});

test('checked hooks work as the plain ones do', async () => {
  const Session = defineScope('session');
  const User = token('User').of<string>();
  const platform = defineModule('platform', [
    value(Books, { title: async () => 'Emma' }),
    within(Session, [supplied(User)]),
  ]);
  const app = createContainer({ modules: [screens, platform] });
  // #region checked
  const { useViewModel } = hooksFor<typeof app>();
  const InSession = hooksFor<typeof app, typeof Session>();

  function Greeting() {
    const book = useViewModel(BookViewModel, { args: ['emma'] }); // `args: [1]` does not compile
    return `${useViewModelState(book).title}, for ${InSession.useInject(User)}`;
  }
  // #endregion
  const page = await render(
    <ContainerProvider container={app}>
      <ScopeProvider kind={Session} supply={[[User, 'ann']]}>
        <Greeting />
      </ScopeProvider>
    </ContainerProvider>,
  );
  expect(page.textContent).toBe('Emma, for ann');
});

// quoin/view-model and quoin/react.
import assert from 'node:assert/strict';
import {
  createContainer,
  defineModule,
  defineScope,
  param,
  singleAsync,
  supplied,
  token,
  value,
  within,
} from 'quoin';
import type { Key, ValueOf } from 'quoin';
import {
  ContainerProvider,
  ModulesProvider,
  PreviewProvider,
  ScopeProvider,
  ViewModelOwner,
} from 'quoin/react';
import { useInject, useInjectAll, useInjectAsync, useResolver } from 'quoin/react';
import { useViewModel, useViewModelEffect, useViewModelState } from 'quoin/react';
import { SavedState, savedStateModule, StateHolder, StateStorage } from 'quoin/view-model';
import { ViewModel, viewModel, ViewModelStore } from 'quoin/view-model';
import type { ObservableState, SavedSlot, ViewModelOptions } from 'quoin/view-model';
import { createElement as h, type ComponentProps } from 'react';
import { renderToString } from 'react-dom/server';

export const User = token('User').of<string>();
export const Motto = token('Motto').of<string>();
export const Session = defineScope('session');
const log: string[] = [];

export class Note extends ViewModel<{ text: string; loaded: boolean }, 'saved'> {
  readonly #draft: SavedSlot<string>;

  constructor(saved: SavedState, id: string) {
    const draft = saved.slot<string>(`note ${id}`, { parse: String, version: 2 });
    super({ text: draft.get() ?? 'empty', loaded: false });
    this.#draft = draft;
  }
  protected override onStart(): void {
    this.onClear(() => log.push('cleared'));
    void this.launch(async (signal) => this.update({ loaded: !signal.aborted }), { key: 'load' });
  }
  async edit(text: string): Promise<void> {
    this.setState({ ...this.state, text });
    if (await this.#draft.set(text)) this.emit('saved');
  }
}

const items = new Map<string, string>();
const storage: StateStorage = {
  getItem: async (name) => items.get(name),
  setItem: (name, text) => void items.set(name, text),
};
export const screens = defineModule('screens', [
  savedStateModule,
  value(StateStorage, storage),
  singleAsync(Motto, [], async () => 'read on'),
  viewModel(Note, [SavedState, param<string>()]),
  within(Session, [supplied(User)]),
]);
const app = createContainer({ modules: [screens] });
await app.start();
await app.getAsync(Motto);

const store = new ViewModelStore(app);
const options: ViewModelOptions = { args: ['a'], key: 1, scope: Session };
const note = store.get<Note>(Note, options);
note.onEffect((effect) => log.push(effect));
await note.idle();
await note.edit('draft');
assert.deepEqual([note.state, store.prepare(Note, options)], [{ text: 'draft', loaded: true }, note]);
await store.clear();
assert.deepEqual([log, note.cleared], [['saved', 'cleared'], true]);
assert.throws(() => store.get(Note, options), { code: 'STORE_CLEARED' });

// Saved state is one bag of names: another owner, and the next run, find the draft.
assert.equal(await app.get(SavedState).flush(), true);
assert.equal(new Note(await SavedState.open(storage), 'a').state.text, 'draft');
assert.equal(new Note(new SavedState(storage, null), 'a').state.text, 'empty');

const holder = new StateHolder({ count: 0 });
const watched: ObservableState<{ count: number }> = holder;
const stop = watched.subscribe(() => holder.update({ count: 2 }));
holder.set({ count: 1 });
stop();

export const useService = <K extends Key>(key: K): ValueOf<K> => useInject<K>(key);
function Screen() {
  const model = useViewModel<Note>(Note, { args: ['a'], key: 'main', shared: true });
  useViewModelEffect<'saved'>(model, (effect) => void log.push(effect));
  return [
    useService(User),
    useInjectAll(User).length,
    useInjectAsync(Motto),
    useResolver().has(User),
    useViewModelState(model).text,
    useViewModelState(holder, ({ count }) => count, Object.is),
  ].join();
}

const loading: ComponentProps<typeof ModulesProvider> = { modules: [screens], fallback: 'loading' };
const page = h(
  ContainerProvider,
  { container: app },
  h(
    ScopeProvider<[typeof User]>,
    { kind: Session, supply: [[User, 'ann']] },
    h(ModulesProvider, loading, h(ViewModelOwner, null, h(Screen))),
  ),
);
assert.equal(renderToString(page), 'ann,1,read on,true,draft,2');
const story = {
  modules: [screens],
  overrides: [value(Motto, '')],
  properties: { a: 1 },
  fallback: 'starting',
};
assert.equal(renderToString(h(PreviewProvider, story)), 'starting');
assert.throws(() => renderToString(h(Screen)), { code: 'NO_PROVIDER' });
await app.close();

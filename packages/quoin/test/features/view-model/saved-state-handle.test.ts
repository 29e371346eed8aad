import { createContainer, defineModule, param, value } from 'quoin';
import { SavedStateHandle, savedStateHandleModule, SavedState, StateStorage } from 'quoin/view-model';
import { ViewModel, viewModel, ViewModelStore, type ViewModelOptions } from 'quoin/view-model';
import { expect, test } from 'vitest';

const text = { parse: (stored: unknown) => (typeof stored === 'string' ? stored : undefined) };

class Note extends ViewModel<null> {
  readonly draft;
  constructor(saved: SavedStateHandle, _about: unknown) {
    super(null);
    this.draft = saved.slot('note', text);
  }
}

function storageWith(stored?: string) {
  return { getItem: () => stored, setItem: (_name: string, next: string) => void (stored = next) };
}

/** One run of an application, on storage that outlives it. */
async function launch(storage: StateStorage) {
  const notes = defineModule('notes', [
    savedStateHandleModule,
    value(StateStorage, storage),
    viewModel(Note, [SavedStateHandle, param<unknown>()]),
  ]);
  const app = createContainer({ modules: [notes] });
  await app.start();
  return ({ id, ...options }: ViewModelOptions & { id?: string | number | string[] } = {}) =>
    new ViewModelStore(app, { id }).get(Note, { args: [undefined], ...options }).draft;
}

test('each owner, key and set of arguments has its own state, and finds it again after a restart', async () => {
  const places = [
    {},
    { id: 'a' },
    { id: 'b' },
    { id: ['a', 'b'] },
    { id: 'a,b' },
    { id: 1 },
    { id: '1' },
    { key: 'a' },
    { id: 'a', key: 'b' },
    { id: '__proto__' },
    { args: ['a'] },
    { args: [1n] },
    { args: [new Date(1)] },
    { args: [new Date(2)] },
    { args: [{ book: { id: 'emma' } }] },
    { args: [{ book: { id: 'dracula' } }] },
  ];
  const storage = storageWith();
  const draftAt = await launch(storage);
  for (const [at, place] of places.entries()) await draftAt(place).set(`draft ${at}`);

  const restarted = await launch(storage);
  expect(places.map((place) => restarted(place).get())).toEqual(places.map((_, at) => `draft ${at}`));
});

test('arguments count by their data, not by the order of members, functions, instances or loops', async () => {
  const draftAt = await launch(storageWith());
  const looped = (members: Record<string, unknown>) => Object.assign(members, { self: members });
  await draftAt({ args: [looped({ a: 1, b: 2, done() {}, map: new Map() })] }).set('draft');
  expect(draftAt({ args: [looped({ map: new Map(), done() {}, b: 2, a: 1 })] }).get()).toBe('draft');
});

const released = String.raw`{"format":1,"slots":[["note","{\"version\":1,\"value\":\"old\"}"],["theme","{\"version\":1,\"value\":\"dark\"}"]]}`;

test.each([
  ['writes', (draft: Note['draft']) => draft.set('new'), 'new'],
  ['clears', (draft: Note['draft']) => draft.clear(), undefined],
])('a value from before handles is read, until the first handle %s it', async (_how, change, expected) => {
  const storage = storageWith(released);
  const draftAt = await launch(storage);
  expect([draftAt({ id: 'a' }).get(), storage.getItem()]).toEqual(['old', released]);
  expect(await change(draftAt({ id: 'a' }))).toBe(true);

  const restarted = await launch(storage);
  expect([restarted({ id: 'a' }).get(), restarted({ id: 'b' }).get()]).toEqual([expected, undefined]);
  expect((await SavedState.open(storage)).slot('theme', text).get()).toBe('dark');
});

test("storage keeps the 500 handles' slots written last, and every slot of SavedState itself", async () => {
  const storage = storageWith(released);
  const saved = await SavedState.open(storage);
  const slotOf = (from: SavedState, id: number) => new SavedStateHandle(from, id).slot('draft', text);
  for (let id = 0; id < 500; id++) void slotOf(saved, id).set('draft');
  await saved.flush();
  await slotOf(saved, 0).set('edited');
  await slotOf(saved, 500).set('draft');

  const reopened = await SavedState.open(storage);
  expect([0, 1, 2, 500].map((id) => slotOf(reopened, id).get())).toEqual([
    'edited',
    undefined,
    'draft',
    'draft',
  ]);
  expect(reopened.slot('theme', text).get()).toBe('dark');
});

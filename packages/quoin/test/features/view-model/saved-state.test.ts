import { expect, test } from 'vitest';
import { createContainer, defineModule, value } from '../../../src/index';
import {
  SavedState,
  SavedStateHandle,
  savedStateModule,
  StateStorage,
} from '../../../src/features/view-model/index';

function memoryStorage(text: string | null = null) {
  const storage = {
    text,
    full: false,
    getItem: async () => storage.text,
    async setItem(_name: string, next: string) {
      if (storage.full || next.length > 1000) throw new Error('quota');
      storage.text = next;
    },
  };
  return storage;
}

const text = (stored: unknown) => (typeof stored === 'string' ? stored : undefined);
const slot = async (storage: StateStorage, name = 'draft', version = 1) =>
  (await SavedState.open(storage)).slot(name, { parse: text, version });

test('a value outlives its container, whose closing waits for the write', async () => {
  const modules = [savedStateModule, defineModule('host', [value(StateStorage, memoryStorage())])];
  const first = createContainer({ modules });
  await first.start();
  void first.get(SavedState).slot('draft', { parse: text }).set('Dear');
  await first.close();

  const second = createContainer({ modules });
  await second.start();
  expect(second.get(SavedState).slot('draft', { parse: text }).get()).toBe('Dear');
});

test('the last of many writes is the one stored, and clear forgets it', async () => {
  const storage = memoryStorage();
  const draft = await slot(storage, '__proto__');
  await Promise.all(['a', 'b', 'c'].map(draft.set));
  expect((await slot(storage, '__proto__')).get()).toBe('c');
  await draft.clear();
  expect((await slot(storage, '__proto__')).get()).toBeUndefined();
});

test('a value of another version, or one that parse refuses, is absent', async () => {
  const storage = memoryStorage();
  await (await slot(storage)).set('Dear');
  const parse = () => {
    throw new Error('not a form');
  };
  expect((await slot(storage, 'draft', 2)).get()).toBeUndefined();
  expect((await SavedState.open(storage)).slot('draft', { parse }).get()).toBeUndefined();
});

test.each(['{', 'null', '{"format":1,"slots":3}', '{"format":1,"slots":[["draft",{}]]}'])(
  'storage damaged to %s is empty, and works again',
  async (damaged) => {
    const storage = memoryStorage(damaged);
    const draft = await slot(storage);
    expect(draft.get()).toBeUndefined();
    await draft.set('Dear');
    expect((await slot(storage)).get()).toBe('Dear');
  },
);

test('a full storage is reported, and the value goes out with the next write', async () => {
  const storage = Object.assign(memoryStorage(), { full: true });
  const saved = await SavedState.open(storage);
  const draft = saved.slot('draft', { parse: text });
  expect([await draft.set('Dear'), draft.get()]).toEqual([false, 'Dear']);

  storage.full = false;
  expect(await saved.slot('other', { parse: text }).set('x')).toBe(true);
  expect((await slot(storage)).get()).toBe('Dear');
});

test("two tabs do not erase each other's slots", async () => {
  const storage = memoryStorage();
  const [left, right] = [await slot(storage, 'left'), await slot(storage, 'right')];
  await left.set('L');
  await right.set('R');
  expect([(await slot(storage, 'left')).get(), (await slot(storage, 'right')).get()]).toEqual(['L', 'R']);
});

test('a slot over the quota fails alone, whether the others are written with it or later', async () => {
  const storage = memoryStorage();
  const saved = await SavedState.open(storage);
  const [large, small, old] = ['large', 'small', 'old'].map((name) => saved.slot(name, { parse: text }));
  await old!.set('gone soon');
  expect(await Promise.all([large!.set('x'.repeat(2000)), small!.set('a')])).toEqual([false, true]);
  expect([await small!.set('b'), await old!.clear(), await saved.flush()]).toEqual([true, true, false]);
  expect([(await slot(storage, 'small')).get(), (await slot(storage, 'old')).get()]).toEqual([
    'b',
    undefined,
  ]);
  expect([await large!.set('fits'), await saved.flush()]).toEqual([true, true]);
});

test('a handle that cannot store its value leaves the one that it was to take over', async () => {
  const storage = memoryStorage();
  await (await slot(storage)).set('Dear');
  const saved = await SavedState.open(storage);
  const writes = [
    new SavedStateHandle(saved).slot('draft', { parse: text }).set('x'.repeat(2000)),
    saved.slot('other', { parse: text }).set('a'),
  ];
  expect(await Promise.all(writes)).toEqual([false, true]);
  expect((await slot(storage)).get()).toBe('Dear');
});

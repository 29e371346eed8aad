import { expect, test } from 'vitest';
import { createContainer, defineModule, value } from '../../../src/index';
import { SavedState, savedStateModule, StateStorage } from '../../../src/features/view-model/index';

function memoryStorage(text: string | null = null) {
  const storage = {
    text,
    full: false,
    getItem: async () => storage.text,
    async setItem(_name: string, next: string) {
      if (storage.full) throw new Error('quota');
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

import { expect, test } from 'vitest';
import * as z from 'zod/mini';
import { Device, settle } from '../device';
import type { DeviceStorage } from '../../src/platform';
import { Notices } from '../../src/shell/notices';
import { DeviceStore } from '../../src/storage/device-store';

const format = { key: 'count', version: 2, schema: z.number(), empty: 0, whenDamaged: 'Unreadable.' };

async function open(storage: DeviceStorage) {
  const notices = new Notices();
  return { notices, stored: await new DeviceStore(storage, notices).open(format) };
}

test('a value is stored with its version, and read by the next launch', async () => {
  const { storage, disk } = new Device();
  await (await open(storage)).stored.set(7);
  expect(disk.get('count')).toBe('{"version":2,"value":7}');
  expect((await open(storage)).stored.value).toBe(7);
});

test.each(['{"version":2,"val', 'null', '', '{"version":3,"value":7}', '{"version":2,"value":"7"}'])(
  'the unreadable text %j is set aside, and reported once',
  async (text) => {
    const { storage, disk } = new Device();
    disk.set('count', text);
    const { stored, notices } = await open(storage);
    expect([stored.value, notices.state, disk.get('count.unreadable')]).toEqual([0, ['Unreadable.'], text]);
    expect((await open(storage)).notices.state).toEqual([]);
  },
);

test('with storage full the value still changes, the buyer is told, and a later write catches up', async () => {
  const { storage, disk } = new Device();
  let full = true;
  const { stored, notices } = await open({
    ...storage,
    setItem: (key, text) => (full ? Promise.reject(new Error('quota')) : storage.setItem(key, text)),
  });
  await stored.set(1);
  expect([stored.value, notices.state]).toEqual([1, [expect.stringContaining('full')]]);
  full = false;
  await stored.set(1);
  expect(disk.get('count')).toContain('"value":1');
});

test('storage that cannot even be read gives the empty value and a message', async () => {
  const blocked = () => {
    throw new Error('SecurityError');
  };
  const { stored, notices } = await open({ getItem: blocked, setItem: blocked });
  expect([stored.value, notices.state]).toEqual([0, [expect.stringContaining('blocked')]]);
});

test('a slow write does not land on top of a later one', async () => {
  const { storage, disk } = new Device();
  const slow = Promise.resolve().then(settle).then(settle).then(settle);
  const { stored } = await open({
    ...storage,
    setItem: async (key, text) => {
      if (text.includes('"value":1')) await slow;
      disk.set(key, text);
    },
  });
  const first = stored.set(1);
  await settle();
  await Promise.all([first, stored.set(2)]);
  expect(disk.get('count')).toContain('"value":2');
});

test("another tab's write is taken over, or left alone when it is of another version", async () => {
  const { storage, disk } = new Device();
  let report!: (key: string) => void;
  const { stored } = await open({ ...storage, onChange: (listener) => ((report = listener), () => {}) });
  disk.set('count', '{"version":2,"value":9}');
  report('count');
  await settle();
  expect(stored.value).toBe(9);
  disk.set('count', '{"version":3}');
  report('count');
  await settle();
  expect([stored.value, disk.get('count')]).toEqual([9, '{"version":3}']);
});

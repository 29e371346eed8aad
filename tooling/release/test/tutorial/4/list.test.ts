import assert from 'node:assert/strict';
import { test } from 'node:test';
import { value, verify } from 'quoin';
import { withTestContainer } from 'quoin/testing';
import { Books } from './books';
import { listModule, memoryModule } from './modules';
import { ReadingList } from './reading-list';

test('the modules fit together', () => {
  verify({ modules: [listModule, memoryModule] });
});

test('a full list takes no more', async () => {
  const fullShelf: Books = {
    all: async () => ['Emma'],
    add: async () => assert.fail('nothing may be added'),
  };
  const options = {
    modules: [listModule, memoryModule],
    overrides: [value(Books, fullShelf)],
    properties: { 'list.limit': '1' },
  };
  await withTestContainer(options, async (container) => {
    await assert.rejects(container.get(ReadingList).add(['Kim']), /No room for Kim/);
  });
});

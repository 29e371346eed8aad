import { Catalogue, Connection } from '@quoin/data';
import { book, Device } from '@quoin/data/testing';
import { ViewModelStore } from 'quoin/view-model';
import { expect, test, vi } from 'vitest';
import { launch } from '../launch';
import { BookListViewModel } from '../../src/books/book-list-view-model';
import { SearchViewModel } from '../../src/books/search-view-model';

async function setUp() {
  const device = new Device();
  device.books = ['a', 'b', 'c', 'd', 'e'].map((id) => book(id));
  return { device, ...(await launch(device)) };
}

const ids = ({ state }: BookListViewModel) => state.books.map(({ id }) => id).join('');

test('remembered books show at once, and fresh ones replace them', async () => {
  const { device, models } = await setUp();
  device.books = [book('a', { priceCents: 1 })];
  const list = models.get(BookListViewModel, { args: [{}] });
  expect([ids(list), list.state.loading]).toEqual(['abcde', true]);
  await list.idle();
  expect(list.state).toMatchObject({ books: device.books, loading: false });
});

test('more pages come by cursor, then from the device once the connection drops, and a refresh keeps them', async () => {
  const { device, models, app } = await setUp();
  const list = models.get(BookListViewModel, { args: [{ limit: 2 }] });
  await list.idle();
  await Promise.all([list.loadMore(), list.loadMore()]);
  expect([ids(list), device.calls.at(-1)!.query.cursor]).toEqual(['abcd', '2']);

  device.online = false;
  await list.loadMore();
  expect([ids(list), list.state.hasMore, list.state.error]).toEqual([
    'abcde',
    false,
    'The shop cannot be reached.',
  ]);

  device.online = true;
  await app.get(Connection).refresh();
  expect([ids(list), list.state.hasMore, list.state.error]).toEqual(['abcde', false, undefined]);
});

test('only the search that outlives a pause in typing asks the shop', async () => {
  const { device, models } = await setUp();
  device.calls.length = 0;
  models.get(SearchViewModel, { args: ['a', ''] }).clear();
  const search = models.get(SearchViewModel, { args: ['b', ''] });
  expect(ids(search)).toBe('b');
  await vi.waitUntil(() => !search.state.loading, 10_000);
  expect(device.calls.map(({ query }) => query.q)).toEqual(['b']);
});

test('a list that is opened again is at once as long as it was left, at the newest prices', async () => {
  const { device, models, scope } = await setUp();
  const list = models.get(BookListViewModel, { args: [{ limit: 2 }] });
  await list.idle();
  await list.loadMore();
  await models.clear();
  device.books[0] = book('a', { priceCents: 1 });
  await scope.get(Catalogue).find('a');

  const again = new ViewModelStore(scope).get(BookListViewModel, { args: [{ limit: 2 }] });
  expect([ids(again), again.state.books[0]!.priceCents]).toEqual(['abcd', 1]);
  await again.idle();
  await again.loadMore();
  expect(ids(again)).toBe('abcde');
});

test('when no book has all the words, the nearest come from the shop, and offline from the device', async () => {
  const device = new Device();
  device.books = [book('Moby-Dick'), book('Emma')];
  const { models, app } = await launch(device);
  const fresh = book('Moby Dick Abridged');
  device.routes.books = () => ({ items: [], nextCursor: null, nearest: [fresh] });
  const list = models.get(BookListViewModel, { args: [{ q: 'mobydick' }] });
  await list.idle();
  expect(list.state).toMatchObject({ books: [], nearest: [fresh] });
  device.online = false;
  await app.get(Connection).refresh();
  expect(list.state.nearest?.map(({ id }) => id)).toEqual(['Moby-Dick', 'Moby Dick Abridged']);
});

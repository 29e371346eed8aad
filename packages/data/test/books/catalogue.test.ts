import { expect, test } from 'vitest';
import { berlin, book, Device } from '../device';
import { Catalogue, dataModule } from '../../src/index';

const launch = async (device: Device, shop?: typeof berlin) =>
  (await device.launch([dataModule], shop)).scope.get(Catalogue);
const ids = (books: readonly { id: string }[]) => books.map(({ id }) => id);

test('after one start online, books can be searched offline, whatever their case and accents', async () => {
  const device = new Device();
  device.books = [
    book('Wuthering Heights', { author: 'Emily Brontë', genre: 'gothic' }),
    book('Jane Eyre', { author: 'Charlotte Brontë' }),
    book('Emma'),
  ];
  await launch(device);
  device.online = false;
  const catalogue = await launch(device);
  expect(ids(catalogue.saved({ q: 'BRONTE' }))).toEqual(['Jane Eyre', 'Wuthering Heights']);
  expect(ids(catalogue.saved({ q: ' eyre  brontë ' }))).toEqual(['Jane Eyre']);
  expect(ids(catalogue.saved({ genre: 'gothic' }))).toEqual(['Wuthering Heights']);
  expect((await launch(device, berlin)).saved({})).toEqual([]);
});

test.each([
  ['H.G. Wells', 'The Time Machine'],
  ['hg wells', 'The Time Machine'],
  ['Dr. Jekyll', 'Dr Jekyll and Mr Hyde'],
  ['jekyll & hyde', 'Dr Jekyll and Mr Hyde'],
  ['dolls house', "A Doll's House"],
  ['a d house', "A Doll's House"],
  ['Shelley, Mary', 'Frankenstein'],
  ['"frankenstein"', 'Frankenstein'],
  ['rur', 'R.U.R.'],
  ['R.U.R', 'R.U.R.'],
  ['Moby–Dick', 'Moby-Dick'],
  ['?!', undefined],
])('offline, %s finds %s', async (q, title) => {
  const device = new Device();
  device.books = [
    book('The Time Machine', { author: 'H. G. Wells' }),
    book('Frankenstein', { author: 'Mary Shelley' }),
    ...['Dr Jekyll and Mr Hyde', "A Doll's House", 'R.U.R.', 'Moby-Dick'].map((id) => book(id)),
  ];
  expect(ids((await launch(device)).saved({ q }))).toEqual(title ? [title] : []);
});

test.each([
  ['Frankenstein by Mary Shelley', ['Frankenstein']],
  ['the dolls house', ["A Doll's House"]],
  ['mobydick', ['Moby-Dick']],
  ['Lefanu', ['Carmilla']],
  ['frankenstien', ['Frankenstein']],
  ['xylophone', []],
  ['zz', []],
  ['?!', []],
])('offline, the titles nearest to %s are %o', async (q, titles) => {
  const device = new Device();
  device.books = [
    book('Frankenstein', { author: 'Mary Shelley' }),
    book('Carmilla', { author: 'Sheridan Le Fanu' }),
    ...["A Doll's House", 'Moby-Dick', 'The Time Machine'].map((id) => book(id)),
  ];
  const catalogue = await launch(device);
  expect([catalogue.saved({ q }), ids(catalogue.savedNearest({ q }))]).toEqual([[], titles]);
});

test('a book is forgotten when a complete answer lacks it, but not when one page does', async () => {
  const device = new Device();
  device.books = ['a', 'b', 'c', 'd'].map((id) => book(id));
  const catalogue = await launch(device);
  device.books = [book('a'), book('b')];
  await catalogue.search({ limit: 1 });
  expect(ids(catalogue.saved({}))).toEqual(['a', 'b', 'c', 'd']);
  await catalogue.find('d');
  expect(ids(catalogue.saved({}))).toEqual(['a', 'b', 'c']);
  await catalogue.search({});
  expect(ids(catalogue.saved({}))).toEqual(['a', 'b']);
});

test('the device keeps the 500 books that it met last', async () => {
  const device = new Device();
  device.books = Array.from({ length: 510 }, (_, index) => book(`b${index}`));
  const catalogue = await launch(device);
  await catalogue.search({ limit: 510 });
  expect(catalogue.saved({})).toHaveLength(500);
  expect([catalogue.savedBook('b9'), catalogue.savedBook('b10')?.id]).toEqual([undefined, 'b10']);
});

import { book, Device } from '@quoin/data/testing';
import { expect, test, vi } from 'vitest';
import { launch } from '../launch';
import { BookViewModel } from '../../src/books/book-view-model';

test('a book that the shop does not sell is told apart from one that cannot be fetched', async () => {
  const device = new Device();
  const model = (await launch(device)).models.get(BookViewModel, { args: ['emma'] });
  await model.idle();
  expect(model.state).toEqual({ book: undefined, loading: false, error: undefined });
  device.online = false;
  await model.refresh();
  expect(model.state.error).toBe('The shop cannot be reached.');
});

test("sharing hands the host the book's path, and a toast tells of a copy or a failure", async () => {
  const device = new Device();
  device.books = [book('emma')];
  const share = vi
    .fn()
    .mockResolvedValueOnce('copied')
    .mockResolvedValueOnce('handed-over')
    .mockRejectedValue(new Error('denied'));
  const model = (await launch(device, share)).models.get(BookViewModel, { args: ['emma'] });
  const toasts: string[] = [];
  model.onEffect(({ toast }) => toasts.push(toast));
  for (let count = 0; count < 3; count++) await model.share();
  expect(share).toHaveBeenCalledWith({ title: 'emma, by Anonymous', path: '/shops/us/books/emma' });
  expect(toasts).toEqual(['Link copied.', 'This device would not share the link.']);
});

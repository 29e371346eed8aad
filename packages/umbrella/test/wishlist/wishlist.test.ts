// The feature that docs/shop/bookshop.md adds, step by step.
import { berlin, Device } from '@quoin/data/testing';
import { expect, test } from 'vitest';
import { wishlistModule } from './module';
import { WishlistViewModel } from './wishlist-view-model';

test('a wish outlives a restart, in its own shop', async () => {
  const device = new Device();
  const open = async (shop?: typeof berlin) =>
    (await device.launch([wishlistModule], shop)).models.get(WishlistViewModel);
  await (await open()).add('emma');
  expect([(await open()).state, (await open(berlin)).state]).toEqual([['emma'], []]);
});

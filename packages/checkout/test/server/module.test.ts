import { ShopDirectory } from '@quoin/data/server';
import { verify } from 'quoin';
import { expect, it } from 'vitest';
import { checkoutServerModule, OfferStore, OrderStore } from '../../src/server/index';

it('needs the shop directory and its two stores from a host, and nothing else', () => {
  const modules = [checkoutServerModule] as const;
  expect(() => verify({ modules, external: [ShopDirectory, OfferStore, OrderStore] })).not.toThrow();
  // @ts-expect-error OrderStore is missing
  expect(() => verify({ modules, external: [ShopDirectory, OfferStore] })).toThrow('OrderDesk -> OrderStore');
});

import { describe } from 'vitest';
import { agreementTests } from './agreement';
import { buyerTests } from './buyer';
import { chromium, useShop } from './shop';
import { stockroomTests } from './stockroom';

describe.skipIf(!chromium)('the web shop, while prices change and the network fails', () => {
  const shop = useShop();
  describe('charges what was agreed', () => agreementTests(shop));
  describe('for a hasty buyer', () => buyerTests(shop));
  describe('in the stockroom', () => stockroomTests(shop));
});

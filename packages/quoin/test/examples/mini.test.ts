// #region mini
import { defineModule, single, verify } from 'quoin';
import { createContainer } from 'quoin/mini'; // the only line that differs
import { expect, test } from 'vitest';

class Cart {
  readonly titles: string[] = [];
}
const shop = defineModule('shop', [single(Cart)]);

const container = createContainer({ modules: [shop] });
container.get(Cart).titles.push('Emma');

// In a test file:
test('the graph is whole', () => {
  expect(() => verify({ modules: [shop] })).not.toThrow();
});
// #endregion

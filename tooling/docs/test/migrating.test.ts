import * as awilix from 'awilix';
import { createContainer, defineModule, single, token, type Key } from 'quoin';
import { expect, test } from 'vitest';

class Prices {
  constructor(readonly rate: number) {}
}

test('a module moves to Quoin while both containers serve each other', () => {
  // #region bridge
  const legacy = awilix.createContainer().register({
    taxRate: awilix.asValue(0.2),
    basket: awilix.asFunction(({ prices }) => ({ prices })),
  });

  // 1. Move one module. What it needs of the old container is `external`.
  const TaxRate = token('TaxRate').of<number>();
  const pricing = defineModule('pricing', [single(Prices, [TaxRate])]);
  const oldNames = new Map<Key, string>([[TaxRate, 'taxRate']]);

  const app = createContainer({
    modules: [pricing],
    external: [TaxRate],
    extensions: [
      {
        id: 'legacy',
        resolve(key) {
          const name = oldNames.get(key);
          return name ? { value: legacy.resolve(name) } : undefined;
        },
      },
    ],
  });

  // 2. Point the old registration at the new container.
  legacy.register({ prices: awilix.asFunction(() => app.get(Prices)) });
  // #endregion

  expect(legacy.resolve('basket').prices).toBe(app.get(Prices));
  expect(app.get(Prices).rate).toBe(0.2);
});

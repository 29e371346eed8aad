import * as awilix from 'awilix';
import {
  createContainer,
  defineModule,
  defineScope,
  factory,
  named,
  Resolver,
  scoped,
  single,
  supplied,
  token,
  value,
  within,
  type Key,
} from 'quoin';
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

test('each kind of session has its own modules, and each session its own instances', () => {
  class Editor {
    constructor(
      readonly client: string,
      readonly tools: string[],
    ) {}
  }
  // #region sessions
  const ClientId = token('ClientId').of<string>();
  const Tools = token('Tools').of<string[]>();
  const kinds = { chart: defineScope('chart'), table: defineScope('table') };

  const everySession = defineModule('session', [
    within([kinds.chart, kinds.table], [supplied(ClientId), scoped(Editor, [ClientId, Tools])]),
  ]);
  const charts = defineModule('charts', [within(kinds.chart, [value(Tools, ['axis'])])]);
  const tables = defineModule('tables', [within(kinds.table, [value(Tools, ['row'])])]);

  const app = createContainer({ modules: [everySession, charts, tables] });
  const ann = app.createScope(kinds.chart).supply(ClientId, 'ann');
  const bo = app.createScope(kinds.table).supply(ClientId, 'bo');
  // #endregion

  expect([ann.get(Editor), bo.get(Editor)]).toEqual([new Editor('ann', ['axis']), new Editor('bo', ['row'])]);
  expect(ann.get(Editor)).toBe(ann.get(Editor));
});

test("a plug-in's class is built on demand, with its dependencies", () => {
  class Quote {
    constructor(readonly prices: Prices) {}
  }
  const pricing = defineModule('pricing', [value(Prices, new Prices(0.2))]);
  // #region unregistered
  const Handler = token('Handler').of<object>();
  const plugin = defineModule('quotes', [factory(Quote, [Prices]).as(named(Handler, 'quote'))]);

  const Build = token('Build').of<(name: string) => object>();
  const host = defineModule('host', [
    single(Build, [Resolver], (resolver) => (name) => resolver.get(named(Handler, name))),
  ]);

  const build = createContainer({ modules: [pricing, host, plugin] }).get(Build);
  // #endregion

  expect(build('quote')).toStrictEqual(new Quote(new Prices(0.2)));
  expect(build('quote')).not.toBe(build('quote'));
});

test('a list has what a plug-in adds after the start', async () => {
  // #region growing
  const Route = token('Route').of<string>();
  const Routes = token('Routes').of<() => string[]>();
  const host = defineModule('host', [
    value(named(Route, 'home'), '/'),
    single(Routes, [Resolver], (resolver) => () => resolver.getAll(Route)),
  ]);

  const app = createContainer({ modules: [host] });
  const routes = app.get(Routes);
  await app.load(defineModule('admin', [value(named(Route, 'admin'), '/admin')]));
  // #endregion

  expect(routes()).toEqual(['/', '/admin']);
});

import { all, allNamed, choose, consumer, createContainer, decorate, defineModule, factory } from 'quoin';
import { named, optional, single, token, value, type ModuleOf } from 'quoin';
import { compiledWiring } from 'quoin/compiled';
import { expect, test } from 'vitest';

class Db {
  readonly rows: unknown[] = [];
}
class SqlRepository<Row> {
  constructor(readonly db: Db) {}
  all = () => this.db.rows as Row[];
}
const Books = token('Books').of<SqlRepository<{ title: string }>>();
const Mailer = token('Mailer').of<{ via: string }>();
const smtp = defineModule('smtp', [value(Mailer, { via: 'smtp' })]);
const log = defineModule('log', [value(Mailer, { via: 'log' })]);
class RetryPolicy {
  readonly tries = 3;
}

test('classes stay as they are', () => {
  // #region classes
  class PlaceOrder {
    constructor(
      readonly deps: {
        books: SqlRepository<{ title: string }>;
        retry: RetryPolicy;
        mailer?: { via: string };
      },
    ) {}
  }

  const orders: ModuleOf<[typeof PlaceOrder, typeof Books], [typeof Db]> = defineModule('orders', [
    single(PlaceOrder, [{ books: Books, retry: RetryPolicy, mailer: optional(Mailer) }]),
    single(SqlRepository<{ title: string }>, [Db]).as(Books),
    single(RetryPolicy).private(),
  ]);
  // #endregion
  // #region choose
  const app = createContainer({
    modules: [orders, defineModule('db', [single(Db)]), choose('mail', { smtp, log }, { default: 'log' })],
    properties: { mail: 'smtp' },
  });
  // #endregion
  expect(app.get(PlaceOrder).deps.mailer).toEqual({ via: 'smtp' });
  expect(app.has(RetryPolicy)).toBe(false);
});

test('collections', () => {
  // #region collections
  const Pay = token('Pay').of<(cents: number) => string>();
  const Prefix = token('Prefix').of<string>();
  class Till {
    constructor(
      readonly ways: ReadonlyMap<string | number, (cents: number) => string>,
      readonly prefix: string,
    ) {}
  }

  const till = defineModule('till', [
    value(named(Pay, 'card'), (cents) => `${cents} by card`),
    value(named(Pay, 'cash'), (cents) => `${cents} in cash`),
    decorate(all(Pay), [], (pay) => (cents) => pay(Math.round(cents))),
    factory(Prefix, [consumer()], (forWhom) => `[${forWhom?.name}]`),
    single(Till, [allNamed(Pay), Prefix]),
  ]);

  const { ways, prefix } = createContainer({ modules: [till] }).get(Till);
  expect([prefix, ways.get('cash')?.(4.9)]).toEqual(['[Till]', '5 in cash']);
  // #endregion
});

test('compiled wiring', () => {
  const modules = [defineModule('db', [factory(Db)])] as const;
  // #region compiled
  const app = createContainer({ modules, wiring: compiledWiring });
  // #endregion
  expect(new Set(Array.from({ length: 200 }, () => app.get(Db))).size).toBe(200);
});

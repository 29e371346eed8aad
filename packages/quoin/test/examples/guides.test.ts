// The whole examples that open the guides to the container.
import {
  createContainer,
  decorate,
  defineModule,
  defineScope,
  factory,
  factoryAsync,
  intercept,
} from 'quoin';
import { lazy, onChange, opens, param, property, providerAsync, reconfigure, scoped, service } from 'quoin';
import { single, singleAsync, startApp, supplied, token, value, withScope, within } from 'quoin';
import { withTestContainer } from 'quoin/testing';
import { expect, test } from 'vitest';

test('three lifetimes', () => {
  // #region lifetimes
  interface Prices {
    of(title: string): number;
  }
  const Prices = token('Prices').of<Prices>();
  const Currency = token('Currency').of<string>();

  class FixedPrices implements Prices {
    of() {
      return 9;
    }
  }
  class Quote {
    constructor(
      private readonly prices: Prices,
      private readonly currency: string,
    ) {}
    for(title: string) {
      return `${this.prices.of(title)} ${this.currency}`;
    }
  }

  const shop = defineModule('shop', [
    value(Currency, 'EUR'), // a value that you have already
    single(FixedPrices).as(Prices), // one instance, built on first use
    factory(Quote, [Prices, Currency]), // a new instance each time
  ]);

  const container = createContainer({ modules: [shop] });
  expect(container.get(Quote).for('Emma')).toBe('9 EUR');
  // #endregion
});

test('a consumer opens scopes', async () => {
  const sent: string[] = [];
  class Queue {
    consume = (run: (letter: string) => Promise<unknown>) => void run('hello');
  }
  // #region opens
  const Job = defineScope('job');
  const Letter = token('Letter').of<string>();

  class SendMail {
    constructor(private readonly letter: string) {}
    run() {
      sent.push(this.letter);
    }
  }

  const mail = defineModule('mail', [
    within(Job, [supplied(Letter), scoped(SendMail, [Letter])]),
    service('consumer', [Queue, opens(Job, [SendMail], [Letter])], (queue, container) =>
      queue.consume((letter) =>
        withScope(container, Job, (job) => job.get(SendMail).run(), { supply: [[Letter, letter]] }),
      ),
    ),
  ]);
  // #endregion
  await (await startApp(createContainer({ modules: [mail, defineModule('queue', [single(Queue)])] }))).stop();
  expect(sent).toEqual(['hello']);
});

test('modules', () => {
  // #region modules
  class Database {
    readonly titles = ['Emma'];
  }
  class Catalogue {
    constructor(readonly database: Database) {}
  }

  const data = defineModule('data', [single(Database)]);
  const catalogue = defineModule('catalogue', [
    data, // included: whoever uses `catalogue` gets `data` too
    single(Catalogue, [Database]),
  ]);

  const container = createContainer({ modules: [catalogue] });
  expect(container.get(Catalogue).database.titles).toEqual(['Emma']);
  // #endregion
});

test('closing', async () => {
  // #region closing
  const closed: string[] = [];

  class Database {
    end() {
      closed.push('database');
    }
  }
  class Outbox {
    constructor(readonly database: Database) {}
    flush() {
      closed.push('outbox'); // the database is still open here
    }
  }

  const mail = defineModule('mail', [
    single(Database).onClose((database) => database.end()),
    single(Outbox, [Database]).onClose((outbox) => outbox.flush()),
  ]);

  const container = createContainer({ modules: [mail] });
  container.get(Outbox);
  await container.close();
  expect(closed).toEqual(['outbox', 'database']);
  // #endregion
});

test('a cycle', () => {
  // #region lazy
  class Orders {
    constructor(readonly billing: () => Billing) {}
  }
  class Billing {
    constructor(readonly orders: Orders) {}
  }

  const shop = defineModule('shop', [single(Orders, [lazy(Billing)]), single(Billing, [Orders])]);

  const orders = createContainer({ modules: [shop] }).get(Orders);
  expect(orders.billing().orders).toBe(orders);
  // #endregion
});

test('async', async () => {
  // #region async
  class Database {
    static async connect() {
      return new Database();
    }
    readonly titles = ['Emma'];
  }
  class Catalogue {
    constructor(readonly database: Database) {} // the connected database, not a promise
  }

  const data = defineModule('data', [
    singleAsync(Database, [], Database.connect),
    single(Catalogue, [Database]),
  ]);

  const container = createContainer({ modules: [data] });
  await container.start();
  expect(container.get(Catalogue).database.titles).toEqual(['Emma']);
  // #endregion
});

test('providerAsync', async () => {
  // #region provider
  const Report = token('Report').of<string>();

  class Desk {
    constructor(readonly report: (year: number) => Promise<string>) {}
  }

  const reports = defineModule('reports', [
    factoryAsync(Report, [param<number>()], async (year) => `sales of ${year}`),
    single(Desk, [providerAsync(Report).taking<[year: number]>()]),
  ]);

  const desk = createContainer({ modules: [reports] }).get(Desk);
  expect(await desk.report(1999)).toBe('sales of 1999');
  // #endregion
});

test('rotation', async () => {
  // #region reconfigure
  class Pool {
    open = true;
    constructor(readonly password: string) {}
  }
  class Orders {
    constructor(readonly pool: Pool) {}
  }

  const data = defineModule('data', [
    single(Pool, [property('db.password')]).onClose((pool) => (pool.open = false)),
    single(Orders, [Pool]),
  ]);
  const container = createContainer({ modules: [data], properties: { 'db.password': 'old' } });
  const before = container.get(Orders);

  await reconfigure(container, { 'db.password': 'new' });

  expect(container.get(Orders).pool.password).toBe('new');
  expect(before.pool.open).toBe(false);
  // #endregion

  // #region on-change
  let orders = container.get(Orders);
  const stopListening = onChange(container, (change) => {
    if (change.affects(Orders)) orders = container.get(Orders);
  });
  // #endregion
  await reconfigure(container, { 'db.password': 'newer' });
  stopListening();
  expect(orders.pool.password).toBe('newer');
});

test('wrapping', () => {
  // #region decorate
  const Lookup = token('Lookup').of<(title: string) => number>();
  let questions = 0;

  const prices = defineModule('prices', [single(Lookup, [], () => () => ++questions)]);
  const caching = defineModule('caching', [
    decorate(Lookup, [], (lookUp) => {
      const known = new Map<string, number>();
      return (title) => known.get(title) ?? known.set(title, lookUp(title)).get(title)!;
    }),
  ]);

  const lookUp = createContainer({ modules: [prices, caching] }).get(Lookup);
  expect([lookUp('Emma'), lookUp('Emma'), questions]).toEqual([1, 1, 1]);
  // #endregion

  // #region intercept
  class Audit {
    readonly lines: string[] = [];
  }

  const auditing = defineModule('auditing', [
    single(Audit),
    intercept(
      [Audit],
      (instance, { name }, audit) => {
        if (typeof instance !== 'function') return instance;
        return (...args: unknown[]) => {
          audit.lines.push(`${name} was called`);
          return instance(...args);
        };
      },
      { where: ({ module }) => module === 'prices' },
    ),
  ]);

  const container = createContainer({ modules: [prices, auditing] });
  container.get(Lookup)('Emma');
  expect(container.get(Audit).lines).toEqual(['Lookup was called']);
  // #endregion
});

test('replacing a module', async () => {
  const Titles = token('Titles').of<string[]>();
  const postgres = defineModule('postgres', [singleAsync(Titles, [property('db.url')], async () => [])]);
  const shop = defineModule('shop', [postgres]);
  // #region replace
  const memory = defineModule('memory', [value(Titles, ['Emma'])]);

  await withTestContainer({ modules: [shop], replace: [[postgres, memory]] }, (container) => {
    expect(container.get(Titles)).toEqual(['Emma']);
  });
  // #endregion
});

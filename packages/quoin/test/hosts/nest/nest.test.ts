import 'reflect-metadata';
import { Controller, Get, Inject, Injectable, Logger, Module, type DynamicModule } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { ExpressRequest } from '../../../src/hosts/express';
import { fromNest, nestToken, quoinModule } from '../../../src/hosts/nest';
import {
  createContainer,
  defineModule,
  defineScope,
  scoped,
  service,
  single,
  singleAsync,
  startupTask,
  supplied,
  token,
  within,
} from '../../../src/index';

const quiet = { logger: false, abortOnError: false } as const;

async function serve(root: unknown) {
  const app = await NestFactory.create(root as DynamicModule, quiet);
  await app.listen(0, '127.0.0.1');
  onTestFinished(() => app.close());
  return { app, url: await app.getUrl() };
}

function rootOf(metadata: Parameters<typeof Module>[0]) {
  @Module(metadata)
  class Root {}
  return Root;
}

@Injectable()
class Rates {
  tax = 0.2;
}

@Module({ providers: [Rates], exports: [Rates] })
class RatesModule {}

class Prices {
  constructor(readonly rates: Rates) {}
}

const Request = defineScope('request');
const Visitor = token('Visitor').of<string>();

test('a controller injects keys of the container and of its request, and those need providers of Nest', async () => {
  // #region join
  const pricing = defineModule('pricing', [
    fromNest(Rates), // not moved yet
    single(Prices, [Rates]),
    within(Request, [
      supplied(ExpressRequest),
      scoped(Visitor, [ExpressRequest], (request) => request.get('x-user') ?? 'guest'),
    ]),
  ]);

  @Controller()
  class PriceController {
    constructor(
      readonly prices: Prices,
      @Inject(nestToken(Visitor)) readonly visitor: string,
    ) {}

    @Get('tax')
    tax() {
      return `${this.visitor} pays ${this.prices.rates.tax}`;
    }
  }

  @Module({
    imports: [
      quoinModule({
        container: createContainer({ modules: [pricing] }),
        imports: [RatesModule],
        provide: [Prices],
        request: { kind: Request, provide: [Visitor] },
      }),
    ],
    controllers: [PriceController],
  })
  class AppModule {}
  // #endregion

  const { app, url } = await serve(AppModule);
  const ask = async (user: string) => (await fetch(`${url}/tax`, { headers: { 'x-user': user } })).text();
  expect(await Promise.all(['ann', 'bo'].map(ask))).toEqual(['ann pays 0.2', 'bo pays 0.2']);
  expect(app.get(Prices).rates).toBe(app.get(Rates));
});

test('a chain may cross between the two several times, and they start and stop in its order', async () => {
  const events: string[] = [];
  const Url = token('Url').of<string>();
  const Database = token('Database').of<{ url: string }>();
  class Books {
    constructor(readonly db: { url: string }) {}
  }
  const connect = (url: string) => ({
    url,
    onModuleInit: () => events.push('db init'),
    onApplicationShutdown: () => events.push('db closed'),
    [Symbol.dispose]: () => events.push('db disposed'),
  });
  @Injectable()
  class Shop {
    constructor(readonly books: Books) {}
    onModuleDestroy() {
      events.push('shop closed');
    }
  }
  const container = createContainer({
    modules: [
      defineModule('books', [
        singleAsync(Url, [], async () => 'db://shop'),
        fromNest(Database, 'DB'),
        single(Books, [Database]).onClose(() => events.push('books closed')),
        single(Date, [], () => (events.push('eager'), new Date())).eager(),
        startupTask('warm', [Books], () => events.push('task')),
        service('mailer', [Books], () => (events.push('service'), () => events.push('service stopped'))),
      ]),
    ],
  });
  const db = rootOf({
    providers: [{ provide: 'DB', inject: [nestToken(Url)], useFactory: connect }],
    exports: ['DB'],
  });
  const root = rootOf({
    imports: [quoinModule({ container, imports: [db], provide: [Url, Books] })],
    providers: [Shop],
  });

  const app = await NestFactory.createApplicationContext(root, quiet);
  expect(app.get(Shop).books.db.url).toBe('db://shop');
  expect(events.splice(0)).toEqual(['db init', 'eager', 'task', 'service']);
  await app.close();
  expect(events).toEqual(['shop closed', 'service stopped', 'books closed', 'db closed']);
  expect(container.closed).toBe(true);
});

test('a request under way keeps its scope and the container until it has been answered', async () => {
  const events: string[] = [];
  let [entered, release] = [() => {}, () => {}];
  const [hasEntered, isReleased] = [
    new Promise<void>((go) => (entered = go)),
    new Promise<void>((go) => (release = go)),
  ];
  class Cart {}
  @Controller()
  class Slow {
    constructor(readonly cart: Cart) {}
    @Get()
    async answer() {
      entered();
      await isReleased;
      return events.join() || 'all open';
    }
  }
  const container = createContainer({
    modules: [defineModule('carts', [within(Request, [scoped(Cart).onClose(() => events.push('cart'))])])],
  });
  container.onClose(() => events.push('container'));
  const app = await NestFactory.create(
    rootOf({
      imports: [quoinModule({ container, request: { kind: Request, provide: [Cart] } })],
      controllers: [Slow],
      providers: [{ provide: 'stop', useValue: { onModuleDestroy: () => void setImmediate(release) } }],
    }),
    { ...quiet, forceCloseConnections: true },
  );
  await app.listen(0, '127.0.0.1');
  const answer = fetch(await app.getUrl()).then((response) => response.text());
  await hasEntered;
  await app.close();
  expect(await answer).toBe('all open');
  expect(events).toEqual(['cart', 'container']);
});

test('a key that the container lacks, a provider that Nest lacks, and a container outside Nest are each named', async () => {
  const make = () => createContainer({ modules: [defineModule('pricing', [fromNest(Rates)])] });
  expect(() => quoinModule({ container: make(), provide: [Prices] })).toThrow('no public Prices to provide');
  await expect(make().start()).rejects.toThrow('Rates comes from Nest');
  const root = rootOf({ imports: [quoinModule({ container: make() })] });
  await expect(NestFactory.createApplicationContext(root, quiet)).rejects.toThrow(/Rates.*QuoinModule/s);
});

test('tsc counts a key from Nest as defined, and still checks the rest', () => {
  const pricing = defineModule('pricing', [single(Prices, [Rates])]);
  const app = createContainer({ modules: [pricing, fromNest(Rates)] });
  // @ts-expect-error nothing defines Visitor
  expect(() => app.get(Visitor)).toThrow('Visitor');
  // @ts-expect-error nothing defines Rates
  expect(() => createContainer({ modules: [pricing, fromNest(Visitor)] })).toThrow('Rates');
});

test('a cycle through both containers is reported, not waited on in silence', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  const warn = vi.spyOn(Logger.prototype, 'warn').mockImplementation(() => {});
  onTestFinished(() => void (vi.useRealTimers(), warn.mockRestore()));
  const container = createContainer({
    modules: [defineModule('loop', [fromNest(Rates), single(Prices, [Rates])])],
  });
  const rates = rootOf({
    providers: [{ provide: Rates, inject: [Prices], useFactory: () => new Rates() }],
    exports: [Rates],
  });
  void NestFactory.createApplicationContext(
    rootOf({ imports: [quoinModule({ container, imports: [rates], provide: [Prices] })] }),
    quiet,
  );
  while (vi.getTimerCount() === 0) await new Promise(setImmediate);
  vi.runAllTimers();
  expect(warn).toHaveBeenCalledWith(expect.stringMatching(/waiting for Nest to build Rates.*cycle/));
});

import { setTimeout as sleep } from 'node:timers/promises';
import { context, SpanStatusCode } from '@opentelemetry/api';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import {
  BasicTracerProvider,
  InMemorySpanExporter,
  SimpleSpanProcessor,
} from '@opentelemetry/sdk-trace-base';
import { createContainer, defineModule, factory, single, token, type Container } from 'quoin';
import { tracedCalls, type TracedCallsOptions } from 'quoin/otel';
import { expect, test, vi } from 'vitest';

context.setGlobalContextManager(new AsyncLocalStorageContextManager());

class Stock {
  #count = 3;
  get count() {
    return this.#count;
  }
  set count(count) {
    this.#count = count;
  }
  take() {
    if (this.#count === 0) throw new RangeError('sold out');
    this.#count--;
    return this;
  }
  equals(other: Stock) {
    return other.#count === this.#count;
  }
  *[Symbol.iterator]() {
    yield this.#count;
  }
}
class Orders {
  constructor(readonly stock: Stock) {}
  async place() {
    await sleep(1);
    return this.stock.take().count;
  }
}
const Thing = token('Thing').of<any>();

function setUp(thing?: unknown, options?: TracedCallsOptions) {
  const exporter = new InMemorySpanExporter();
  const tracer = new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).getTracer(
    'test',
  );
  const shop = defineModule('shop', [
    single(Stock),
    single(Orders, [Stock]),
    factory(Thing, [], (): unknown => thing),
  ]);
  const app: Container = createContainer({ modules: [shop, tracedCalls({ tracer, ...options })] });
  const spans = () => exporter.getFinishedSpans();
  return { app, spans, names: () => spans().map(({ name }) => name) };
}

test('an async call has a span until it settles, which is the parent of the calls that it makes', async () => {
  const { app, spans, names } = setUp();
  expect(await app.get(Orders).place()).toBe(2);
  expect(names()).toEqual(['Stock.take', 'Orders.place']);
  const [take, place] = spans();
  expect(take!.parentSpanContext?.spanId).toBe(place!.spanContext().spanId);
  expect(place!.attributes).toEqual({
    'quoin.key': 'Orders',
    'quoin.module': 'shop',
    'quoin.lifetime': 'single',
  });
});

test('private members, accessors, chaining and iteration work, and only methods make spans', () => {
  const { app, names } = setUp();
  const stock = app.get(Stock);
  stock.count = 9;
  expect([stock.take().take().count, [...stock], stock.equals(stock), `${stock}`]).toEqual([
    7,
    [7],
    true,
    '[object Object]',
  ]);
  expect([stock instanceof Stock, stock.constructor, stock.take === stock.take]).toEqual([true, Stock, true]);
  expect(names()).toEqual(['Stock.take', 'Stock.take', 'Stock.equals']);
});

test('what a method throws or rejects with is recorded, and reaches the caller as it is', async () => {
  const { app, spans } = setUp();
  app.get(Stock).count = 0;
  await expect(app.get(Orders).place()).rejects.toThrow(RangeError);
  expect(
    spans().map(({ status, events }) => [status.code, events[0]?.attributes?.['exception.message']]),
  ).toEqual([
    [SpanStatusCode.ERROR, 'sold out'],
    [SpanStatusCode.ERROR, 'sold out'],
  ]);
});

test('where chooses the services', async () => {
  const { app, names } = setUp(undefined, { where: ({ key }) => key === Orders });
  await app.get(Orders).place();
  expect(names()).toEqual(['Orders.place']);
});

test.each([
  ['a frozen object', Object.freeze({ run: () => 1 }), (thing: any) => thing.run(), ['Thing.run']],
  ['a Map', new Map([['a', 1]]), (thing: any) => thing.get('a') * thing.size, ['Thing.get']],
  ['a function', () => 1, (thing: any) => thing() * thing.call(null), ['Thing', 'Thing']],
  [
    'a function with members',
    Object.freeze(Object.assign(() => 1, { get: () => 1 })),
    (thing: any) => thing.get() * thing(),
    ['Thing.get', 'Thing'],
  ],
  [
    'a class as a member',
    {
      Big: class {
        n = 1;
      },
    },
    (thing: any) => new thing.Big().n,
    [],
  ],
  ['an array', [1], (thing: any) => thing.at(0), []],
  ['a number', 1, (thing: any) => thing, []],
])('%s still works', (_what, thing, use, expected) => {
  const { app, names } = setUp(thing);
  expect([use(app.get(Thing)), names()]).toEqual([1, expected]);
});

test('a query builder is not run, and a promise keeps its members', async () => {
  const [then, cancel] = [vi.fn(), vi.fn()];
  const { app } = setUp({
    select: () => ({ then }),
    fetch: () => Object.assign(Promise.resolve(1), { cancel }),
  });
  app.get(Thing).select();
  const fetching = app.get(Thing).fetch();
  expect([await fetching, fetching.cancel, then.mock.calls]).toEqual([1, cancel, []]);
});

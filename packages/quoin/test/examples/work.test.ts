import { initTRPC } from '@trpc/server';
import { Hono } from 'hono';
import { createContainer, defineModule, defineScope, markFailed, property, reconfigure, scoped } from 'quoin';
import { service, single, startApp, supplied, token, within, withScope } from 'quoin';
import { fetchHandler, FetchRequest, keepScope } from 'quoin/fetch';
import { requestScope } from 'quoin/hono';
import { procedureScope } from 'quoin/trpc';
import { expect, test, vi } from 'vitest';

class Greeter {
  constructor(readonly name: string) {}
  greet = () => `Hello, ${this.name}`;
}

/** A transaction on a list of rows. The row "conflict" fails the commit. */
class Tx {
  static rows: string[] = [];
  readonly #pending: string[] = [];
  insert = (row: string) => void this.#pending.push(row);
  rollback = () => this.#pending.splice(0);
  commit() {
    if (this.#pending.includes('conflict')) throw new Error('conflict');
    Tx.rows.push(...this.#pending);
  }
}
const RequestScope = defineScope('request');
const transaction = scoped(Tx).onFinish((tx, { ok }) => (ok ? tx.commit() : tx.rollback()));
const database = defineModule('database', [within(RequestScope, [transaction])]);
const request = () => new Request('http://localhost/?name=Ada');

test('a request is committed only if it succeeds', async () => {
  Tx.rows = [];
  // #region transaction
  const RequestScope = defineScope('request');
  const database = defineModule('database', [
    within(RequestScope, [scoped(Tx).onFinish((tx, { ok }) => (ok ? tx.commit() : tx.rollback()))]),
  ]);
  const container = createContainer({ modules: [database] });

  const app = new Hono().use(requestScope(container, RequestScope)).post('/orders/:book', (c) => {
    c.var.scope.get(Tx).insert(c.req.param('book'));
    return c.text('Ordered', 201);
  });
  // #endregion
  app.onError((_, c) => c.body(null, 500));
  const order = async (book: string) => (await app.request(`/orders/${book}`, { method: 'POST' })).status;
  expect([await order('emma'), await order('conflict'), Tx.rows]).toEqual([201, 500, ['emma']]);
});

test('a fetch handler answers from its scope', async () => {
  // #region fetch
  const RequestScope = defineScope('request');
  const webModule = defineModule('web', [
    within(RequestScope, [
      supplied(FetchRequest),
      scoped(
        Greeter,
        [FetchRequest],
        ({ url }) => new Greeter(new URL(url).searchParams.get('name') ?? 'you'),
      ),
    ]),
  ]);
  const container = createContainer({ modules: [webModule] });

  const fetch = fetchHandler(
    container,
    RequestScope,
    (_request, scope) => new Response(scope.get(Greeter).greet()),
  );
  // #endregion
  expect(await (await fetch(request())).text()).toBe('Hello, Ada');
});

test('a procedure has a typed scope', async () => {
  // #region trpc
  const Call = defineScope('call');
  const User = token('User').of<string>();
  const container = createContainer({
    modules: [defineModule('calls', [within(Call, [supplied(User), scoped(Greeter, [User])])])],
  });

  const t = initTRPC.context<{ user: string }>().create();
  const procedure = t.procedure.use(
    procedureScope(container, Call, { supply: ({ ctx }) => [[User, ctx.user]] }),
  );
  const router = t.router({ greet: procedure.query(({ ctx }) => ctx.scope.get(Greeter).greet()) });
  // #endregion
  expect(await router.createCaller({ user: 'Ada' }).greet()).toBe('Hello, Ada');
});

test('a failure that is answered with a 200 is rolled back', async () => {
  Tx.rows = [];
  const container = createContainer({ modules: [database] });
  const execute = async (_: Request, tx: Tx) => (tx.insert('order'), { errors: [new Error('out of stock')] });
  // #region mark
  const graphql = fetchHandler(container, RequestScope, async (request, scope) => {
    const result = await execute(request, scope.get(Tx));
    if (result.errors) markFailed(scope, result.errors[0]);
    return Response.json(result);
  });
  // #endregion
  expect([(await graphql(request())).status, Tx.rows]).toEqual([200, []]);
});

test('events are published only for what was committed', async () => {
  const publish = vi.fn();
  class Events {
    readonly pending: string[] = [];
    constructor(readonly tx: Tx) {}
  }
  // #region after
  const orders = defineModule('orders', [
    within(RequestScope, [
      scoped(Tx).onFinish((tx, { ok }) => (ok ? tx.commit() : tx.rollback())),
      scoped(Events, [Tx]).afterFinish((events, { ok }) => ok && publish(events.pending)),
    ]),
  ]);
  // #endregion
  const container = createContainer({ modules: [orders] });
  const place = (row: string) =>
    withScope(
      container,
      RequestScope,
      (scope) => (scope.get(Tx).insert(row), scope.get(Events).pending.push(row)),
    );
  await place('order');
  await expect(place('conflict')).rejects.toThrow('conflict');
  expect(publish.mock.calls).toEqual([[['order']]]);
});

test('kept work has a transaction of its own', async () => {
  Tx.rows = [];
  const container = createContainer({ modules: [database] });
  const sendReceipt = () => new Promise((resolve) => setTimeout(resolve, 20));
  // #region keep
  const noteReceipt = () => withScope(container, RequestScope, (own) => own.get(Tx).insert('receipt sent'));

  const checkout = fetchHandler(container, RequestScope, (request, scope) => {
    scope.get(Tx).insert('order');
    keepScope(request, sendReceipt().then(noteReceipt)).catch(console.error);
    return new Response(null, { status: 201 });
  });
  // #endregion
  await checkout(request());
  await checkout.close();
  expect(Tx.rows).toEqual(['order', 'receipt sent']);
});

test('a consumer is restarted on the new broker', async () => {
  const log: string[] = [];
  class Broker {
    constructor(readonly password: string) {}
    consume = () => (log.push(`start ${this.password}`), () => log.push(`stop ${this.password}`));
  }
  const properties = { 'broker.password': 'old' };
  // #region restart
  const mail = defineModule('mail', [
    single(Broker, [property('broker.password')]),
    service('consumer', [Broker], (broker) => broker.consume()),
  ]);
  const container = createContainer({ modules: [mail], properties });
  await startApp(container);

  await reconfigure(container, { 'broker.password': 'new' });
  // #endregion
  expect(log).toEqual(['start old', 'stop old', 'start new']);
});

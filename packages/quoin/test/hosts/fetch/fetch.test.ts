import { setTimeout as sleep } from 'node:timers/promises';
import { Hono } from 'hono';
import { handle } from 'hono/aws-lambda';
import { HTTPException } from 'hono/http-exception';
import createError from 'http-errors';
import { defineScope, scoped, supplied, within, type Scope } from 'quoin';
import { fetchHandler, FetchRequest, keepScope, type RequestScopeOptions } from 'quoin/fetch';
import { requestScope } from 'quoin/hono';
import { createTenants, fromSubdomain, TenantId, TenantScope } from 'quoin/tenancy';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { containerOf, fail, key } from '../../core/support';
import { aMoment, eventually, gate } from '../http/client';

const Work = defineScope('work');
const [Tx, User] = [key('Tx'), key('User')];
const get = (init?: RequestInit) => new Request('http://localhost/', init);
const bytes = (text: string) => new TextEncoder().encode(text);
const endless = (cancel = () => {}) =>
  new ReadableStream({ start: (out) => out.enqueue(bytes('a')), cancel });

function setUp() {
  const log: string[] = [];
  const tx = scoped(Tx, [], () => ({}))
    .onFinish((_, { ok }) => log.push(ok ? 'commit' : 'rollback'))
    .onClose(() => sleep(20).then(() => log.push('closed')));
  const container = containerOf([within(Work, [supplied(FetchRequest), tx])]);
  const serve = (answer: (scope: Scope, request: Request) => any, options?: RequestScopeOptions) =>
    fetchHandler(container, Work, (request, scope) => (scope.get(Tx), answer(scope, request)), options);
  const expectLog = (...lines: string[]) => eventually(() => expect(log).toEqual(lines));
  return { log, container, serve, expectLog };
}

test("the handler gets the request, its scope and the runtime's arguments, and its response is kept as it was", async () => {
  const { container } = setUp();
  const handler = fetchHandler(container, Work, (request, scope, env: { name: string }, count: number) =>
    Response.json([scope.get(FetchRequest) === request, env.name, count], {
      status: 201,
      statusText: 'Made',
      headers: [
        ['Set-Cookie', 'a=1'],
        ['Set-Cookie', 'b=2'],
      ],
    }),
  );
  const response = await handler(get(), { name: 'env' }, 2);
  expect([response.status, response.statusText, response.headers.getSetCookie()]).toEqual([
    201,
    'Made',
    ['a=1', 'b=2'],
  ]);
  expect(await response.json()).toEqual([true, 'env', 2]);
  await handler.close();
  expect(container.closed).toBe(true);
});

test("overlapping streams each keep their own tenant's connection", async () => {
  const free: { tenant?: string }[] = [];
  const Connection = key<{ tenant?: string }>('Connection');
  const kind = defineScope('request', { parent: TenantScope });
  const container = containerOf([
    within(TenantScope, [supplied(TenantId)]),
    within(kind, [
      scoped(Connection, [TenantId], (tenant) => Object.assign(free.pop() ?? {}, { tenant })).onClose((one) =>
        free.push(one),
      ),
    ]),
  ]);
  const resume = gate();
  const handler = fetchHandler(
    createTenants(container, { ids: ['de', 'uk'] }),
    kind,
    (_, scope) => {
      const connection = scope.get(Connection);
      const pull = (out: ReadableStreamDefaultController) =>
        resume.then(() => (out.enqueue(bytes(connection.tenant!)), out.close()));
      return new Response(new ReadableStream({ pull }));
    },
    { tenant: fromSubdomain('shop.example') },
  );
  const ask = (tenant: string) => handler(new Request(`http://${tenant}.shop.example:8080/`));
  const [de, uk, fr] = [await ask('de'), await ask('uk'), await ask('fr')];
  resume.open();
  expect([await de.text(), await uk.text()]).toEqual(['de', 'uk']);
  expect([fr.status, await fr.text()]).toEqual([404, 'There is no tenant "fr".']);
  await eventually(() => expect(free).toHaveLength(2));
});

test.each([
  ['a Response', new Response('sign in', { status: 401 }), 'sign in'],
  ["Hono's exception", new HTTPException(401, { message: 'sign in' }), 'sign in'],
  ['an HTTP error', createError(401, 'sign in'), 'sign in'],
  [
    'an error with a status, whose message is not for the client',
    Object.assign(new Error('secret'), { status: 401 }),
    '',
  ],
])('a definition that throws %s is answered with it', async (_, thrown, text) => {
  const container = containerOf([within(Work, [scoped(User, [], fail(thrown))])]);
  const response = await fetchHandler(container, Work, (_, scope) => scope.get(User))(get());
  expect([response.status, await response.text()]).toEqual([401, text]);
});

test('any other error is left to the runtime, and so is a result that is no Response', async () => {
  const { serve, log } = setUp();
  const boom = new Error('boom');
  await expect(serve(fail(boom))(get())).rejects.toBe(boom);
  await expect(serve(() => 'text')(get())).rejects.toMatchObject({ code: 'NO_RESPONSE' });
  await eventually(() => expect(log.sort()).toEqual(['closed', 'closed', 'rollback', 'rollback']));
});

test('a HEAD request is committed before its answer, and its stream is cancelled', async () => {
  const { serve, log, expectLog } = setUp();
  const cancel = vi.fn();
  await serve(() => new Response(endless(cancel)))(get({ method: 'HEAD' }));
  expect([log, cancel.mock.calls.length]).toEqual([['commit'], 1]);
  await expectLog('commit', 'closed');
});

test('a stream that nobody reads is rolled back', async () => {
  const { serve, expectLog } = setUp();
  await serve(() => new Response(endless()), { abandonMs: 1 })(get());
  await expectLog('rollback', 'closed');
});

test('a stream is answered while timers are stopped, if no hook is due', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const response = await fetchHandler(setUp().container, Work, () => new Response(endless()))(get());
  expect((await response.body!.getReader().read()).value).toEqual(bytes('a'));
});

test('kept work does not delay the answer, and a worker is told of it', async () => {
  const { container, log } = setUp();
  const [resume, waits] = [gate(), [] as Promise<unknown>[]];
  const handler = fetchHandler(container, Work, (request, scope, _env: object, _context: object) => {
    void keepScope(
      request,
      resume.then(() => log.push(`closed: ${scope.closed}`)),
    );
    return new Response('accepted');
  });
  await handler(get(), {}, { waitUntil: (work: Promise<unknown>) => waits.push(work) });
  await aMoment();
  resume.open();
  await Promise.all(waits);
  expect(log).toEqual(['closed: false']);
});

test('an error in supplying the request is thrown, and its scope is closed', async () => {
  const { container, serve } = setUp();
  const scope = container.createScope(Work);
  const boom = new Error('boom');
  vi.spyOn(scope, 'supply').mockImplementation(fail(boom));
  vi.spyOn(container, 'createScope').mockReturnValueOnce(scope as never);
  const handler = serve((own, request) => Response.json(own.get(FetchRequest) === request));
  await expect(handler(get())).rejects.toBe(boom);
  expect([scope.closed, await (await handler(get())).json()]).toEqual([true, true]);
});

describe('on Lambda, nothing is left to do once the handler has resolved', () => {
  const event = (method = 'GET'): any => ({
    rawPath: '/',
    headers: {},
    requestContext: { domainName: 'localhost', http: { method } },
  });
  const slow = () =>
    new ReadableStream({ pull: (out) => sleep(10).then(() => (out.enqueue(bytes('a')), out.close())) });

  test.each<[string, (c: any, log: string[]) => Response, string[], string?]>([
    ['a whole body', (c) => c.text('ok'), ['commit', 'closed']],
    ['no body', (c) => c.body(null, 204), ['commit', 'closed']],
    ['a stream', (c) => c.body(slow()), ['commit', 'closed']],
    ['a HEAD request', (c) => c.body(endless()), ['commit', 'closed'], 'HEAD'],
    ['an error', fail(new HTTPException(409)), ['rollback', 'closed']],
    [
      'kept work',
      (c, log) => (
        void keepScope(
          c,
          sleep(20).then(() => log.push('mailed')),
        ),
        c.text('ok')
      ),
      ['commit', 'mailed', 'closed'],
    ],
  ])('after %s', async (_, answer, expected, method) => {
    const { container, log } = setUp();
    const app = new Hono()
      .use(requestScope(container, Work))
      .get('/', (c) => (c.var.scope.get(Tx), answer(c, log)));
    await handle(app)(event(method));
    expect(log).toEqual(expected);
  });

  test('under fetchHandler too', async () => {
    vi.stubGlobal('awslambda', { streamifyResponse() {} });
    onTestFinished(() => void vi.unstubAllGlobals());
    const { serve, log } = setUp();
    await serve(() => new Response('ok'))(get());
    expect(log).toEqual(['commit', 'closed']);
  });
});

test("Hono's outer middleware can still use the scope when it resumes", async () => {
  const app = new Hono<any>()
    .use(async (c, next) => {
      await next();
      c.header('X-Closed', String(c.var.scope.closed));
    })
    .use(requestScope(setUp().container, Work))
    .get('/', (c) => c.text('ok'));
  expect((await app.request('/')).headers.get('X-Closed')).toBe('false');
});

test('a Hono handler that answers nothing is rolled back', async () => {
  const { container, expectLog } = setUp();
  const app = new Hono()
    .use(requestScope(container, Work))
    .use(async (c) => void c.var.scope.get(Tx))
    .onError((_, c) => c.text('failed', 500));
  expect((await app.request('/')).status).toBe(500);
  await expectLog('rollback', 'closed');
});

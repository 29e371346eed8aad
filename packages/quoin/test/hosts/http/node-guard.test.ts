// Ways of answering on Node that the contract suite does not take. In each, the client must not see a whole success.
import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import { connect as connectHttp2 } from 'node:http2';
import { connect, type AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { getRequestListener } from '@hono/node-server';
import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response';
import express from 'express';
import fastify from 'fastify';
import { Hono } from 'hono';
import {
  defineScope,
  property,
  reconfigure,
  scoped,
  single,
  within,
  type Container,
  type Scope,
} from 'quoin';
import * as forExpress from 'quoin/express';
import * as forFastify from 'quoin/fastify';
import * as forHono from 'quoin/hono';
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { containerOf, key } from '../../core/support';
import { aMoment, call, eventually } from './client';
import { frameworks } from './frameworks';

const Work = defineScope('work');
const [Tx, Db] = [key('Tx'), key('Db')];

beforeAll(() => void vi.spyOn(console, 'error').mockImplementation(() => {}));

function setUp(conflict: boolean, drainMs?: number) {
  const log: string[] = [];
  const tx = scoped(Tx, [], () => ({}))
    .onFinish(async (_, { ok }) => {
      await sleep(20);
      if (ok && conflict) throw new Error('conflict');
      log.push(ok ? 'commit' : 'rollback');
    })
    .onClose(() => log.push('closed'));
  const expectLog = (...lines: string[]) => eventually(() => expect(log).toEqual(lines));
  return {
    log,
    expectLog,
    container: containerOf([single(Db, [property('db')], String), within(Work, [tx])], {
      drainMs,
      properties: { db: 'a' },
    }),
  };
}

async function listen(listener: any) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  return (server.address() as AddressInfo).port;
}

async function listenOn(app: any) {
  await app.listen({ port: 0, host: '127.0.0.1' });
  onTestFinished(() => app.close());
  return (app.server.address() as AddressInfo).port;
}

type Raw = (response: ServerResponse) => unknown;
const options = { abandonMs: 60_000 };

const raw: Record<string, (container: Container, answer: Raw) => Promise<number>> = {
  Express: (container, answer) =>
    listen(
      express()
        .disable('x-powered-by')
        .set('env', 'test')
        .use(forExpress.requestScope(container, Work, options))
        .use((request, response) => (request.scope.get(Tx), answer(response))),
    ),
  async Fastify(container, answer) {
    const app = fastify();
    await app.register(forFastify.requestScope(container, Work, options));
    return listenOn(
      app.get('/', async (request, reply) => void (request.scope.get(Tx), await answer(reply.hijack().raw))),
    );
  },
  Hono(container, answer) {
    const app = new Hono<any>().use(forHono.requestScope(container, Work, options)).get('/', async (c) => {
      c.var.scope.get(Tx);
      await answer(c.env.outgoing);
      return RESPONSE_ALREADY_SENT;
    });
    return listen(getRequestListener(app.fetch));
  },
};

const answers: Record<string, [Raw, number, string]> = {
  'ends at once': [(response) => response.end('saved'), 200, 'saved'],
  'gives its length to writeHead, and waits for its last write': [
    async (response) => {
      response.writeHead(200, { 'Content-Length': 6 }).write('73617665', 'hex');
      await new Promise((resolve) => response.write('é', resolve));
      await aMoment();
      response.end();
    },
    200,
    'saveé',
  ],
  'sends a head that needs no body': [
    async (response) => {
      response.writeHead(204).flushHeaders();
      await aMoment();
      response.end();
    },
    204,
    '',
  ],
};

describe.each(Object.keys(raw))("a handler that writes to Node's response under %s", (name) => {
  test.each(Object.entries(answers))('and %s', async (_, [answer, status, text]) => {
    const [good, bad] = [setUp(false), setUp(true)];
    const seen = await call(await raw[name]!(good.container, answer));
    expect([seen.status, good.log[0]]).toEqual([status, 'commit']);
    expect(seen.text.slice(0, 4)).toBe(text.slice(0, 4));
    expect([0, 500]).toContain((await call(await raw[name]!(bad.container, answer))).status);
    await bad.expectLog('closed');
  });
});

test('an HTTP/1.0 client, whose body ends with its connection, gets a reset', async () => {
  const port = await raw.Express!(
    setUp(true).container,
    (response) => (response.write('sav'), response.end('ed')),
  );
  const socket = connect(port, '127.0.0.1').resume();
  socket.write('GET / HTTP/1.0\r\n\r\n');
  await expect(once(socket, 'close')).rejects.toMatchObject({ code: 'ECONNRESET' });
});

test('an HTTP/2 client sees its stream fail', async () => {
  const app = fastify({ http2: true });
  await app.register(forFastify.requestScope(setUp(true).container, Work) as never);
  app.get('/', (request, reply) => {
    request.scope.get(Tx);
    reply.hijack().raw.write('saved');
    reply.raw.end();
  });
  const session = connectHttp2(`http://127.0.0.1:${await listenOn(app)}`);
  await expect(once(session.request().resume(), 'close')).rejects.toThrow('INTERNAL_ERROR');
  session.close();
});

test.each([
  [
    'at once',
    (send: () => unknown, error: Error): unknown => {
      send();
      throw error;
    },
  ],
  [
    'by rejecting',
    async (send: () => unknown, error: Error) => {
      send();
      throw error;
    },
  ],
])(
  'a handler that answers and then throws %s is rolled back, and its client is not told otherwise',
  async (_, run) => {
    const [first, second] = [setUp(false), setUp(false)];
    const error = new Error('half done');
    const app = fastify();
    await app.register(forFastify.requestScope(second.container, Work));
    app.get('/', (request, reply) => (request.scope.get(Tx), run(() => reply.send('saved'), error)));
    const ports = [
      await raw.Express!(first.container, (response) => run(() => response.end('saved'), error)),
      await listenOn(app),
    ];
    for (const port of ports) expect([0, 500]).toContain((await call(port)).status);
    for (const { expectLog } of [first, second]) await expectLog('rollback', 'closed');
  },
);

describe.each(frameworks)('under $name', ({ serve, keepScope }) => {
  async function send(container: Container, then: (scope: Scope, request: object) => Promise<unknown>) {
    const handler = (scope: Scope, request: object) => (
      scope.get(Tx),
      then(scope, request).then(() => 'saved')
    );
    const running = await serve({ source: container, kind: Work, handler });
    onTestFinished(running.close);
    return (await call(running.port)).status;
  }

  test('kept work that fails before the answer is rolled back, and the answer is a 500', async () => {
    const { container, expectLog } = setUp(false);
    const status = await send(container, (_, request) =>
      keepScope(request, Promise.reject(new Error('no'))).catch(() => {}),
    );
    expect(status).toBe(500);
    await expectLog('rollback', 'closed');
  });

  test('a request that outlasts drainMs is a 500', async () => {
    const { container, expectLog } = setUp(false, 1);
    expect(
      await send(container, () =>
        reconfigure(container, { db: 'b' }).then(() => expectLog('rollback', 'closed')),
      ),
    ).toBe(500);
  });

  test('a request whose container was closed under it is a 500', async () => {
    const { container, expectLog } = setUp(false);
    expect(await send(container, () => container.close())).toBe(500);
    await expectLog('rollback', 'closed');
  });
});

test('an Express whose router has changed is refused, and does not serve unwatched', async () => {
  const { container, log } = setUp(false);
  const app = express().set('env', 'test').use(forExpress.requestScope(container, Work));
  const errors: unknown[] = [];
  app.use((request, response) => response.send(request.scope.get(Tx)));
  app.use(
    (error: any, _: unknown, response: express.Response, _next: unknown) => (
      errors.push(error.code),
      response.sendStatus(500)
    ),
  );
  const changed = { stack: [{}], handle: app.router.handle.bind(app.router) };
  Object.defineProperty(app, 'router', { value: changed });
  const port = await listen(app);
  expect([(await call(port)).status, (await call(port)).status, log]).toEqual([500, 500, []]);
  expect(errors).toEqual(['UNSUPPORTED_FRAMEWORK', 'UNSUPPORTED_FRAMEWORK']);
});

import dns from 'node:dns';
import { once } from 'node:events';
import { Agent, createServer, type Server } from 'node:http';
import { createSecureServer } from 'node:http2';
import { connect, type AddressInfo, type Socket } from 'node:net';
import { connect as connectSecurely } from 'node:tls';
import fastify from 'fastify';
import fastify4 from 'fastify-4';
import { service, single, startApp, type ModuleEntry } from 'quoin';
import { httpService } from 'quoin/express';
import * as forFastify from 'quoin/fastify';
import { expect, onTestFinished, test, vi } from 'vitest';
import { containerOf, key } from '../../core/support';
import { aMoment, call, gate } from './client';

/** A stop that hangs fails at this deadline. */
const start = (...entries: ModuleEntry[]) => startApp(containerOf(entries), { stopMs: 4000 });
const portOf = (server: { address(): unknown }) => (server.address() as AddressInfo).port;
const listening = (server: Pick<Server, 'listen'>) =>
  httpService('http', [], () => server.listen(0, '127.0.0.1'));
const quiet = <S extends Socket>(socket: S) => socket.on('error', () => {}).resume() as S;

test('a server that is a single stops cleanly, also when it could not listen', async () => {
  const Http = key<Server>('Server');
  const on = (port: number) => [
    single(Http, [], () => createServer()),
    httpService('http', [Http], (server) => server.listen(port, '127.0.0.1')),
  ];
  const first = containerOf(on(0));
  const app = await startApp(first);
  await expect(start(...on(portOf(first.get(Http))))).rejects.toMatchObject({ code: 'SERVICE_FAILED' });
  await app.stop();
});

test('a server stops while a test has stopped the timers', async () => {
  const server = createServer({ keepAliveTimeout: 0 }, (_, response) => response.end());
  const app = await start(listening(server));
  await call(portOf(server), { agent: new Agent({ keepAlive: true }) });
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  await app.stop();
  expect(server.listening).toBe(false);
});

test('a server that has been stopped can be served again', async () => {
  const server = createServer((_, response) => response.end());
  await (await start(listening(server))).stop();
  const app = await start(listening(server));
  expect((await fetch(`http://127.0.0.1:${portOf(server)}`)).headers.get('connection')).toBe('keep-alive');
  await app.stop();
});

test('an HTTP/2 server with allowHTTP1 answers its HTTP/1 requests, and is not held up by idle connections', async () => {
  // A shared key stands in for a certificate.
  const [psk, tls] = [Buffer.alloc(16, 1), { ciphers: 'PSK+HIGH', maxVersion: 'TLSv1.2' } as const];
  const [entered, resume] = [gate(), gate()];
  const server = createSecureServer(
    { ...tls, allowHTTP1: true, pskCallback: () => psk },
    (request, response) => {
      if (request.url === '/slow') entered.open();
      void Promise.resolve(request.url === '/slow' && resume).then(() => response.end('ok'));
    },
  );
  const app = await start(listening(server));
  async function open(path?: string) {
    const pskCallback = () => ({ psk, identity: 'test' });
    const options = {
      ...tls,
      ALPNProtocols: ['http/1.1'],
      pskCallback,
      checkServerIdentity: () => undefined,
    };
    const socket = quiet(connectSecurely(portOf(server), '127.0.0.1', options));
    await once(socket, 'secureConnect');
    if (path) socket.write(`GET ${path} HTTP/1.1\r\nHost: test\r\n\r\n`);
    return socket;
  }
  quiet(connect(portOf(server), '127.0.0.1'));
  const [unused, used] = [await open(), await open('/')];
  await once(used, 'data');
  const slow = await open('/slow');
  await entered;

  const stopped = app.stop();
  await Promise.all([once(unused, 'close'), once(used, 'close')]);
  resume.open();
  expect(String(await once(slow, 'data'))).toMatch(/200 OK[^]*Connection: close[^]*ok$/);
  await stopped;
});

test.each([
  ['Fastify', fastify],
  ['Fastify 4', fastify4 as never],
])("%s's second server for localhost is stopped like the first", async (_, create) => {
  // Both are loopback, and stand for 127.0.0.1 and ::1, which not every machine has.
  const addresses = ['127.0.0.1', '127.0.0.2'].map((address) => ({ address, family: 4 }));
  const lookup = vi.spyOn(dns, 'lookup').mockImplementation(((name: string, options: any, done = options) => {
    const found = addresses.filter(({ address }) => name === 'localhost' || name === address);
    process.nextTick(() => (options?.all ? done(null, found) : done(null, found[0]!.address, 4)));
  }) as never);
  onTestFinished(() => lookup.mockRestore());
  const [entered, resume, events] = [gate(), gate(), [] as string[]];
  const routes = create().get(
    '/',
    () => (entered.open(), resume.then(() => (events.push('answered'), 'ok'))),
  );
  const app = await start(
    service('database', [], () => () => events.push('database stopped')),
    forFastify.httpService('http', [], () => routes.listen({ port: 0 }).then(() => routes as never)),
  );
  const port = portOf(routes.server);
  if (routes.addresses().length < 2)
    return app.stop().then(() => console.warn('127.0.0.2 is not loopback here.'));
  const idle = quiet(connect(port, '127.0.0.2'));
  const answer = call(port, { host: '127.0.0.2' });
  await entered;

  const stopped = app.stop();
  await once(idle, 'close');
  expect((await call(port, { host: '127.0.0.2' })).status).toBe(0);
  resume.open();
  await stopped;
  expect([await answer, events]).toEqual([{ status: 200, text: 'ok' }, ['answered', 'database stopped']]);
});

async function upgraded(server: Server) {
  const client = quiet(connect(portOf(server), '127.0.0.1'));
  client.write('GET / HTTP/1.1\r\nHost: test\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n\r\n');
  return { client, socket: (await once(server, 'upgrade'))[1] as Socket };
}

test('a gateway that was declared before the listener closes its WebSockets, after the last request', async () => {
  const [entered, resume, events] = [gate(), gate(), [] as string[]];
  const server = createServer((_, response) => {
    entered.open();
    void resume.then(() => (events.push('answered'), response.end()));
  });
  const app = await start(
    service('gateway', [], () => () => (events.push('gateway stopped'), socket.resume().end('goodbye'))),
    listening(server),
  );
  const { client, socket } = await upgraded(server);
  const [goodbye, answer] = [once(client, 'data'), call(portOf(server))];
  await entered;
  const stopped = app.stop();
  for (let moments = 0; moments < 6; moments++) await aMoment();
  resume.open();
  await stopped;
  expect([String(await goodbye), (await answer).status]).toEqual(['goodbye', 200]);
  expect(events).toEqual(['answered', 'gateway stopped']);
});

test('a WebSocket that nothing closes is cut at the deadline, and its service is named', async () => {
  const server = createServer();
  const app = await startApp(containerOf([listening(server)]), { stopMs: 400 });
  const { client } = await upgraded(server);
  const cut = once(client, 'close');
  await expect(app.stop()).rejects.toThrow('service "http" had not ended');
  await cut;
});

import { once } from 'node:events';
import { connect, createServer } from 'node:http2';
import { getRequestListener } from '@hono/node-server';
import fastify from 'fastify';
import { Hono } from 'hono';
import { stream } from 'hono/streaming';
import { createContainer, defineModule, defineScope, supplied, within, type Scope } from 'quoin';
import * as forFastify from 'quoin/fastify';
import { requestScope, type RequestScopeOptions } from 'quoin/hono';
import { createTenants, fromHeader, TenantId, TenantScope } from 'quoin/tenancy';
import { describe, expect, it, vi } from 'vitest';
import { aMoment, eventually, gate } from './client';

const Request = defineScope('request');

describe('Hono away from Node’s server', () => {
  function setUp(options?: RequestScopeOptions) {
    const scopes: Scope[] = [];
    const resume = gate();
    const app = new Hono()
      .use(requestScope(createContainer({ modules: [] }), Request, options))
      .use((c, next) => (scopes.push(c.var.scope), next()))
      .get('/text', (c) => c.text('plain', 201, { 'X-Kept': 'yes' }))
      .get('/empty', (c) => c.body(null, 204))
      .get('/stream', (c) =>
        stream(c, async (out) => {
          await out.write('a');
          await resume;
          await out.write(String(c.var.scope.closed));
        }),
      );
    const expectClosed = () => eventually(() => expect(scopes.map(({ closed }) => closed)).toEqual([true]));
    return { app, scopes, resume, expectClosed };
  }

  it('closes the scope of a plain body that nobody has read, and leaves the response as it was', async () => {
    const { app, expectClosed } = setUp();
    const response = await app.request('/text');
    await expectClosed();
    expect([response.status, response.headers.get('X-Kept'), await response.text()]).toEqual([
      201,
      'yes',
      'plain',
    ]);
  });

  it.each(['/empty', '/missing'])('closes the scope of %s', async (path) => {
    const { app, expectClosed } = setUp();
    await app.request(path);
    await expectClosed();
  });

  it('keeps the scope open while the body streams', async () => {
    const { app, resume, expectClosed } = setUp();
    const text = (await app.request('/stream')).text();
    await aMoment();
    resume.open();
    expect(await text).toBe('afalse');
    await expectClosed();
  });

  it.each(['GET', 'HEAD'])('closes the scope when the stream of a %s is dropped', async (method) => {
    const { app, expectClosed } = setUp({ abandonMs: 10 });
    await (await app.request('/stream', { method })).body?.cancel();
    await expectClosed();
  });

  it('asks a worker to wait for the closing', async () => {
    const { app, expectClosed } = setUp();
    const waitUntil = vi.fn();
    await app.request('/text', {}, {}, { waitUntil } as never);
    await expectClosed();
    expect(waitUntil).toHaveBeenCalledExactlyOnceWith(expect.any(Promise));
  });

  it('answers a refusal through Hono’s default error handler', async () => {
    const container = createContainer({
      modules: [defineModule('m', [within(TenantScope, [supplied(TenantId)])])],
    });
    const kind = defineScope('request', { parent: TenantScope });
    const app = new Hono().use(
      requestScope(createTenants(container, { ids: [] }), kind, { tenant: fromHeader() }),
    );
    const response = await app.request('/', { headers: { 'X-Tenant-Id': 'de' } });
    expect([response.status, await response.text()]).toEqual([404, 'There is no tenant "de".']);
  });
});

describe('Hono on a worker', () => {
  it('closes the scope of a streamed response that an outer middleware replaces, and tells waitUntil', async () => {
    const [scopes, waits] = [[] as Scope[], [] as Promise<unknown>[]];
    const app = new Hono()
      .use(async (c, next) => {
        await next();
        c.res = new Response('replaced');
      })
      .use(requestScope(createContainer({ modules: [] }), Request, { abandonMs: 1 }))
      .get('/', (c) => {
        scopes.push(c.var.scope);
        return c.body(new ReadableStream({ pull: (out) => out.enqueue(new Uint8Array(1)) }));
      });
    const context: any = { waitUntil: (work: Promise<unknown>) => waits.push(work) };
    expect(await (await app.request('/', {}, {}, context)).text()).toBe('replaced');
    await Promise.all(waits);
    expect(scopes.map(({ closed }) => closed)).toEqual([true]);
  });
});

describe('Hono on HTTP/2', () => {
  it('closes the scope of an answered request and of a cancelled one', async () => {
    const scopes: Scope[] = [];
    const resume = gate();
    const middleware = requestScope(createContainer({ modules: [] }), Request, { abandonMs: 60_000 });
    const app = new Hono().use(middleware).get('/', async (c) => {
      scopes.push(c.var.scope);
      await resume;
      return c.text('ok');
    });
    const server = createServer(getRequestListener(app.fetch));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const session = connect(`http://127.0.0.1:${(server.address() as any).port}`);
    const [kept, cancelled] = [session.request(), session.request()];
    kept.resume();
    await eventually(() => expect(scopes).toHaveLength(2));
    cancelled.close(8);
    await aMoment();
    resume.open();
    await eventually(() => expect(scopes.map(({ closed }) => closed)).toEqual([true, true]));
    session.close();
    await middleware.closeWith(server.close());
  });
});

describe('Fastify', () => {
  it('keeps the scope for an async handler that goes on after it has replied, under inject() too', async () => {
    const resume = gate();
    const scopes = forFastify.requestScope(createContainer({ modules: [] }), Request);
    const app = fastify();
    let scope!: Scope;
    await app.register(scopes);
    app.get('/', async (request, reply) => {
      scope = scopes.of(request);
      reply.send('early');
      await resume;
    });
    expect((await app.inject('/')).body).toBe('early');
    await aMoment();
    expect(scope.closed).toBe(false);
    resume.open();
    await eventually(() => expect(scope.closed).toBe(true));
    await app.close();
  });
});

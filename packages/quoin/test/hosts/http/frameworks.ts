import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { getRequestListener } from '@hono/node-server';
import express from 'express';
import express4 from 'express-4';
import fastify from 'fastify';
import fastify4 from 'fastify-4';
import { Hono } from 'hono';
import { HTTPException } from 'hono/http-exception';
import createError from 'http-errors';
import type { Container, Key, Scope, ScopeKind } from 'quoin';
import * as forExpress from 'quoin/express';
import * as forFastify from 'quoin/fastify';
import * as forHono from 'quoin/hono';
import type { Tenants } from 'quoin/tenancy';

/** Answers every request, with a whole body or a streamed one. `request` is the framework's own object. */
export type Handler = (scope: Scope, request: any) => Answer | Promise<Answer>;
type Answer = string | AsyncIterable<string> | { status: number };

export interface Setup {
  source: Container | Tenants;
  kind: ScopeKind;
  options?: forHono.RequestScopeOptions;
  handler: Handler;
  /** Stands for the app's own error handler: it gives the status and body of a failure. */
  onError?: (error: any) => [status: number, body: string];
}

export interface Running {
  port: number;
  server: Server;
  /** What the adapter's `httpService` takes. */
  listening: any;
  /** Closes the server the framework's way, and waits for what closes with it. */
  close(): Promise<void>;
}

export interface Framework {
  name: string;
  requestKey: Key;
  keepScope: typeof forHono.keepScope;
  /** An error that makes the framework answer 401 with a `WWW-Authenticate` header. */
  unauthorised(): Error;
  httpService: typeof forHono.httpService;
  serve(setup: Setup): Promise<Running>;
}

const portOf = (server: Server) => (server.address() as AddressInfo).port;

async function listen(server: Server, scopes: Pick<forHono.ScopeMiddleware, 'closeWith'>): Promise<Running> {
  const closed = scopes.closeWith(server);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { port: portOf(server), server, listening: server, close: () => (server.close(), closed) };
}

const headers = { 'WWW-Authenticate': 'Bearer' };

const onHono: Framework = {
  name: 'Hono',
  requestKey: forHono.HonoContext,
  keepScope: forHono.keepScope,
  httpService: forHono.httpService,
  unauthorised: () => new HTTPException(401, { res: new Response('no', { status: 401, headers }) }),
  serve({ source, kind, options, handler, onError = () => [500, 'failed'] }) {
    const scopes = forHono.requestScope(source, kind, options);
    const app = new Hono().use(scopes).all('*', async (c) => {
      if (c.req.method === 'POST') await c.req.json();
      const answer = await handler(c.var.scope, c);
      if (typeof answer === 'string') return c.text(answer);
      if ('status' in answer) return c.text('', answer.status as 200);
      return c.body((ReadableStream as any).from(answer).pipeThrough(new TextEncoderStream()));
    });
    app.onError((error, c) => {
      if ('getResponse' in error) return error.getResponse();
      const [status, body] = onError(error);
      return c.text(body, status as 500);
    });
    return listen(createServer(getRequestListener(app.fetch)), scopes);
  },
};

const onExpress = (name: string, create: typeof express): Framework => ({
  name,
  requestKey: forExpress.ExpressRequest,
  keepScope: forExpress.keepScope,
  httpService: forExpress.httpService,
  unauthorised: () => createError(401, { headers }),
  serve({ source, kind, options, handler, onError }) {
    const scopes = forExpress.requestScope(source, kind, options);
    // In the environment "test", Express's own error handler does not print.
    const app = create().set('env', 'test');
    const route = async (req: express.Request, res: express.Response) => {
      const answer = await handler(req.scope, req);
      if (typeof answer === 'string') res.send(answer);
      else if ('status' in answer) res.status(answer.status).end();
      else await pipeline(Readable.from(answer), res).catch(() => {});
    };
    // Express 4 does not look at what a handler returns.
    app.use(
      scopes,
      create.json(),
      create === express ? route : (req, res, next) => route(req, res).catch(next),
    );
    if (onError) {
      app.use((error: unknown, _req: express.Request, res: express.Response, _next: unknown) => {
        const [status, body] = onError(error);
        res.status(status).send(body);
      });
    }
    return listen(createServer(app), scopes);
  },
});

const onFastify = (name: string, create: typeof fastify): Framework => ({
  name,
  requestKey: forFastify.FastifyRequest,
  keepScope: forFastify.keepScope,
  httpService: forFastify.httpService as never,
  unauthorised: () => Object.assign(new Error('no'), { statusCode: 401, headers }),
  async serve({ source, kind, options, handler, onError }) {
    const app = create();
    await app.register(forFastify.requestScope(source, kind, options));
    if (onError) {
      app.setErrorHandler((error, _request, reply) => {
        const [status, body] = onError(error);
        return reply.code(status).send(body);
      });
    }
    app.all('*', async (request, reply) => {
      const answer = await handler(request.scope, request);
      if (typeof answer === 'string') return answer;
      return 'status' in answer ? reply.code(answer.status).send() : Readable.from(answer);
    });
    await app.listen({ port: 0, host: '127.0.0.1' });
    const close = async () => void (await app.close());
    return { port: portOf(app.server), server: app.server, listening: app, close };
  },
});

/** The latest version of each. */
export const latest: Framework[] = [onHono, onExpress('Express', express), onFastify('Fastify', fastify)];

export const frameworks: Framework[] = [
  ...latest,
  onExpress('Express 4', express4),
  onFastify('Fastify 4', fastify4 as never),
];

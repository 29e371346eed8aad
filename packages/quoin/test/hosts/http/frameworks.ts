import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { getRequestListener } from '@hono/node-server';
import express from 'express';
import fastify from 'fastify';
import { Hono } from 'hono';
import type { Container, Key, Scope, ScopeKind } from 'quoin';
import * as forExpress from 'quoin/express';
import * as forFastify from 'quoin/fastify';
import * as forHono from 'quoin/hono';
import type { Tenants } from 'quoin/tenancy';

/** Answers every request, with a whole body or a streamed one. `request` is the framework's own object. */
export type Handler = (scope: Scope, request: any) => Answer | Promise<Answer>;
type Answer = string | AsyncIterable<string>;

export interface Setup {
  source: Container | Tenants;
  kind: ScopeKind;
  options?: forHono.RequestScopeOptions;
  handler: Handler;
}

export interface Running {
  port: number;
  server: Server;
  /** Closes the server the framework's way, and waits for what closes with it. */
  close(): Promise<void>;
}

export interface Framework {
  name: string;
  requestKey: Key;
  keepScope: typeof forHono.keepScope;
  serve(setup: Setup): Promise<Running>;
}

const portOf = (server: Server) => (server.address() as AddressInfo).port;

async function listen(server: Server, scopes: Pick<forHono.ScopeMiddleware, 'closeWith'>): Promise<Running> {
  const closed = scopes.closeWith(server);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { port: portOf(server), server, close: () => (server.close(), closed) };
}

export const frameworks: Framework[] = [
  {
    name: 'Hono',
    requestKey: forHono.HonoContext,
    keepScope: forHono.keepScope,
    serve({ source, kind, options, handler }) {
      const scopes = forHono.requestScope(source, kind, options);
      const app = new Hono().use(scopes).all('*', async (c) => {
        if (c.req.method === 'POST') await c.req.json();
        const answer = await handler(c.var.scope, c);
        if (typeof answer === 'string') return c.text(answer);
        return c.body((ReadableStream as any).from(answer).pipeThrough(new TextEncoderStream()));
      });
      app.onError((error, c) => ('getResponse' in error ? error.getResponse() : c.text('failed', 500)));
      return listen(createServer(getRequestListener(app.fetch)), scopes);
    },
  },
  {
    name: 'Express',
    requestKey: forExpress.ExpressRequest,
    keepScope: forExpress.keepScope,
    serve({ source, kind, options, handler }) {
      const scopes = forExpress.requestScope(source, kind, options);
      // In the environment "test", Express's own error handler does not print.
      const app = express().set('env', 'test');
      app.use(scopes, express.json(), async (req, res) => {
        const answer = await handler(req.scope, req);
        if (typeof answer === 'string') res.send(answer);
        else await pipeline(Readable.from(answer), res).catch(() => {});
      });
      return listen(createServer(app), scopes);
    },
  },
  {
    name: 'Fastify',
    requestKey: forFastify.FastifyRequest,
    keepScope: forFastify.keepScope,
    async serve({ source, kind, options, handler }) {
      const app = fastify();
      await app.register(forFastify.requestScope(source, kind, options));
      app.all('*', async (request) => {
        const answer = await handler(request.scope, request);
        return typeof answer === 'string' ? answer : Readable.from(answer);
      });
      await app.listen({ port: 0, host: '127.0.0.1' });
      return { port: portOf(app.server), server: app.server, close: async () => void (await app.close()) };
    },
  },
];

// Each host, set up as its users would, around the one subject.
import 'reflect-metadata';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { getRequestListener } from '@hono/node-server';
import { Catch, Controller, Get, Module, Req, Res, StreamableFile } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { createTRPCClient, httpBatchLink, httpBatchStreamLink } from '@trpc/client';
import { initTRPC } from '@trpc/server';
import { createHTTPHandler } from '@trpc/server/adapters/standalone';
import compression from 'compression';
import express from 'express';
import express4 from 'express-4';
import session from 'express-session';
import fastify from 'fastify';
import fastify4 from 'fastify-4';
import { Hono } from 'hono';
import { handle } from 'hono/aws-lambda';
import { createContainer, defineModule, startApp, withScope, type Container, type ModuleEntry } from 'quoin';
import * as forExpress from 'quoin/express';
import * as forFastify from 'quoin/fastify';
import { fetchHandler } from 'quoin/fetch';
import * as forHono from 'quoin/hono';
import { quoinModule } from 'quoin/nest';
import { procedureScope } from 'quoin/trpc';
import { createSubject, Handled, responseOf, SUCCESS, Work, type Plan } from './subject';
import { askOver, planIn, type Asked, type Host, type Lack, type Running } from './suite';

type Perform = ReturnType<typeof createSubject>['perform'];

/** What a host adds to the container, and how its client asks. */
interface Wired {
  service?: ModuleEntry;
  ask(plan: Plan): Asked;
}

const options = { abandonMs: 250 };
const portOf = (server: { address(): unknown }) => (server.address() as AddressInfo).port;
const stays = (sawSuccess: Promise<boolean>): Asked => ({ sawSuccess, leave() {} });

async function stopping(stop: Promise<unknown>, meanwhile?: () => unknown): Promise<void> {
  await Promise.all([stop, meanwhile?.()]);
}

/** A host that runs under `startApp`. */
function app(wire: (container: Container, perform: Perform) => Wired, lacks?: Lack[]): Host {
  async function start(url: string): Promise<Running> {
    const { module, perform, control } = createSubject(url);
    const container: Container = createContainer({ modules: [module] });
    const { service, ask } = wire(container, perform);
    if (service) await container.load(defineModule('host', [service]));
    const running = await startApp(container);
    return {
      ask,
      control: (command) => control(container, command),
      stop: (meanwhile) => stopping(running.stop(), meanwhile),
    };
  }
  return { start, lacks };
}

function served(listener: RequestListener): Wired & { server: Server } {
  const server = createServer(listener);
  return {
    server,
    service: forHono.httpService('http', [], () => server.listen(0, '127.0.0.1')),
    ask: (plan) => askOver(portOf(server), plan),
  };
}

/** With `bare`, the handler is given the request alone, as on a runtime that tells nothing of a response's end. */
const fetching = (answer: (request: Request, env?: any) => Response | Promise<Response>, bare: boolean) =>
  served(getRequestListener(bare ? (request) => answer(request) : answer));

const onFetch = (bare: boolean) =>
  app((container, perform) => {
    const handler = fetchHandler(
      container,
      Work,
      (request, scope, _env?: unknown) => perform(scope, planIn(request.url)).then(responseOf),
      options,
    );
    const redirect = (error: unknown) =>
      error instanceof Handled ? Response.redirect('http://127.0.0.1/sorry') : Promise.reject(error);
    return fetching((request, env) => handler(request, env).catch(redirect), bare);
  });

const honoOf = (container: Container, perform: Perform) =>
  new Hono()
    .use(forHono.requestScope(container, Work, options))
    .get('/', (c) => perform(c.var.scope, planIn(c.req.url)).then(responseOf))
    .onError((error, c) => (error instanceof Handled ? c.redirect('/sorry') : c.text('failed', 500)));

const onHono = (bare: boolean) =>
  app((container, perform) => fetching(honoOf(container, perform).fetch, bare));

const onLambda = app(
  (container, perform) => {
    const invoke = handle(honoOf(container, perform));
    const eventFor = (plan: Plan): any => ({
      rawPath: '/',
      rawQueryString: new URLSearchParams({ plan: JSON.stringify(plan) }).toString(),
      headers: {},
      requestContext: { domainName: 'localhost', http: { method: 'GET' } },
    });
    const ask = (plan: Plan) =>
      invoke(eventFor(plan)).then(
        ({ statusCode }) => statusCode === 200,
        () => false,
      );
    return { ask: (plan) => stays(ask(plan)) };
  },
  ['leaving'],
);

const sessions = () => session({ secret: 'test', resave: false, saveUninitialized: true });

const onExpress = (create: typeof express, others?: 'before' | 'after') =>
  app((container, perform) => {
    const routes = create().set('env', 'test');
    const wrappers = [compression({ threshold: 0 }), sessions()];
    if (others === 'before') routes.use(wrappers);
    routes.use(forExpress.requestScope(container, Work, options));
    if (others === 'after') routes.use(wrappers);
    routes.get('/', (request, response, next) => {
      perform(request.scope, planIn(request.url)).then((answer) => {
        if ('text' in answer) return void response.status(answer.status).send(answer.text);
        if (answer.length) response.set('Content-Length', String(answer.length));
        pipeline(Readable.from(answer.chunks), response).catch(() => {});
      }, next);
    });
    routes.use((error: unknown, _: unknown, response: express.Response, next: express.NextFunction) =>
      error instanceof Handled ? response.redirect('/sorry') : next(error),
    );
    return served(routes);
  });

const onFastify = (create: typeof fastify) =>
  app((container, perform) => {
    const routes = create();
    const listen = async () => {
      await routes.register(forFastify.requestScope(container, Work, options));
      routes.setErrorHandler((error, _, reply) =>
        error instanceof Handled ? reply.redirect('/sorry') : reply.code(500).send('failed'),
      );
      routes.get('/', async (request, reply) => {
        const answer = await perform(request.scope, planIn(request.url));
        if ('text' in answer) return reply.code(answer.status).send(answer.text);
        if (answer.length) reply.header('Content-Length', answer.length);
        return Readable.from(answer.chunks);
      });
      await routes.listen({ port: 0, host: '127.0.0.1' });
      return routes;
    };
    return {
      service: forFastify.httpService('http', [], listen),
      ask: (plan) => askOver(portOf(routes.server), plan),
    };
  });

const onNest = (adapter: () => ExpressAdapter | FastifyAdapter): Host => ({
  async start(url) {
    const { module, perform, control } = createSubject(url);
    const container: Container = createContainer({ modules: [module] });
    @Controller()
    class Routes {
      @Get()
      async answer(@Req() request: any, @Res({ passthrough: true }) response: any) {
        const answer = await perform(request.scope, planIn(request.url));
        if ('text' in answer) return (response.status(answer.status), answer.text);
        return new StreamableFile(Readable.from(answer.chunks), { length: answer.length });
      }
    }
    @Catch(Handled)
    class Redirecting {
      catch(_: unknown, host: any) {
        host.switchToHttp().getResponse().status(302).redirect('/sorry');
      }
    }
    @Module({
      imports: [quoinModule({ container, request: { kind: Work, ...options } })],
      controllers: [Routes],
    })
    class Root {}
    const nest = await NestFactory.create(Root, adapter(), { logger: false, abortOnError: false });
    await nest.useGlobalFilters(new Redirecting()).listen(0, '127.0.0.1');
    const port = portOf(nest.getHttpServer());
    return {
      ask: (plan) => askOver(port, plan),
      control: (command) => control(container, command),
      stop: (meanwhile) => stopping(nest.close(), meanwhile),
    };
  },
});

/** Each call travels in a batch with one that succeeds, so the response's status says nothing of it. */
const onTrpc = (link: typeof httpBatchLink, lacks: Lack[]) =>
  app((container, perform) => {
    const t = initTRPC.create();
    const procedure = t.procedure.use(procedureScope(container, Work, options));
    const router = t.router({
      other: procedure.mutation(() => 'fine'),
      work: procedure
        .input((plan) => plan as Plan)
        .mutation(async ({ ctx, input }) => {
          const answer = await perform(ctx.scope, input);
          return 'text' in answer ? answer.text : answer.chunks;
        }),
    });
    const { server, service } = served(createHTTPHandler({ router }));
    function ask(plan: Plan): Asked {
      const leaving = new AbortController();
      const client = createTRPCClient<typeof router>({
        links: [link({ url: `http://127.0.0.1:${portOf(server)}` })],
      });
      const read = async () => {
        client.other.mutate(undefined, { signal: leaving.signal }).catch(() => {});
        let text = '';
        for await (const chunk of await client.work.mutate(plan, { signal: leaving.signal })) text += chunk;
        return text === SUCCESS;
      };
      return { sawSuccess: read().catch(() => false), leave: () => leaving.abort() };
    }
    return { service, ask };
  }, lacks);

const asJob = app(
  (container, perform) => ({
    ask: (plan) =>
      stays(
        withScope(container, Work, (scope) => perform(scope, plan)).then(
          () => true,
          () => false,
        ),
      ),
  }),
  ['statuses', 'streams', 'leaving'],
);

export const hosts: Record<string, Host> = {
  withScope: asJob,
  fetch: onFetch(true),
  "fetch on Node's server": onFetch(false),
  Hono: onHono(true),
  "Hono on Node's server": onHono(false),
  'Hono on Lambda': onLambda,
  Express: onExpress(express),
  'Express 4': onExpress(express4),
  'Express, after sessions and compression': onExpress(express, 'before'),
  'Express, before sessions and compression': onExpress(express, 'after'),
  Fastify: onFastify(fastify),
  'Fastify 4': onFastify(fastify4 as never),
  'Nest on Express': onNest(() => new ExpressAdapter()),
  'Nest on Fastify': onNest(() => new FastifyAdapter()),
  'tRPC, in a batch': onTrpc(httpBatchLink, ['statuses', 'streams']),
  'tRPC, in a streamed batch': onTrpc(httpBatchStreamLink as never, ['statuses', 'lengths']),
};

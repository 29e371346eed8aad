import 'reflect-metadata';
import type { AddressInfo } from 'node:net';
import {
  Controller,
  ForbiddenException,
  Get,
  Global,
  Injectable,
  Logger,
  Module,
  Req,
  UseGuards,
} from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ClientProxyFactory, MessagePattern, Transport } from '@nestjs/microservices';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { defineScope, scoped, service, single, within, withScope, type Container } from 'quoin';
import { fromNest, quoinModule } from 'quoin/nest';
import { firstValueFrom } from 'rxjs';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { containerOf, fail, key } from '../../core/support';
import { call, eventually, gate } from '../http/client';

const quiet = { logger: false, abortOnError: false } as const;
const Request = defineScope('request');
const Tx = key('Tx');
class Cart {
  readonly id = Math.random();
}

function moduleOf(metadata: Parameters<typeof Module>[0]) {
  @Module(metadata)
  class Some {}
  return Some;
}

function spyOnLog() {
  const error = vi.spyOn(Logger.prototype, 'error').mockImplementation(() => {});
  onTestFinished(() => error.mockRestore());
  return error;
}

@Controller()
class Carts {
  constructor(readonly cart: Cart) {}
  @Get()
  id() {
    return String(this.cart.id);
  }
}

describe.each([
  ['Express', () => new ExpressAdapter()],
  ['Fastify', () => new FastifyAdapter()],
])('on %s', (_, adapter) => {
  async function serve(root: any, filter?: any) {
    const app = await NestFactory.create(root, adapter(), quiet);
    if (filter) app.useGlobalFilters(filter);
    await app.listen(0, '127.0.0.1');
    onTestFinished(() => app.close());
    return { app, port: (app.getHttpServer().address() as AddressInfo).port };
  }
  const request = { kind: Request, provide: [Cart] };

  test("each request has its own providers, and a definition's exception keeps its status", async () => {
    let carts = 0;
    const cart = scoped(Cart, [], () => (++carts > 2 ? fail(new ForbiddenException())() : new Cart()));
    const container = containerOf([within(Request, [cart])]);
    const { port } = await serve(
      moduleOf({ imports: [quoinModule({ container, request })], controllers: [Carts] }),
    );
    expect((await call(port)).text).not.toBe((await call(port)).text);
    expect((await call(port)).status).toBe(403);
  });

  test('a guard that throws rolls back, though a filter answers 200', async () => {
    const heard: boolean[] = [];
    const boom = new Error('boom');
    const guard = { canActivate: (context: any) => (context.getArgByIndex(0).scope.get(Tx), fail(boom)()) };
    @Controller()
    class Guarded {
      @Get()
      @UseGuards(guard)
      answer() {}
    }
    const container = containerOf([
      within(Request, [scoped(Tx, [], () => ({})).onFinish((_, { ok }) => heard.push(ok))]),
    ]);
    const { port } = await serve(
      moduleOf({ imports: [quoinModule({ container, request: { kind: Request } })], controllers: [Guarded] }),
      { catch: (_: unknown, host: any) => void host.switchToHttp().getResponse().send('sorry') },
    );
    expect([await call(port), heard]).toEqual([{ status: 200, text: 'sorry' }, [false]]);
  });

  test.each([{ kind: Request }, undefined])(
    'the server has stopped before the container closes (request: %o)',
    async (scopes) => {
      const [entered, resume, closing, closed] = [gate(), gate(), gate(), gate()];
      const events: string[] = [];
      @Controller()
      class Slow {
        @Get()
        async answer(@Req() _request: unknown) {
          await (entered.open(), resume);
          return String(events.push('answered'));
        }
      }
      const container = containerOf([
        single(Cart)
          .eager()
          .onClose(() => (events.push('closed'), closing.open(), closed)),
        service('timer', [], () => () => void setTimeout(resume.open, 50)),
      ]);
      const { app, port } = await serve(
        moduleOf({ imports: [quoinModule({ container, request: scopes })], controllers: [Slow] }),
      );
      const answer = call(port);
      await entered;
      const stopped = app.close();
      await closing;
      expect([(await answer).status, (await call(port)).status, events]).toEqual([
        200,
        0,
        ['answered', 'closed'],
      ]);
      closed.open();
      await stopped;
    },
  );

  test('a service that fails is logged, sets the exit code, and stops the server', async () => {
    const log = spyOnLog();
    onTestFinished(() => void (process.exitCode = undefined));
    let failNow!: (error: unknown) => void;
    const container = containerOf([service('consumer', [], (context) => void (failNow = context.fail))]);
    const { port } = await serve(moduleOf({ imports: [quoinModule({ container })] }));
    failNow(new Error('broker lost'));
    await eventually(() => expect(log.mock.calls[0]?.[0]).toBe('Service "consumer" failed: broker lost'));
    expect([process.exitCode, (await call(port)).status]).toEqual([1, 0]);
  });

  test('two applications of one module each have their own container', async () => {
    const container = () => containerOf([within(Request, [scoped(Cart)])]);
    const root = moduleOf({ imports: [quoinModule({ container, request })], controllers: [Carts] });
    const [first, second] = [await serve(root), await serve(root)];
    await first.app.close();
    const third = await serve(root);
    expect([(await call(second.port)).status, (await call(third.port)).status]).toEqual([200, 200]);
  });

  test("a second application is refused the first one's container, which goes on serving", async () => {
    const container = containerOf([within(Request, [scoped(Cart)])]);
    const root = moduleOf({ imports: [quoinModule({ container, request })], controllers: [Carts] });
    const { port } = await serve(root);
    await expect(serve(root)).rejects.toThrow('container: () => createContainer(...)');
    expect((await call(port)).status).toBe(200);
  });
});

describe.each([
  ['onModuleInit', 'onModuleDestroy'],
  ['onApplicationBootstrap', 'beforeApplicationShutdown'],
  ['onModuleInit', 'onApplicationShutdown'],
])("a provider of Nest's that is ready from %s to %s", (opens, closes) => {
  test.each(['imported', 'global', 'under another'])(
    'is used only in that time, when its module is %s',
    async (where) => {
      const events: string[] = [];
      class Db {}
      Object.assign(Db.prototype, {
        [opens]: () => events.push('db open'),
        [closes]: () => events.push('db closed'),
      });
      @Injectable()
      class Books {
        constructor(readonly db: Db) {}
      }
      const database = moduleOf({ providers: [Db], exports: [Db] });
      if (where === 'global') Global()(database);
      const books = moduleOf({ imports: [database], providers: [Books], exports: [Books] });
      const Taken = where === 'under another' ? Books : Db;
      const container = containerOf([
        fromNest(Taken),
        single(Cart, [Taken], () => (events.push('eager'), new Cart()))
          .eager()
          .onClose(() => events.push('eager closed')),
        service('mailer', [Taken], () => (events.push('service'), () => events.push('service stopped'))),
      ]);
      const imports = { imported: [database], global: [], 'under another': [books] }[where];
      const root = moduleOf({ imports: [quoinModule({ container, imports }), database] });
      await (await NestFactory.createApplicationContext(root, quiet)).close();
      expect(events).toEqual(['db open', 'eager', 'service', 'service stopped', 'eager closed', 'db closed']);
    },
  );
});

test("a microservice's handler is told that it has no request scope, and withScope gives it one", async () => {
  const log = spyOnLog();
  const container: Container = containerOf([within(Request, [scoped(Cart)])]);
  @Controller()
  class Injecting {
    constructor(readonly cart: Cart) {}
    @MessagePattern('injects')
    answer() {}
  }
  @Controller()
  class Opening {
    @MessagePattern('opens')
    answer() {
      return withScope(container, Request, (scope) => scope.get(Cart) instanceof Cart);
    }
  }
  const root = moduleOf({
    imports: [quoinModule({ container, request: { kind: Request, provide: [Cart] } })],
    controllers: [Injecting, Opening],
  });
  const options = { host: '127.0.0.1', port: 0 };
  const app = await NestFactory.createMicroservice(root, { ...quiet, transport: Transport.TCP, options });
  await app.listen();
  const { port } = app.unwrap<{ address(): AddressInfo }>().address();
  const client = ClientProxyFactory.create({ transport: Transport.TCP, options: { ...options, port } });
  onTestFinished(() => (client.close(), app.close()));
  expect(await firstValueFrom(client.send('opens', {}))).toBe(true);
  await expect(firstValueFrom(client.send('injects', {}))).rejects.toBeDefined();
  expect(log.mock.calls.join()).toContain('run their handlers in withScope()');
});

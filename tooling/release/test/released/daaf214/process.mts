// Services, health, jobs, `httpService`, the outcome of a request, and `runApp`.
import assert from 'node:assert/strict';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import express from 'express';
import Fastify, { type FastifyInstance } from 'fastify';
import { Hono } from 'hono';
import { appOf, createContainer, defineModule, defineScope, healthCheck, scoped, service } from 'quoin';
import { single, startApp, supplied, token, within, withScope } from 'quoin';
import type { App, AppOptions, AppView, Health, Scope, ServiceContext, ServiceOptions } from 'quoin';
import * as onExpress from 'quoin/express';
import * as onFastify from 'quoin/fastify';
import * as onHono from 'quoin/hono';
import { currentScope, runApp, runInScope } from 'quoin/node';

const log: string[] = [];
export class Db {
  readonly up = true;
}
export const Job = defineScope('job');
export const Message = token('Message').of<string>();
export const Tx = token('Tx').of<{ conflict: boolean }>();
export const Teapot = token('Teapot').of<string>();
class Brew extends Error {}

const later: ServiceOptions = { after: ['queue'] };
export const work = defineModule('work', [
  single(Db).onClose(() => log.push('db closed')),
  healthCheck('db', [Db], (db, signal) => db.up && !signal.aborted),
  service('mailer', [], () => () => log.push('mailer stopped'), later),
  service('queue', [Db], async (_db, { signal }: ServiceContext) => (deadline: AbortSignal) => {
    log.push(`queue stopped ${signal.aborted} ${deadline.aborted}`);
  }),
  within(Job, [
    supplied(Message),
    scoped(Tx, [Db], () => ({ conflict: false })).onFinish((tx, outcome) => {
      if (tx.conflict) throw new Error('conflict');
      log.push(outcome.ok ? 'commit' : 'rollback');
    }),
    scoped(Teapot, [], (): string => {
      throw new Brew();
    }),
  ]),
]);

const servers: Record<string, Server> = {};
const listen = (name: string, server: Server): Server => (servers[name] = server.listen(0, '127.0.0.1'));
const answer = (scope: Scope, path: string): string => {
  scope.get(Tx).conflict = path === '/conflict';
  return path === '/tea' ? scope.get(Teapot) : 'saved';
};
const options: onHono.RequestScopeOptions = { rethrow: (thrown) => thrown instanceof Brew };
const web = defineModule('web', [
  onHono.httpService('plain', [], () => listen('plain', createServer()), { delayMs: 1, after: ['queue'] }),
  onExpress.httpService('express', [Db], (): Server => {
    const routes = express().use(onExpress.requestScope(container, Job, options));
    routes.use((request, response) => void response.send(answer(request.scope, request.path)));
    routes.use((error: unknown, _: unknown, response: express.Response, _next: unknown) => {
      response.status(error instanceof Brew ? 418 : 500).end();
    });
    return listen('express', createServer(routes));
  }),
  onFastify.httpService('fastify', [], async (): Promise<FastifyInstance> => {
    const routes = Fastify();
    await routes.register(onFastify.requestScope(container, Job, options));
    routes.setErrorHandler((error, _, reply) => reply.code(error instanceof Brew ? 418 : 500).send());
    routes.get('/*', async (request) => answer(request.scope, request.url));
    await routes.listen({ port: 0, host: '127.0.0.1' });
    servers.fastify = routes.server;
    return routes;
  }),
]);
const container = createContainer({ modules: [work, web] });
const hono = new Hono()
  .use(onHono.requestScope(container, Job, options))
  .get('*', (c) => c.text(answer(c.var.scope, c.req.path)))
  .onError((error, c) => c.body(null, error instanceof Brew ? 418 : 500));

const view: AppView = appOf(container);
assert.equal(view.status, undefined);
view.waitFor('a report', () => undefined);
const limits: AppOptions = { startMs: 20_000, stopMs: 20_000, checkMs: 5000 };
const app: App = await startApp(container, { ...limits, signal: new AbortController().signal });
const health: Health = await app.health();
assert.deepEqual([health, app.failures], [{ status: 'ready', checks: { db: { ok: true } } }, []]);
await assert.rejects(startApp(container), { code: 'ALREADY_STARTED' });

const length: number = await withScope(
  container,
  Job,
  (scope) => (scope.get(Tx), assert.equal(currentScope(), scope), scope.get(Message).length),
  { supply: [[Message, 'hello']], around: runInScope },
);
const failure = new Error('no');
const failing = withScope(container, Job, (scope) => (scope.get(Tx), Promise.reject(failure)));
await assert.rejects(failing, (thrown) => thrown === failure);
assert.deepEqual([length, log.splice(0)], [5, ['commit', 'rollback']]);

const over = (name: string) => (path: string) =>
  fetch(`http://127.0.0.1:${(servers[name]?.address() as AddressInfo).port}${path}`);
for (const ask of [over('express'), over('fastify'), (path: string) => hono.request(path)]) {
  const statuses = [];
  for (const path of ['/', '/tea', '/conflict']) statuses.push((await ask(path)).status);
  assert.deepEqual(statuses, [200, 418, 500]);
  assert.deepEqual(log.splice(0), ['commit', 'rollback']);
}

await Promise.all([app.stop(), app.stopped]);
assert.deepEqual(log, ['mailer stopped', 'queue stopped true false', 'db closed']);
assert.deepEqual([view.status, view.signal.aborted], ['stopping', true]);

const broken = defineModule('broken', [
  service('queue', [], ({ fail }) => void setTimeout(() => fail(failure), 20)),
]);
const doomed = await startApp(createContainer({ modules: [broken] }));
await assert.rejects(doomed.stopped, { code: 'SERVICE_FAILED', cause: failure });

// Only a clean stop of `runApp` sets this back to 0.
process.exitCode = 1;
const running = await runApp(createContainer({ modules: [work] }), { stopMs: 5000, onError: console.error });
await running.stop();

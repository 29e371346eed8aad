import { EventEmitter } from 'node:events';
import { expect, test, vi } from 'vitest';
import { serve, type ServerType } from '@hono/node-server';
import { Hono } from 'hono';
import { appOf, asInteger, createContainer, defineModule, defineScope, healthCheck, property } from 'quoin';
import { scoped, scopedAsync, service, single, startApp, supplied, token, withScope, within } from 'quoin';
import { httpService, requestScope } from 'quoin/hono';
import { createTenants, TenantId, TenantScope } from 'quoin/tenancy';

const queries: string[] = [];
class Db {
  query = async (text: string) => queries.push(text);
  begin = async () => ({ commit: () => this.query('commit'), rollback: () => this.query('rollback') });
}

// The real one takes over the process, and is tested in processes of its own.
const runApp = startApp;

test('a whole server starts, says that it is ready, and stops', async () => {
  const listening = vi.fn();
  const [hostname, properties] = ['127.0.0.1', { port: '0' }];
  // #region server
  const Request = defineScope('request');
  const api = defineModule('api', [
    single(Db),
    healthCheck('database', [Db], (db) => db.query('select 1')),
    httpService('http', [property('port', { parse: asInteger() })], (port): ServerType =>
      serve({ fetch: routes.fetch, hostname, port }, listening),
    ),
  ]);
  const container = createContainer({ modules: [api], properties });

  const routes = new Hono().use(requestScope(container, Request)).get('/ready', async (c) => {
    const health = await appOf(container).health();
    return c.json(health, health.status === 'ready' ? 200 : 503);
  });

  const app = await runApp(container, { stopMs: 20_000 });
  // #endregion
  const response = await fetch(`http://127.0.0.1:${listening.mock.calls[0]![0].port}/ready`);
  expect(await response.json()).toEqual({ status: 'ready', checks: { database: { ok: true } } });
  await app.stop();
  expect(container.closed).toBe(true);
});

test('a transaction follows the outcome of its job', async () => {
  const Tx = token('Tx').of<Awaited<ReturnType<Db['begin']>>>();
  const Message = token('Message').of<string>();
  class SendInvoice {
    constructor(
      readonly tx: unknown,
      readonly message: string,
    ) {}
    run = () => JSON.parse(this.message);
  }
  // #region job
  const Job = defineScope('job');
  const jobs = defineModule('jobs', [
    single(Db),
    within(Job, [
      supplied(Message),
      scopedAsync(Tx, [Db], (db) => db.begin()).onFinish((tx, { ok }) => (ok ? tx.commit() : tx.rollback())),
      scoped(SendInvoice, [Tx, Message]),
    ]),
  ]);
  const container = createContainer({ modules: [jobs] });

  const handle = (message: string) =>
    withScope(container, Job, async (scope) => (await scope.getAsync(SendInvoice)).run(), {
      supply: [[Message, message]],
    });
  // #endregion
  queries.length = 0;
  expect(await handle('7')).toBe(7);
  await expect(handle('{')).rejects.toThrow(SyntaxError);
  expect(queries).toEqual(['commit', 'rollback']);
});

test('a job queued in a tenant runs in that tenant', async () => {
  const sent: string[] = [];
  class Queue extends EventEmitter<{ job: [{ tenant: string; order: string }] }> {}
  class Mailer {
    constructor(readonly tenant: string) {}
    confirm = (order: string) => sent.push(`${order} from ${this.tenant}`);
  }
  // #region tenant
  const Job = defineScope('job', { parent: TenantScope });
  const Enqueue = token('Enqueue').of<(order: string) => void>();

  const mail = defineModule('mail', [
    single(Queue, [], () => new Queue()),
    within(TenantScope, [
      supplied(TenantId),
      // The tenant travels in the message. Code that queues a job cannot forget it, or name another.
      scoped(
        Enqueue,
        [Queue, TenantId],
        (queue, tenant) => (order) => void queue.emit('job', { tenant, order }),
      ),
    ]),
    within(Job, [scoped(Mailer, [TenantId])]),
    service('consumer', [Queue], (queue, { fail }) => {
      queue.on('job', ({ tenant, order }) => void confirm(tenant, order).catch(fail));
      return () => queue.removeAllListeners();
    }),
  ]);
  const container = createContainer({ modules: [mail] });
  const tenants = createTenants(container, { ids: ['north', 'south'] });

  async function confirm(tenant: string, order: string): Promise<void> {
    await tenants.run(tenant, (scope) => withScope(scope, Job, (job) => job.get(Mailer).confirm(order)));
  }
  // #endregion
  const app = await startApp(container);
  await Promise.all(
    ['north', 'south'].map((id) => tenants.run(id, (scope) => scope.get(Enqueue)(`${id} 1`))),
  );
  await app.stop();
  expect(sent.sort()).toEqual(['north 1 from north', 'south 1 from south']);
});

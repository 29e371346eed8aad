import { on, EventEmitter } from 'node:events';
import { initTRPC, TRPCError } from '@trpc/server';
import { fetchRequestHandler } from '@trpc/server/adapters/fetch';
import { observable } from '@trpc/server/observable';
import { defineScope, scoped, single, supplied, within, type Outcome } from 'quoin';
import { currentScope, runInScope } from 'quoin/node';
import { createTenants, firstOf, fromClaim, fromHeader, TenantId, TenantScope } from 'quoin/tenancy';
import { procedureScope } from 'quoin/trpc';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { containerOf, fail, key, never } from '../../core/support';
import { aMoment, eventually } from '../http/client';

const Call = defineScope('call');
const [Tx, User, SecretDb, SecretGuard] = ['Tx', 'User', 'SecretDb', 'SecretGuard'].map((name) => key(name));
const t = initTRPC.context<{ request: Request }>().create({ isDev: true });
const boom = new Error('boom');

function send(router: any, path: string, init?: RequestInit) {
  const request = new Request(`http://localhost/${path}`, init);
  return fetchRequestHandler({ endpoint: '', req: request, router, createContext: () => ({ request }) });
}

function setUp(abandonMs = 60_000) {
  const heard: Outcome[] = [];
  const closed: unknown[] = [];
  const container = containerOf([
    single(SecretDb, [], fail(new Error('down'))),
    within(Call, [
      supplied(User),
      scoped(SecretGuard, [], fail(new TRPCError({ code: 'FORBIDDEN', message: 'Not yours.' }))),
      scoped(Tx, [], () => ({ conflict: false }))
        .onFinish((tx, outcome) => (heard.push(outcome), tx.conflict && Promise.reject(boom)))
        .onClose((tx) => closed.push(tx)),
    ]),
  ]);
  const procedure = t.procedure
    .use(
      procedureScope(container, Call, {
        supply: ({ ctx }) => [[User, ctx.request.headers.get('user')]],
        around: runInScope,
        abandonMs,
      }),
    )
    .use(({ ctx, next }) => (ctx.scope.get(Tx), next()));
  const expectEnded = (...oks: boolean[]) =>
    eventually(() => expect([heard.map(({ ok }) => ok), closed.length]).toEqual([oks, oks.length]));
  return { heard, closed, procedure, expectEnded };
}

test('each call of a batch has its own scope and outcome, and has closed before the answer', async () => {
  const { procedure, heard, closed } = setUp();
  const router = t.router({
    who: procedure.query(({ ctx }) => [ctx.scope.get(User), currentScope() === ctx.scope]),
    broken: procedure.query(() => aMoment().then(fail(boom))),
  });
  const response = await send(router, 'who,broken?batch=1', { headers: { user: 'ann' } });
  expect([response.status, heard, closed.length]).toEqual([
    207,
    [{ ok: true }, { ok: false, error: boom }],
    2,
  ]);
  expect(await response.json()).toMatchObject([
    { result: { data: ['ann', true] } },
    { error: { message: 'boom' } },
  ]);
});

test('an output that is refused is rolled back', async () => {
  const { procedure, expectEnded } = setUp();
  const router = t.router({ count: procedure.output(z.number()).query(() => 'one' as never) });
  expect((await send(router, 'count')).status).toBe(500);
  await expectEnded(false);
});

test("a definition's TRPCError keeps its code", async () => {
  const router = t.router({ guarded: setUp().procedure.query(({ ctx }) => ctx.scope.get(SecretGuard)) });
  const response = await send(router, 'guarded');
  expect([response.status, (await response.json()).error.message]).toEqual([403, 'Not yours.']);
});

test('no answer names a key or a module, and onError still gets the cause', async () => {
  const { procedure } = setUp();
  const router = t.router({
    plain: procedure.query(({ ctx }) => ctx.scope.get(SecretDb)),
    wrapped: procedure.query(({ ctx }) =>
      ctx.scope
        .getAsync(SecretDb)
        .catch((cause) => Promise.reject(new TRPCError({ code: 'CONFLICT', cause }))),
    ),
    streamed: procedure.query(async function* ({ ctx }) {
      yield ctx.scope.get(SecretDb);
    }),
  });
  const headers = { 'trpc-accept': 'application/jsonl' };
  const text = await (await send(router, 'plain,wrapped,streamed?batch=1', { headers })).text();
  expect(text.match(/"message":"Internal Server Error"/g)).toHaveLength(3);
  expect(text).toContain('CONFLICT');
  expect(text).not.toMatch(/Secret|\\"test\\"/);
  await expect(
    router.createCaller({ request: new Request('http://localhost') }).plain(),
  ).rejects.toMatchObject({
    cause: { code: 'CREATION_FAILED' },
  });
});

test.each([
  ['de', undefined, 200],
  ['fr', undefined, 404],
  ['', undefined, 400],
  ['de', 'nonsense', 401],
  ['de', '{"tenant":"uk"}', 403],
])('a call for tenant "%s" with token %s is answered %i', async (id, token, status) => {
  const tenants = createTenants(containerOf([within(TenantScope, [supplied(TenantId)])]), {
    ids: ['de', 'uk'],
  });
  const find = firstOf(fromHeader(), fromClaim('tenant', JSON.parse));
  const procedure = t.procedure.use(
    procedureScope(tenants, defineScope('call', { parent: TenantScope }), {
      tenant: ({ ctx }) => find(ctx.request),
    }),
  );
  const router = t.router({ where: procedure.query(({ ctx }) => ctx.scope.get(TenantId)) });
  const headers = { 'x-tenant-id': id, ...(token && { authorization: `Bearer ${token}` }) };
  expect((await send(router, 'where', { headers })).status).toBe(status);
  await tenants.close();
});

const subscriptions = {
  generator: (procedure: any, events: EventEmitter) =>
    procedure.subscription(async function* ({ ctx, signal }: any) {
      for await (const [event] of on(events, 'event', { signal })) {
        if (event === 'throw') throw boom;
        ctx.scope.get(Tx).conflict = event === 'conflict';
        if (event !== 'tick') return;
        yield `current: ${currentScope() === ctx.scope}`;
      }
    }),
  observable: (procedure: any, events: EventEmitter) =>
    procedure.subscription(({ ctx }: any) =>
      observable((observer) => {
        const current = currentScope() === ctx.scope;
        events.on('event', (event) => {
          if (event === 'throw') return observer.error(boom);
          ctx.scope.get(Tx).conflict = event === 'conflict';
          if (event === 'tick') observer.next(`current: ${current}`);
          else observer.complete();
        });
      }),
    ),
};

test.each(
  Object.keys(subscriptions).flatMap((form) =>
    [
      ['end', true, 'event: return'],
      ['throw', false, 'boom'],
      ['conflict', true, 'could not be finished'],
      ['leave', false, ''],
    ].map((row) => [form, ...row] as [keyof typeof subscriptions, string, boolean, string]),
  ),
)('a subscription by %s holds its scope until its %s', async (form, last, ok, told) => {
  const { procedure, heard, expectEnded } = setUp();
  const [events, leaving] = [new EventEmitter(), new AbortController()];
  const router = t.router({ watch: subscriptions[form](procedure, events) });
  const text = (await send(router, 'watch', { signal: leaving.signal })).text();
  await eventually(() => expect(events.listenerCount('event')).toBe(1));
  events.emit('event', 'tick');
  await aMoment();
  expect(heard).toEqual([]);
  if (last === 'leave') leaving.abort();
  else events.emit('event', last);
  await expectEnded(ok);
  if (told) expect(await text).toMatch(new RegExp(`current: true[^]*${told}`));
  else text.catch(() => {});
});

test('a stream that tRPC never reads, or that ignores its client leaving, is rolled back after abandonMs', async () => {
  const { procedure, expectEnded } = setUp(50);
  const stuck = async function* () {
    yield await never();
  };
  const router = t.router({ unread: procedure.query(stuck), stuck: procedure.subscription(stuck) });
  expect((await send(router, 'unread')).status).toBe(415);
  await expectEnded(false);

  const leaving = new AbortController();
  (await send(router, 'stuck', { signal: leaving.signal })).text().catch(() => {});
  await aMoment();
  await aMoment();
  await expectEnded(false);
  leaving.abort();
  await expectEnded(false, false);
});

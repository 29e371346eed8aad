import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { expect, it, onTestFinished } from 'vitest';
import { tenantFetch } from '../../../src/features/tenancy/index';

async function service(redirectTo?: string) {
  const calls: (IncomingHttpHeaders & { body: string })[] = [];
  const server = createServer(async (request, response) => {
    calls.push({ ...request.headers, body: await text(request) });
    response.writeHead(redirectTo ? 307 : 200, { Connection: 'close', Location: redirectTo ?? '' }).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return { calls, origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}` };
}

it('tells a listed origin the tenant of the moment, and keeps the rest of the request', async () => {
  const { origin, calls } = await service();
  let tenant = 'de';
  const send = tenantFetch({ origins: [origin], tenant: () => tenant });
  await send(new URL(origin), { headers: { 'X-Tenant-Id': 'stale', 'X-Trace': '1' } });
  tenant = 'uk';
  await send(new Request(origin, { method: 'POST', body: 'hello', headers: { 'X-Trace': '2' } }));
  expect(calls).toMatchObject([
    { 'x-tenant-id': 'de', 'x-trace': '1' },
    { 'x-tenant-id': 'uk', 'x-trace': '2', body: 'hello' },
  ]);
});

it('tells no other origin, whether directly or through a redirect', async () => {
  const other = await service();
  const listed = await service(other.origin);
  const send = tenantFetch({ origins: [listed.origin], tenant: () => 'de' });
  await send(other.origin);
  expect((await send(listed.origin)).status).toBe(307);
  expect(other.calls.map((call) => call['x-tenant-id'])).toEqual([undefined]);
});

it('sends nothing to a listed origin when there is no current tenant', async () => {
  const { origin, calls } = await service();
  const send = tenantFetch({ origins: [origin], tenant: () => undefined });
  await expect(send(origin)).rejects.toMatchObject({ code: 'NO_CURRENT_TENANT' });
  expect(calls).toEqual([]);
});

it.each(['billing.test', 'https://*.test', 'https://billing.test/v1'])(
  'refuses %s as an origin',
  (origin) => {
    expect(() => tenantFetch({ origins: [origin], tenant: () => 'de' })).toThrow('no path or wildcard');
  },
);

import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { ShopDirectory } from '@quoin/bookshop/server';
import { runCommand } from './command';
import { readProperties, Settings } from './configuration';
import { createApiContainer, type ApiContainer } from './container';
import { createApp } from './http/app';
import { shopScope, shopTenants } from './http/shop-scope';
import { JobQueue } from './jobs/job-queue';
import { Logger, shortId } from './logger';
import { OrderLedger } from './stores/order-ledger';

/** How long open requests get to finish after a signal. */
const drainMs = 15_000;

await runCommand(async () => {
  const container = createApiContainer(readProperties());
  try {
    await container.start();
    await serve(container);
  } finally {
    await container.close();
  }
});

async function serve(container: ApiContainer): Promise<void> {
  const { host, port, defaultShop } = container.get(Settings);
  const logger = container.get(Logger);
  if (!(await container.get(ShopDirectory).find(defaultShop))) {
    throw new Error(`DEFAULT_SHOP is "${defaultShop}", and there is no such shop.`);
  }

  const tenants = shopTenants(container);
  const inShop = shopScope(container, tenants);
  const server = createServer(getRequestListener(createApp(container, inShop).fetch));
  await once(server.listen(port, host), 'listening').catch((cause: unknown) => {
    throw new Error(`Cannot listen on ${host}, port ${port}. Set PORT or HOST.`, { cause });
  });
  for (const signal of ['SIGTERM', 'SIGINT']) process.on(signal, () => stop(server, logger));

  const url = urlOf(server.address() as AddressInfo);
  logger.info({ url }, 'listening');
  if (process.stderr.isTTY) console.error(`\nThe bookshop is at ${url}\n`);

  const stopping = new AbortController();
  const jobs = container.get(JobQueue).work(
    ({ tenantId, orderId }) =>
      tenants.run(tenantId, async (scope) => {
        const { changed } = await scope.get(OrderLedger).close(orderId, 'expired');
        if (changed) logger.info({ order: shortId(orderId) }, 'order expired');
      }),
    stopping.signal,
  );
  await once(server, 'close');
  stopping.abort();
  await jobs;
  await inShop.close();
  logger.info('closed');
}

function stop(server: Server, logger: Logger): void {
  // Ctrl+C under npm arrives twice.
  if (!server.listening) return;
  logger.info('closing');
  server.close();
  // A kept-alive connection would otherwise stay after its last answer.
  setInterval(() => server.closeIdleConnections(), 50).unref();
  setTimeout(() => server.closeAllConnections(), drainMs).unref();
}

function urlOf({ address, family, port }: AddressInfo): string {
  return `http://${family === 'IPv6' ? `[${address}]` : address}:${port}`;
}

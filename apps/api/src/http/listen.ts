import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { token } from '@quoin/bookshop';
import type { Hono } from 'hono';
import type { Settings } from '../configuration';
import type { Logger } from '../logger';

/** Puts more routes in front of the shop's. Only `npm run dev` has any. */
export const InFront = token('InFront').of<(app: Hono) => Hono>();

/** Serves the app, and says where. */
export async function listen(app: Hono, { host, port }: Settings, logger: Logger): Promise<Server> {
  const server = createServer(getRequestListener(app.fetch));
  await once(server.listen(port, host), 'listening').catch((cause: unknown) => {
    throw new Error(`Cannot listen on ${host}, port ${port}. Set PORT or HOST.`, { cause });
  });
  const url = urlOf(server.address() as AddressInfo);
  logger.info({ url }, 'listening');
  if (process.stderr.isTTY) console.error(`\nThe bookshop is at ${url}\n`);
  return server;
}

function urlOf({ address, family, port }: AddressInfo): string {
  return `http://${family === 'IPv6' ? `[${address}]` : address}:${port}`;
}

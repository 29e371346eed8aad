import { QuoinError } from '../../index';
import type { NodeServer } from './node-server';

/** What is used of a Fastify instance to find its servers. */
export interface FastifyServers {
  readonly server: NodeServer;
  addresses?(): readonly unknown[];
}

/** A Fastify instance's servers. For `localhost` it opens one for each address, and shows only the first. */
export function serversOf(app: FastifyServers): NodeServer[] {
  for (let holder: object | null = app; holder; holder = Object.getPrototypeOf(holder) as object | null) {
    const key = Object.getOwnPropertySymbols(holder).find(
      (one) => one.description === 'fastify.serverBindings',
    );
    if (key) return [app.server, ...(Reflect.get(holder, key) as NodeServer[])];
  }
  if ((app.addresses?.().length ?? 0) <= 1) return [app.server];
  throw new QuoinError(
    'UNSUPPORTED_FRAMEWORK',
    'This Fastify has several servers, and Quoin cannot find them all to stop them. Listen on one address, such as 127.0.0.1.',
  );
}

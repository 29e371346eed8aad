import type { FastifyInstance } from 'fastify';
import { serversOf } from '../http/fastify-servers';
import { httpServiceFor, type HttpService } from '../http/http-service';
import type { NodeServer } from '../http/node-server';

/** Any Fastify instance, whatever its server, logger and type provider. */
type Listening = Pick<FastifyInstance, 'close'> & { readonly server: NodeServer };

/**
 * Defines a service for the Fastify instance that `listen` starts. On a stop, it answers the requests that
 * have arrived, and then closes Fastify.
 *
 * @function
 */
export const httpService: HttpService<Listening> = /* @__PURE__ */ httpServiceFor((app: Listening) => ({
  servers: serversOf(app),
  // Only once the requests have ended: a closing Fastify answers 503 to those that it has already accepted.
  close: () => app.close(),
}));

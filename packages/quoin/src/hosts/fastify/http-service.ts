import type { FastifyInstance } from 'fastify';
import { serversOf } from '../http/fastify-servers';
import { httpServiceFor, type HttpService } from '../http/http-service';
import type { NodeServer } from '../http/node-server';

/** Any Fastify instance, whatever its server, logger and type provider. */
type Listening = Pick<FastifyInstance, 'close'> & { readonly server: NodeServer };

/** A service for the Fastify instance that `listen` starts: it stops that losing no request, then closes it. */
export const httpService: HttpService<Listening> = /* @__PURE__ */ httpServiceFor((app: Listening) => ({
  servers: serversOf(app),
  // Only once the requests have ended: a closing Fastify answers 503 to those that it has already accepted.
  close: () => app.close(),
}));

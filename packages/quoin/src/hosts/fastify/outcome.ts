import type { FastifyReply, FastifyRequest, RouteOptions } from 'fastify';
import { OF_THE_ANSWER, PLAIN_FAILURE, quotesWiring } from '../http/errors';
import { moment } from '../http/moment';
import { whenClosed } from '../http/node-response';
import type { Visited } from '../http/visit';
import { workKey } from '../shared';

type Done = (error: Error | null, payload?: unknown) => void;

/** The replies whose sending waits for `.onFinish` hooks, which Fastify takes for not sent at all. */
const waiting = /* @__PURE__ */ new WeakSet<FastifyReply>();

export function onError(request: FastifyRequest, _reply: FastifyReply, error: Error, done: () => void): void {
  (request as Visited)[workKey]?.fail(error, true);
  done();
}

/** Runs the scope's `.onFinish` hooks before a whole body is sent. The response's guard sees to any other. */
export function onSend(request: FastifyRequest, reply: FastifyReply, given: unknown, done: Done): void {
  const visit = (request as Visited)[workKey];
  if (!visit) return done(null, given);
  const payload = quotesWiring(given, visit.error) ? conceal(reply) : given;
  const isWhole = typeof payload !== 'object' || payload === null || payload instanceof Uint8Array;
  if (!isWhole || !visit.due) return done(null, payload);

  waiting.add(reply);
  visit.answered = true;
  // A handler that sends and then throws has not succeeded.
  moment()
    .then(() => visit.finishWith(reply.statusCode))
    .then(
      () => done(null, payload),
      (error: Error) => {
        for (const name of OF_THE_ANSWER) reply.removeHeader(name);
        reply.code(500);
        done(error);
      },
    );
}

function conceal(reply: FastifyReply): string {
  const { statusCode } = reply.removeHeader('content-length').type('application/json; charset=utf-8');
  return JSON.stringify({ statusCode, error: PLAIN_FAILURE, message: PLAIN_FAILURE });
}

/** For `await reply`. Fastify's own never settles if the client leaves first, and the handler would hold its scope for good. */
function thenSentOrLeft(this: FastifyReply, fulfilled: () => void, rejected?: (error: Error) => void): void {
  new Promise<void>((resolve, reject) => {
    (Object.getPrototypeOf(this) as FastifyReply).then.call(this, resolve, reject);
    whenClosed(this.raw, resolve);
  }).then(fulfilled, rejected ?? ((error: unknown) => this.log.warn(error)));
}

/** An async handler may go on after `reply.send`, or for long after its client has left. */
export function holdDuringHandler(route: RouteOptions): void {
  const { handler } = route;
  route.handler = function (request, reply) {
    const visit = (request as Visited)[workKey];
    if (!visit || visit.ended) return handler.call(this, request, reply);
    reply.then = thenSentOrLeft;
    // Awaiting a reply waits until it is sent, so that Fastify does not send another in its place.
    const rethrow = (error: unknown): Promise<never> => {
      const thrown = visit.fail(error);
      if (!waiting.has(reply)) throw thrown;
      return Promise.resolve(reply).then(() => Promise.reject(thrown));
    };
    try {
      const result = handler.call(this, request, reply);
      if (!(result instanceof Promise) || visit.ended) return result;
      return visit.keep(
        result.then((value) => (value === undefined && waiting.has(reply) ? reply : value), rethrow),
      );
    } catch (error) {
      return rethrow(error);
    }
  };
}

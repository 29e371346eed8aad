import type { FastifyReply, FastifyRequest, RouteOptions } from 'fastify';
import { OF_THE_ANSWER, PLAIN_FAILURE, quotesWiring } from '../http/errors';
import { finishAtEndOfStream } from '../http/node-finish';
import { visitKey, type Visit, type Visited } from '../http/visit';

type Done = (error: Error | null, payload?: unknown) => void;

/** The replies whose sending waits for `.onFinish` hooks, which Fastify takes for not sent at all. */
const waiting = /* @__PURE__ */ new WeakSet<FastifyReply>();

export function onError(request: FastifyRequest, _reply: FastifyReply, error: Error, done: () => void): void {
  (request as Visited)[visitKey]?.fail(error);
  done();
}

/** Runs the scope's `.onFinish` hooks before a whole body is sent, or at the end of a streamed one. */
export function onSend(request: FastifyRequest, reply: FastifyReply, given: unknown, done: Done): void {
  const visit = (request as Visited)[visitKey];
  if (!visit) return done(null, given);
  const payload = quotesWiring(given, visit.error) ? conceal(reply) : given;
  const isWhole = typeof payload !== 'object' || payload === null || payload instanceof Uint8Array;
  if (!isWhole) finishAfterStream(reply, visit);
  if (!isWhole || !visit.scope.awaitsOutcome) return done(null, payload);

  waiting.add(reply);
  visit.finish(reply.statusCode).then(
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

function finishAfterStream({ raw }: FastifyReply, visit: Visit): void {
  const end = raw.end.bind(raw) as (...args: unknown[]) => typeof raw;
  raw.end = (...args: unknown[]) => {
    if (!visit.scope.awaitsOutcome) return end(...args);
    finishAtEndOfStream(raw, visit, () => end(...args));
    return raw;
  };
}

/** An async handler may go on after `reply.send`, or for long after its client has left. */
export function holdDuringHandler(route: RouteOptions): void {
  const { handler } = route;
  route.handler = function (request, reply) {
    const visit = (request as Visited)[visitKey];
    if (!visit || visit.ended) return handler.call(this, request, reply);
    const rethrow = (error: unknown): never => {
      throw visit.fail(error);
    };
    try {
      const result = handler.call(this, request, reply);
      if (!(result instanceof Promise) || visit.ended) return result;
      // Awaiting a reply waits until it is sent, so that Fastify does not send it again.
      return visit.keep(
        result.then((value) => (value === undefined && waiting.has(reply) ? reply : value), rethrow),
      );
    } catch (error) {
      return rethrow(error);
    }
  };
}

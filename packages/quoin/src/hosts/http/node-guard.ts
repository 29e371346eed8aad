// Keeps Node's response from reaching the client whole before the scope's `.onFinish` hooks have run.
import { OF_THE_ANSWER, PLAIN_FAILURE, quotesWiring } from './errors';
import { moment } from './moment';
import { isGone, type NodeResponse } from './node-response';
import type { Visit } from './visit';

type Method = NodeResponse['end'];

/**
 * Guards a response. If the hooks fail before its head has been sent, `replace` is called to answer in its place;
 * after that, the connection is cut. Returns how to guard an `end` that something else puts on the response.
 */
export function guardResponse(
  response: NodeResponse,
  visit: Visit,
  replace?: (error: unknown) => void,
): (end: Method) => Method {
  const { write, flushHeaders } = response;
  let written = 0;
  /** The last byte of a body whose length was announced. With it, the client would have all, and call it a success. */
  let last: Uint8Array | undefined;
  let waiting = false;

  response.write = (...args) => {
    if (waiting) return true;
    visit.answered = true;
    const [chunk, second] = args as [string | Uint8Array, unknown];
    const encoding = typeof second === 'string' ? (second as BufferEncoding) : undefined;
    written += typeof chunk === 'string' ? Buffer.byteLength(chunk, encoding) : (chunk?.byteLength ?? 0);
    if (!last && !(visit.due && written >= lengthOf(response))) return write.apply(response, args);
    const given = typeof chunk === 'string' ? Buffer.from(chunk, encoding) : chunk;
    const bytes = last ? Buffer.concat([last, given]) : given;
    const callback = args.find((arg) => typeof arg === 'function') as (() => void) | undefined;
    if (bytes.length > 0) {
      last = Uint8Array.from(bytes.subarray(-1));
      return write.call(response, bytes.subarray(0, -1), callback);
    }
    if (callback) queueMicrotask(callback);
    return true;
  };

  // With no body, the head is the whole answer.
  response.flushHeaders = () => (visit.due && lengthOf(response) === 0) || flushHeaders.call(response);

  const finishThen = async (end: Method, args: unknown[]): Promise<void> => {
    const { statusCode, headersSent } = response;
    const restore = freezeHead(response);
    waiting = true;
    visit.produced ||= !isGone(response);
    try {
      // What ends a response and then throws, or destroys it, has not succeeded.
      await moment();
      // Nest, for one, ends the response of a stream that has failed.
      if (headersSent && visit.source?.errored) visit.fail(visit.source.errored, false);
      // The producer may not have noticed, and what it wrote after a rollback would last. The hooks run at closing.
      if (!(headersSent && isAbandoned(response, visit))) await visit.finishWith(statusCode);
    } finally {
      waiting = false;
      restore();
    }
    send(end, args);
  };

  const send = (end: Method, args: unknown[]): unknown => {
    if (last) write.call(response, last);
    last = undefined;
    return end.apply(response, args);
  };

  const failWith = (end: Method, error: unknown): void => {
    last = undefined;
    if (!response.headersSent) {
      forgetAnswer(response);
      response.statusCode = 500;
      if (replace) return replace(error);
    }
    console.error(error);
    if (response.headersSent) cut(response, error);
    end.apply(response, response.headersSent ? [] : conceal(response));
  };

  const guard =
    (end: Method): Method =>
    (...given) => {
      if (waiting) return response;
      visit.answered = true;
      const args = !response.headersSent && quotesWiring(given[0], visit.error) ? conceal(response) : given;
      if (!visit.due) return send(end, args);
      // It also fails with what `end` would have thrown at its caller, such as for a body that is no text.
      finishThen(end, args).catch((error: unknown) => failWith(end, error));
      return response;
    };
  response.end = guard(response.end);
  return guard;
}

/** How many bytes of body the head announces, or `NaN` if it does not say. */
function lengthOf(response: NodeResponse): number {
  if (response.statusCode === 204 || response.statusCode === 304 || response.req.method === 'HEAD') return 0;
  // What was given to `writeHead` alone is kept only as text.
  const inHead = (): string | undefined => /\r\ncontent-length: *(\d+)/i.exec(response._header ?? '')?.[1];
  return Number(response.getHeader('content-length') ?? inHead());
}

/** Whether a stream is being ended because its client has left. Its work is then not done, and has failed. */
function isAbandoned(response: NodeResponse, visit: Visit): boolean {
  if (!isGone(response)) return false;
  visit.fail(new Error('The client left before the end of the response.'), true);
  return true;
}

/** Until the function returned is called, the response seems sent, and nothing done to its head lasts. */
function freezeHead(response: NodeResponse): () => void {
  if (response.headersSent) return () => undefined;
  const { statusCode } = response;
  const headers = response.getHeaders();
  Object.defineProperty(response, 'headersSent', { value: true, configurable: true });
  return () => {
    Reflect.deleteProperty(response, 'headersSent');
    if (response.headersSent) return;
    response.statusCode = statusCode;
    for (const name of response.getHeaderNames()) if (!(name in headers)) response.removeHeader(name);
    for (const [name, value] of Object.entries(headers)) {
      if (value !== undefined && response.getHeader(name) !== value) response.setHeader(name, value);
    }
  };
}

function forgetAnswer(response: NodeResponse): void {
  for (const name of OF_THE_ANSWER) if (response.getHeader(name) !== undefined) response.removeHeader(name);
}

/** Makes the response a plain failure, and returns the arguments that end it. */
function conceal(response: NodeResponse): unknown[] {
  forgetAnswer(response);
  response.setHeader('Content-Type', 'text/plain; charset=utf-8');
  response.setHeader('Content-Length', PLAIN_FAILURE.length);
  return [PLAIN_FAILURE];
}

/** Ends a response so that the client can tell that it is not whole. */
function cut(response: NodeResponse, error: unknown): void {
  try {
    // HTTP/1.0, which proxies still use, ends a body by closing the connection. Only a reset looks different.
    if (response.req.httpVersion === '1.0') response.req.socket.resetAndDestroy?.();
  } catch {
    // Node resets plain TCP only.
  }
  // Without an error, an HTTP/2 stream closes as if all were well.
  response.destroy(response.stream && error);
}

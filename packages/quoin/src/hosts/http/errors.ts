// What a response may say of an error: a framework's own reaches the client, and Quoin's never do.
import { QuoinError } from '../../index';

/** Whether a thrown value is meant as an answer: Hono's `HTTPException`, or one with an HTTP error status. */
export function isForFramework(thrown: unknown): boolean {
  const { getResponse, status, statusCode } = Object(thrown) as Record<string, unknown>;
  const isError = (code: unknown): boolean => typeof code === 'number' && code >= 400 && code < 600;
  return typeof getResponse === 'function' || isError(status) || isError(statusCode);
}

/** What is sent in place of a body that quotes one of Quoin's errors. */
export const PLAIN_FAILURE = 'Internal Server Error';

/** Whether `error` is Quoin's, and may name keys and modules. One with a status was written for the client. */
export function namesWiring(error: unknown): error is QuoinError {
  return error instanceof QuoinError && !('status' in error) && error.code !== 'FINISH_FAILED';
}

/** Whether `body` quotes such an error, as default error handlers do, and many that are written by hand. */
export function quotesWiring(body: unknown, error: unknown): boolean {
  if (!namesWiring(error)) return false;
  const text = body instanceof Uint8Array ? new TextDecoder().decode(body) : body;
  // Its start, up to the first character that JSON or HTML would escape.
  const [start = ''] = /^[\w .,:()[\]-]*/.exec(error.message) ?? [];
  return typeof text === 'string' && text.includes(start);
}

/** The error for a request whose handler succeeded, and one of whose `.onFinish` hooks threw `cause`. */
export function finishFailed(cause: unknown): QuoinError {
  return new QuoinError('FINISH_FAILED', "The request's work could not be finished.", { cause });
}

/** The headers that describe a response, and so must go when a failure takes its place. */
export const OF_THE_ANSWER = [
  ...['content-type', 'content-length', 'content-encoding', 'content-disposition', 'content-range'],
  ...['transfer-encoding', 'etag', 'last-modified', 'location', 'set-cookie', 'cache-control', 'expires'],
];

import type { Request, Response } from 'express';
import { OF_THE_ANSWER, PLAIN_FAILURE, quotesWiring } from '../http/errors';
import { finishAtEndOfStream } from '../http/node-finish';
import type { Visit } from '../http/visit';

type End = (...args: unknown[]) => Response;

/** Has the response's `end` wait for the scope's `.onFinish` hooks, and keeps Quoin's errors out of its body. */
export function guardEnd(request: Request, response: Response, visit: Visit): void {
  const end = response.end.bind(response) as End;
  let held = false;

  const guarded: End = (...given) => {
    if (held) return response;
    const args = !response.headersSent && quotesWiring(given[0], visit.error) ? conceal(response) : given;
    if (!visit.scope.awaitsOutcome) return end(...args);
    held = true;
    if (response.headersSent) finishAtEndOfStream(response, visit, () => end(...args));
    else {
      const release = hold(response);
      visit
        .finish(response.statusCode)
        .finally(() => {
          held = false;
          release();
        })
        .then(
          () => end(...args),
          (error: unknown) => fail(request, response, error),
        )
        // What `end` would have thrown at its caller, such as for a body that is no text.
        .catch((error: unknown) => fail(request, response, error));
    }
    return response;
  };
  response.end = guarded as Response['end'];
}

/** Until the function returned is called, the response seems sent, and nothing done to its head lasts. */
function hold(response: Response): () => void {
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

function forgetAnswer(response: Response): void {
  for (const name of OF_THE_ANSWER) if (response.hasHeader(name)) response.removeHeader(name);
}

/** Makes the response a plain failure, and gives the arguments that end it. */
function conceal(response: Response): unknown[] {
  forgetAnswer(response);
  response
    .setHeader('Content-Type', 'text/plain; charset=utf-8')
    .setHeader('Content-Length', PLAIN_FAILURE.length);
  return [PLAIN_FAILURE];
}

/** Hands a failure that came after the answer to the app's error handlers, in that answer's place. */
function fail(request: Request, response: Response, error: unknown): void {
  if (response.headersSent) return void response.destroy();
  forgetAnswer(response);
  response.statusCode = 500;
  if (request.next) request.next(error);
  else response.end(...(conceal(response) as [string]));
}

import type { Visit } from './visit';

/** What is needed of Node's response to put its end off. */
export interface Ending {
  statusCode: number;
  readonly headersSent: boolean;
  readonly destroyed?: boolean;
  end(...args: never[]): unknown;
  destroy(): unknown;
}

/**
 * Holds back the end of a streamed response until the scope's `.onFinish` hooks have run. The status has gone
 * by then, so if one fails the connection is cut, and the client sees that the body is not whole.
 */
export function finishAtEndOfStream(response: Ending, visit: Visit, end: () => unknown): void {
  // A stream that the client left ends too, but not because its work is done.
  if (response.destroyed) visit.fail(new Error('The client left before the end of the response.'));
  visit.finish(response.statusCode).then(end, (error: unknown) => {
    console.error(error);
    response.destroy();
  });
}

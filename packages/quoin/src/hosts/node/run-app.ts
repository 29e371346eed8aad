import { QuoinError, startApp, type App, type AppOptions, type Container } from '../../index';

/**
 * How to run the process.
 *
 * @inline
 */
export interface RunOptions extends Omit<AppOptions, 'signal'> {
  /**
   * Called when the app or an optional start-up task fails. By default, the error is printed to standard
   * error.
   */
  readonly onError?: (error: unknown) => void;
}

/** Quoin's own errors say it all in their message. What they wrap is the program's, and has the useful stack. */
function print(error: unknown): void {
  if (!(error instanceof QuoinError)) return console.error(error);
  let { cause } = error;
  while (cause instanceof QuoinError) cause = cause.cause;
  console.error(error.message);
  if (cause instanceof Error) console.error('\nCaused by', cause);
}

/** Exits once what has been written is out, since a stray timer or socket must not keep the process. */
function exit(code: number): Promise<never> {
  const now = (): never => process.exit(code);
  // A pipe that nobody reads never drains.
  setTimeout(now, 500);
  setImmediate(() => process.stdout.write('', () => process.stderr.write('', now)));
  return new Promise(() => undefined);
}

/**
 * Runs a container as a Node.js process: it builds the eager definitions, runs the start-up tasks and starts
 * the services. SIGTERM or SIGINT stops them in order, and the exit code is 0. If the start or a service
 * fails, or a time limit passes, it prints the cause and exits with 1.
 *
 * @example
 * ```ts
 * import { createServer } from 'node:http';
 * import { asInteger, createContainer, defineModule, property } from 'quoin';
 * import { httpService } from 'quoin/fetch';
 * import { readEnvironment, runApp } from 'quoin/node';
 *
 * const api = defineModule('api', [
 *   httpService('http', [property('port', { parse: asInteger(), default: 3000 })], (port) =>
 *     createServer((request, response) => response.end('Hello')).listen(port),
 *   ),
 * ]);
 *
 * await runApp(createContainer({ modules: [api], properties: readEnvironment() }));
 * ```
 */
export async function runApp(
  container: Container,
  { onError = print, ...options }: RunOptions = {},
): Promise<App> {
  const asked = new AbortController();
  // These stay to the end: Ctrl+C under npm arrives twice, and the second must not kill the process.
  for (const name of ['SIGTERM', 'SIGINT']) process.on(name, () => asked.abort());
  // A listener for a signal does not keep Node running, and a service may have nothing else that does.
  setInterval(() => undefined, 2 ** 30);

  const failed = (error: unknown): Promise<never> => {
    if (asked.signal.aborted && error === asked.signal.reason) return exit(0);
    const exiting = exit(1);
    onError(error);
    return exiting;
  };
  const app = await startApp(container, { ...options, signal: asked.signal }).catch(failed);
  app.failures.forEach((failure) => onError(failure));
  void app.stopped.then(() => exit(0), failed);
  return app;
}

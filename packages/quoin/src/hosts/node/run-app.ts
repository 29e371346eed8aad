import { QuoinError, startApp, type App, type AppOptions, type Container } from '../../index';

/** What `runApp` takes. */
export interface RunOptions extends Omit<AppOptions, 'signal'> {
  /** Told why the app failed, in place of the standard error stream; also of optional start-up tasks that did. */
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
 * `startApp` for a Node process, which then lives until the app stops. SIGTERM or SIGINT stops it, with exit
 * code 0. A failed start, a failed service or a passed deadline prints the cause, and exits with 1.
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

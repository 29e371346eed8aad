import { lacks, listed, messageOf, QuoinError, type Container } from '../../core';
import { limited, runTasks, type StartupProgress } from '../startup';
import { noteJob, stateOf, type AppState } from './app-state';
import { HealthChecks, type Health } from './health';
import { Services } from './runs';
import { beingBuilt, withReasons } from './start-timeout';
import { stopInOrder } from './stop';

/** The time limits of an app, in milliseconds. */
export interface AppOptions {
  /** The limit for the whole start. By default there is none. */
  readonly startMs?: number;
  /** The limit for the whole stop. The default is 25,000, which is inside the 30 s that Kubernetes allows. */
  readonly stopMs?: number;
  /** The limit for each health check. The default is 2,000. */
  readonly checkMs?: number;
  /** Stops the app when it aborts. During start-up, `startApp` then rejects with its reason. */
  readonly signal?: AbortSignal;
}

/** A container whose services are running. */
export interface App {
  /** Runs the health checks concurrently. It never rejects. */
  health(): Promise<Health>;
  /**
   * Stops the services in reverse order, waits for requests and jobs, and closes the container. A second call
   * changes nothing.
   */
  stop(): Promise<void>;
  /** Settles when the app has stopped. It rejects if a service failed, or the stop did. */
  readonly stopped: Promise<void>;
  /** The failures of optional start-up tasks. */
  readonly failures: readonly QuoinError[];
}

/** One container's run, from start to stop. */
class Run {
  readonly stopped: Promise<void>;
  /** Where start-up has got to, and the tasks that are running, to name them if time runs out. */
  #running: readonly string[] = [];
  #step = 'the eager definitions';
  readonly #container: Container;
  readonly #state: AppState;
  readonly #stopMs: number;
  readonly #services: Services;
  /** What tasks and services failed with after they were aborted. */
  readonly #lastWords: Error[] = [];
  #stopping: Promise<void> | undefined;
  #failure: { readonly error: unknown } | undefined;
  #settle: (stopping: Promise<void>) => void = () => undefined;

  constructor(container: Container, state: AppState, startMs: number, stopMs: number) {
    this.#container = container;
    this.#state = state;
    this.#stopMs = stopMs;
    this.#services = new Services(container, {
      state,
      startMs,
      stopMs,
      lastWords: this.#lastWords,
      fail: (error) => this.fail(error),
    });
    this.stopped = new Promise((resolve) => (this.#settle = resolve));
    // Not everyone asks, and `stop()` reports too.
    this.stopped.catch(() => undefined);
  }

  async start(): Promise<readonly QuoinError[]> {
    const { signal } = this.#state;
    const goOn = (step: string): void => {
      if (signal.aborted) throw signal.reason;
      this.#step = step;
    };
    goOn(this.#step);
    await this.#container.start();
    goOn('the start-up tasks');
    const onProgress = ({ running }: StartupProgress): unknown => (this.#running = running);
    const { failures } = await runTasks(this.#container, { onProgress }, signal, (name, task) =>
      noteJob(
        this.#state,
        name,
        task.catch((error: Error) => signal.aborted && this.#lastWords.push(error)),
      ),
    );
    goOn('what the services need');
    await this.#services.start(goOn);
    goOn('');
    this.#state.status = 'ready';
    return failures;
  }

  /** What start-up is waiting for. */
  get waitingFor(): string {
    const names = [...this.#running.map((name) => `"${name}"`), ...beingBuilt(this.#container)];
    return names.length > 0 ? `${this.#step} (${names.join(', ')})` : this.#step;
  }

  stop(reason?: unknown): Promise<void> {
    if (this.#stopping) return this.#stopping;
    // A turn later, so that `stop` is reentrant.
    const stopping = Promise.resolve().then(() =>
      stopInOrder(this.#container, this.#state, this.#services.runs, this.#stopMs),
    );
    this.#stopping = stopping;
    this.#settle(
      stopping.then(
        () => this.#report(),
        (error: unknown) => this.#report({ error }),
      ),
    );
    this.#state.status = 'stopping';
    this.#state.stopping.abort(reason);
    this.#services.abort(this.#state.signal.reason);
    return stopping;
  }

  /** Stops the app, with the first failure as the cause. */
  fail(error: unknown): void {
    this.#failure ??= { error };
    void this.stop(error);
  }

  #report(ofStop?: { readonly error: unknown }): void {
    const errors = [this.#failure, ofStop].flatMap((failure) =>
      failure ? [withReasons(failure.error, this.#lastWords)] : [],
    );
    if (errors.length === 1) throw errors[0];
    if (errors.length === 0) return;
    const message = listed('The app failed, and then so did its stop:', errors.map(messageOf));
    throw new QuoinError('STOP_FAILED', message, { errors, cause: errors[0] });
  }
}

function checked({
  startMs = Infinity,
  stopMs = 25_000,
  checkMs = 2000,
}: AppOptions): Record<'startMs' | 'stopMs' | 'checkMs', number> {
  const limits = { startMs, stopMs, checkMs };
  for (const [name, ms] of Object.entries(limits)) {
    if (typeof ms !== 'number' || !(ms >= 0))
      throw new QuoinError('INVALID_OPTIONS', `${name} must be a number, 0 or more.`);
  }
  return limits;
}

/**
 * Builds a container's eager definitions, runs its start-up tasks, then starts its services in order.
 * A failure undoes what had begun, and closes the container.
 */
export async function startApp(container: Container, options: AppOptions = {}): Promise<App> {
  if ('mini' in container) lacks('startApp');
  const { startMs, stopMs, checkMs } = checked(options);
  const state = stateOf(container);
  if (state.status) {
    throw new QuoinError(
      'ALREADY_STARTED',
      'This container has been given to startApp() before. Make a new one.',
    );
  }
  state.status = 'starting';
  const run = new Run(container, state, startMs, stopMs);
  const checks = new HealthChecks(container, checkMs);
  state.waitFor('a health check', () => checks.underWay());
  state.health = async () => {
    const results = state.status === 'ready' ? await checks.run() : {};
    const { status = 'starting' } = state;
    const failing = status === 'ready' && Object.values(results).some(({ ok }) => !ok);
    return { status: failing ? 'failing' : status, checks: results };
  };

  // Whoever closes the container has ended the app too.
  for (const signal of [options.signal, container.signal]) {
    const stop = (): void => void run.stop(signal?.reason);
    if (signal?.aborted) stop();
    signal?.addEventListener('abort', stop);
    state.signal.addEventListener('abort', () => signal?.removeEventListener('abort', stop));
  }

  const late = (): QuoinError =>
    new QuoinError(
      'START_TIMED_OUT',
      `The app did not start within ${startMs} ms: it was waiting for ${run.waitingFor}. Raise startMs, or find what that waits for.`,
    );
  try {
    const failures = await limited(late, startMs, state.signal, () => run.start());
    return { health: state.health, stop: () => run.stop(), stopped: run.stopped, failures };
  } catch (error) {
    if (!state.signal.aborted) run.fail(error);
    await run.stopped;
    throw state.signal.reason;
  }
}

import { createAbortController, messageOf, named, onChange, QuoinError } from '../../core';
import type { Change, Container } from '../../core';
import { asStep, holdFor, inOrder, limited } from '../startup';
import { noteJob, underWay, type AppState } from './app-state';
import { serviceKey, type Service, type Stop } from './service';
import { stopToRestart, type Begun } from './stop';

/** One run of a service, from a call of its start to its stop. */
interface ServiceRun extends Begun {
  readonly stopping: AbortController;
  /** How many changes there had been when it got its dependencies. */
  readonly version: number;
}

/** What the services need of their app. */
interface Owner {
  readonly state: AppState;
  readonly startMs: number;
  readonly stopMs: number;
  /** Collects what services fail with once the app is stopping. */
  readonly lastWords: Error[];
  fail(error: unknown): void;
}

/**
 * How long `reconfigure` waits for services to stop, and then to start. A service may be waiting for the very code
 * that called it, and nothing shows that. With a request or job under way that is likely, so the wait is short.
 */
const PATIENCE_MS = 1000;
const BUSY_PATIENCE_MS = 50;

/** Whether `work` ends within `ms`. */
function endsWithin(ms: number, work: Promise<unknown>): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, ms, false);
    void work.then(() => (clearTimeout(timer), resolve(true)));
  });
}

/** A stop that a restart and the app may both call. Only the first hears how it went. */
function once(stop: Stop): Stop {
  let stopped: Promise<unknown> | undefined;
  return (deadline) =>
    stopped?.then(
      () => undefined,
      () => undefined,
    ) ?? (stopped = (async () => stop(deadline))());
}

/** The services of one app: it starts them, and restarts those whose dependencies `reconfigure` has rebuilt. */
export class Services {
  /** The latest run of each service, in the order of starting. */
  readonly runs: ServiceRun[] = [];
  readonly #container: Container;
  readonly #owner: Owner;
  #version = 0;
  /** Start-up, and then each restart. It never rejects. */
  #queue: Promise<unknown>;
  #onStarted = (): void => undefined;

  constructor(container: Container, owner: Owner) {
    this.#container = container;
    this.#owner = owner;
    this.#queue = new Promise<void>((resolve) => (this.#onStarted = resolve));
    onChange(container, (change) => change.cause === 'properties' && this.#follow(change));
  }

  /** Starts them all, in order. `goOn` is told of each step, and throws if it must not be taken. */
  async start(goOn: (step: string) => void): Promise<void> {
    const version = this.#version;
    for (const listed of inOrder(await this.#container.getAllAsync(serviceKey()), 'Service')) {
      const step = `service "${listed.name}"`;
      goOn(step);
      const [service, current] = version === this.#version ? [listed, version] : await this.#get(listed.name);
      goOn(step);
      await this.#begin(service, current, this.runs.length);
    }
    this.#onStarted();
  }

  /** Tells every run that it is about to be stopped. */
  abort(reason: unknown): void {
    for (const { stopping } of this.runs) stopping.abort(reason);
  }

  async #get(name: string): Promise<[service: Service, version: number]> {
    const version = this.#version;
    return [await this.#container.getAsync(named(serviceKey(), name)), version];
  }

  async #begin({ name, start }: Service, version: number, at: number): Promise<void> {
    const failed = (how: string, cause: unknown): QuoinError => {
      const error = new QuoinError('SERVICE_FAILED', `Service "${name}" ${how}: ${messageOf(cause)}`, {
        cause,
      });
      if (this.#owner.state.signal.aborted) this.#owner.lastWords.push(error);
      return error;
    };
    const stopping = createAbortController();
    const { signal } = stopping;
    const fail = (cause: unknown): void => {
      // Work that ends by throwing the signal's reason has done as it was asked.
      const obeyed = signal.aborted && (cause === signal.reason || (cause as Error)?.name === 'AbortError');
      if (!obeyed) this.#owner.fail(failed('failed', cause));
    };
    // It is noted first, as its start may stop the app.
    let settle: (stop: Stop | undefined) => void = () => undefined;
    this.runs[at] = { name, stopping, version, stop: new Promise((resolve) => (settle = resolve)) };
    try {
      const result = await asStep(this.#container, 'service', name, () => start({ signal, fail }));
      const stop = typeof result === 'function' ? (result as Stop) : undefined;
      settle(once((deadline) => asStep(this.#container, 'service-stop', name, () => stop?.(deadline))));
    } catch (cause) {
      settle(undefined);
      throw failed('could not start', cause);
    }
  }

  /** Queues the restart that `change` calls for, and waits for as much of it as is safe. */
  async #follow(change: Change): Promise<void> {
    const { state } = this.#owner;
    const version = ++this.#version;
    const isStale = (run: ServiceRun): boolean =>
      run.version < version && change.affects(named(serviceKey(), run.name));
    if (state.status !== 'starting' && !this.runs.some(isStale)) return;

    // If the app stops first, the old instances close with the container.
    let release = (): void => undefined;
    holdFor(this.#container, new Promise<void>((resolve) => (release = resolve)));
    const stopped = this.#step(async () => {
      const stale = this.runs.filter(isStale);
      for (const { stopping } of stale) stopping.abort();
      const { rest } = await stopToRestart(stale, this.#owner.stopMs, state.signal);
      const letGo = rest.finally(() => state.signal.aborted || release());
      noteJob(state, 'a service that was restarted', letGo.catch(this.#owner.fail));
      return stale;
    });
    const started = this.#step(async () => {
      for (const run of (await stopped) ?? []) await this.#startAgain(run);
    });
    if (state.status !== 'ready') return;
    if (await endsWithin(underWay(state).length > 0 ? BUSY_PATIENCE_MS : PATIENCE_MS, stopped))
      await endsWithin(PATIENCE_MS, started);
  }

  /** Runs a step of a restart after those before it, unless the app is stopping. A failure fails the app. */
  #step<T>(step: () => Promise<T>): Promise<T | undefined> {
    const { state, fail } = this.#owner;
    const result = this.#queue
      .then(() => (state.signal.aborted ? undefined : step()))
      .catch((error: unknown) => {
        // A start that the app's stop cut short has not failed.
        const { cause = error } = Object(error) as Error;
        if (!(state.signal.aborted && cause === state.signal.reason)) fail(error);
        return undefined;
      });
    this.#queue = result;
    return result;
  }

  #startAgain(run: ServiceRun): Promise<void> {
    const { state, startMs } = this.#owner;
    const late = (): QuoinError =>
      new QuoinError('START_TIMED_OUT', `Service "${run.name}" did not start again within ${startMs} ms.`);
    return limited(late, startMs, state.signal, async () => {
      const [service, version] = await this.#get(run.name);
      if (!state.signal.aborted) await this.#begin(service, version, this.runs.indexOf(run));
    });
  }
}

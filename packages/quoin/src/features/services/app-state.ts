import { createAbortController, sharedAcrossCopies, type Resolver, type Scope } from '../../core';
import type { Health } from './health';

/** The app that runs a container, as its routes and jobs see it. */
export interface AppView {
  /** How far `startApp` has got, or `undefined` if it has not been called. */
  readonly status: 'starting' | 'ready' | 'stopping' | undefined;
  /** Aborts when the app begins to stop. Use it to end a response that never ends by itself. */
  readonly signal: AbortSignal;
  /** Runs the health checks. */
  health(): Promise<Health>;
  /**
   * Makes `stop()` wait for a kind of work, such as `'a request'`, before it closes the container. `underWay`
   * returns a promise that resolves when the current work has ended, or `undefined` if there is none.
   */
  waitFor(what: string, underWay: () => Promise<unknown> | undefined): void;
}

/** What is known of a container's app. It exists before `startApp`, so that work can be counted from the first. */
export interface AppState extends AppView {
  status: AppView['status'];
  health: AppView['health'];
  readonly stopping: AbortController;
  readonly sources: (readonly [what: string, underWay: () => Promise<unknown> | undefined])[];
  /** The jobs of `withScope` and the start-up tasks that are under way, each with its name. */
  readonly jobs: Map<Promise<unknown>, string>;
}

/** The container itself, from any of its scopes or from a definition's `Resolver`. */
function containerOf(resolver: Resolver): object {
  const { root, parent } = resolver as Partial<Scope> & { readonly root?: object };
  return root ?? (parent ? containerOf(parent) : resolver);
}

export function stateOf(resolver: Resolver): AppState {
  const states = sharedAcrossCopies('apps', () => new WeakMap<object, AppState>());
  const container = containerOf(resolver);
  let state = states.get(container);
  if (!state) {
    const stopping = createAbortController();
    const sources: AppState['sources'] = [];
    state = {
      status: undefined,
      stopping,
      signal: stopping.signal,
      sources,
      jobs: new Map(),
      health: () => Promise.resolve({ status: 'starting', checks: {} }),
      waitFor: (what, underWay) => void sources.push([what, underWay]),
    };
    states.set(container, state);
  }
  return state;
}

/** Has `stop()` wait for `job`, and name it if it outlasts the deadline. */
export function noteJob({ jobs }: AppState, name: string, job: Promise<unknown>): void {
  const forget = (): unknown => jobs.delete(ended);
  const ended: Promise<unknown> = job.then(forget, forget);
  jobs.set(ended, name);
}

/** The work that is under way, each as a promise of its end and its name. */
export function underWay({ sources, jobs }: AppState): (readonly [Promise<unknown>, string])[] {
  const reported = sources.flatMap(([what, get]) => {
    const work = get();
    return work ? [[work, what] as const] : [];
  });
  return [...reported, ...Array.from(jobs)];
}

/**
 * Returns the app that runs a container. Pass the container, one of its scopes or a `Resolver`. A route uses
 * this to call `health()`.
 *
 * @function
 */
export const appOf: (resolver: Resolver) => AppView = stateOf;

// Joins a container at the points that its layers use. A listener of events would hear more than is needed, and turn
// compiled wiring off: here requests run as they do in production, but for one stack trace a scope.
import { keyName, onChange, reach, timeOfDay } from '../../core';
import type { Container, Recipe, ScopeState, StepEvent } from '../../core';
import { appOf } from '../services';
import { Failures } from './failures';
import type { OpenScope, ServiceState, Snapshot } from './format';
import { countBuilt, describeLive, type LiveGraph } from './live-graph';
import { openerFinder } from './places';
import { Timeline } from './timeline';

/** Enough to get past Quoin's own calls, and those of a host. */
const TRACE_DEPTH = 14;

interface Opening {
  readonly at: number;
  /** It is read only when somebody looks, as that costs more than making it. */
  place: Error | string;
}

function trace(): Error {
  const V8 = Error as { stackTraceLimit?: number | undefined };
  const limit = V8.stackTraceLimit;
  V8.stackTraceLimit = TRACE_DEPTH;
  const error = new Error();
  V8.stackTraceLimit = limit;
  return error;
}

/** Follows one container. All that it keeps is bounded, or goes with the scope that it is about. */
export class Recorder {
  readonly container: Container;
  readonly #root: ScopeState;
  readonly #timeline = new Timeline();
  readonly #failures = new Failures();
  readonly #services = new Map<string, ServiceState>();
  readonly #openings = new WeakMap<ScopeState, Opening>();
  readonly #openerOf = openerFinder();
  #live: LiveGraph | undefined;
  /** Set until the start is over. */
  #stopTiming: (() => void) | undefined;

  constructor(root: ScopeState) {
    this.#root = root;
    this.container = root.handle as Container;
    const { runtime } = root;
    const { opened, hint } = runtime;
    runtime.opened = (scope) => {
      this.#openings.set(scope, { at: timeOfDay(), place: trace() });
      // Without `startApp`, nothing says that the start is over but the first work after it.
      if (this.#isTiming() && !appOf(this.container).status && !runtime.starting && !this.#timeline.isEmpty)
        this.#stopTiming?.();
      opened?.(scope);
    };
    // It is asked once for each failure, by the definition that threw.
    runtime.hint = (type, recipe, given, error) => {
      this.#failures.add(type === 'built' ? 'build' : 'close', keyName(recipe.key), error);
      return hint?.(type, recipe, given, error);
    };
    this.#timeBuilds();
  }

  step(step: StepEvent): void {
    const { type, name, startedAt, duration } = step;
    const failed = 'error' in step;
    const { status } = appOf(this.container);
    if (failed) this.#failures.add(type, name, step.error);
    if (type !== 'service-stop' && (status === undefined ? type === 'task' : this.#isTiming()))
      this.#timeline.add({ type, name, startedAt, duration, ...(failed && { failed }) });
    if (type === 'task') return;
    const starts = (this.#services.get(name)?.starts ?? 0) + Number(type === 'service');
    const state = failed ? 'failed' : type === 'service' ? 'running' : 'stopped';
    this.#services.set(name, { name, state, since: startedAt + duration, starts });
  }

  snapshot(): Snapshot {
    const root = this.#root;
    const takenAt = timeOfDay();
    const all = reach([root], (scope) => scope.children());
    if (this.#live?.plan !== root.runtime.plan) this.#live = describeLive(root);
    return {
      version: 1,
      takenAt,
      status: root.ended ? 'closed' : (appOf(this.container).status ?? 'open'),
      timeline: this.#timeline.list(),
      omitted: this.#timeline.omitted,
      scopes: all
        .slice(1)
        .map((scope) => [scope.serial, this.#describe(scope, takenAt)] as const)
        .sort(([first, a], [second, b]) => b.ageMs - a.ageMs || first - second)
        .map(([, scope]) => scope),
      services: Array.from(this.#services.values(), (service) => ({ ...service })),
      failures: this.#failures.list(),
      graph: this.#live.graph,
      built: root.ended ? {} : countBuilt(this.#live, all),
    };
  }

  #describe(scope: ScopeState, now: number): OpenScope {
    // An extension that was registered earlier may have opened one.
    const opening = this.#openings.get(scope) ?? { at: now, place: 'unknown' };
    if (typeof opening.place !== 'string') opening.place = this.#openerOf(opening.place);
    const tenant = Reflect.get(scope.handle, Symbol.for('quoin.tenant')) as
      { readonly idle: boolean } | undefined;
    return {
      kind: scope.kind?.name ?? '',
      ageMs: now - opening.at,
      openedAt: opening.place,
      ...(tenant?.idle && { idle: true }),
    };
  }

  #isTiming(): boolean {
    if (!this.#stopTiming) return false;
    // A start that fails is told to its end.
    if (appOf(this.container).status === 'ready' || this.#root.closing) this.#stopTiming();
    return !!this.#stopTiming;
  }

  /** Until the start is over, has the container's own definitions take the way on which a build can be timed. */
  #timeBuilds(): void {
    const { runtime } = this.#root;
    const { watch } = runtime;
    const slowed = new Map<Recipe, Pick<Recipe, 'direct' | 'wired'>>();
    const slowDown = (): void => {
      for (const recipe of runtime.plan.all()) {
        if (recipe.kind || slowed.has(recipe)) continue;
        slowed.set(recipe, { direct: recipe.direct, wired: recipe.wired });
        Object.assign(recipe, { direct: undefined, wired: undefined });
      }
    };
    slowDown();
    const stopFollowing = onChange(this.container, () => this.#isTiming() && slowDown());
    runtime.watch = (type, recipe, scope, run, holder) => {
      const isOfStart = type === 'built' && holder === this.#root && !recipe.node.spec.internal;
      const timed = this.#isTiming() && isOfStart ? () => this.#time(recipe, run) : run;
      return watch ? watch(type, recipe, scope, timed, holder) : timed();
    };
    this.#stopTiming = () => {
      this.#stopTiming = undefined;
      Object.assign(runtime, { watch });
      for (const [recipe, ways] of slowed) Object.assign(recipe, ways);
      stopFollowing();
      // Compiled wiring has passed over what was loaded meanwhile.
      runtime.options.wiring?.(this.#root as never);
    };
  }

  #time({ key, node }: Recipe, run: () => unknown): unknown {
    const startedAt = timeOfDay();
    const about = { type: 'build', name: keyName(key), module: node.module, startedAt } as const;
    const built = (): void => this.#timeline.add({ ...about, duration: timeOfDay() - startedAt });
    const failed = (): void =>
      this.#timeline.add({ ...about, duration: timeOfDay() - startedAt, failed: true });
    let instance: unknown;
    try {
      instance = run();
    } catch (error) {
      failed();
      throw error;
    }
    if (!node.spec.async) return (built(), instance);
    // One promise for both, as a query builder runs again for each `then`.
    const settling = Promise.resolve(instance);
    settling.then(built, failed);
    return settling;
  }
}

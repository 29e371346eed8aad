import {
  factory,
  named,
  sharedAcrossCopies,
  token,
  withOptions,
  type Definition,
  type Deps,
  type NeedsOf,
  type Token,
  type ValuesOf,
} from '../../core';

/** When and how a start-up task runs. */
export interface StartupTaskOptions {
  /** The names of the tasks that must finish first. */
  readonly after?: readonly string[];
  /** Its time limit, in place of the one given to `runStartupTasks`. */
  readonly timeoutMs?: number;
  /** Lets start-up go on if it fails, the tasks after it included. */
  readonly optional?: boolean;
}

/** A task with its dependencies in hand. */
export interface Task extends StartupTaskOptions {
  readonly name: string;
  run(signal: AbortSignal): unknown;
}

/** The key that tasks are collected by. It is the same in every copy of quoin, or some would not run. */
export function taskKey(): Token<Task> {
  return sharedAcrossCopies('startup-task', () => token('StartupTask').of<Task>());
}

/**
 * Defines work to do once at start-up, which `runApp` or {@link runStartupTasks} runs. `run` gets its `deps`,
 * then a signal that aborts when its time is up.
 *
 * @example
 * ```ts
 * import { defineModule, single, startupTask } from 'quoin';
 *
 * class Cache {
 *   async warm(signal: AbortSignal) {}
 * }
 *
 * const caching = defineModule('caching', [
 *   single(Cache),
 *   startupTask('warm cache', [Cache], (cache, signal) => cache.warm(signal), { optional: true }),
 * ]);
 * ```
 */
export function startupTask<const D extends Deps>(
  name: string,
  deps: D,
  run: (...args: [...ValuesOf<D>, AbortSignal]) => unknown,
  options: StartupTaskOptions = {},
): Definition<unknown, never, NeedsOf<D>, 'anywhere'> {
  const create = (...values: ValuesOf<D>): Task => ({
    ...options,
    name,
    run: (signal) => run(...values, signal),
  });
  return withOptions(factory(named(taskKey(), name), deps, create), { internal: true });
}

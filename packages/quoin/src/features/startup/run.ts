import {
  createAbortController,
  messageOf,
  onChange,
  QuoinError,
  type Closable,
  type Resolver,
} from '../../core';
import { holdFor } from './hold';
import { limited } from './limited';
import { onAbort } from './on-abort';
import { inOrder } from './order';
import { asStep } from './steps';
import { taskKey, type Task } from './task';

/** How far start-up has got, for a splash screen. */
export interface StartupProgress {
  /** How many tasks there are. */
  readonly total: number;
  /** How many tasks have ended, optional ones that failed included. */
  readonly done: number;
  /** The names of the tasks under way. */
  readonly running: readonly string[];
}

/** What `runStartupTasks` takes. */
export interface StartupOptions {
  /** The time limit of each task that has none of its own. By default there is none. */
  readonly timeoutMs?: number;
  /** Called as each task begins and ends. */
  readonly onProgress?: (progress: StartupProgress) => void;
}

const lateness = (what: string, timeoutMs: number | undefined) => (): QuoinError =>
  new QuoinError(
    'TASK_TIMED_OUT',
    `${what} took longer than ${timeoutMs} ms. Raise timeoutMs, or find what it waits for.`,
  );

async function attempt(resolver: Resolver, task: Task, signal: AbortSignal): Promise<void> {
  try {
    await asStep(resolver, 'task', task.name, () => task.run(signal));
  } catch (cause) {
    throw new QuoinError('TASK_FAILED', `Start-up task "${task.name}" failed: ${messageOf(cause)}`, {
      cause,
    });
  }
}

/**
 * Runs every `startupTask` that a container or scope can see. They run concurrently, unless `after` orders
 * them. If a required task fails, the rest are aborted and this rejects.
 */
export function runStartupTasks(
  resolver: Resolver,
  options: StartupOptions = {},
): Promise<{
  /** The errors of the optional tasks that failed. */
  readonly failures: readonly QuoinError[];
}> {
  return runTasks(resolver, options, (resolver as Partial<Closable>).signal);
}

/** The same, until `closing` aborts. `onBegin` is told of each task's own work, which may outlast its abort. */
export async function runTasks(
  resolver: Resolver,
  { timeoutMs, onProgress }: StartupOptions,
  closing: AbortSignal | undefined,
  onBegin?: (what: string, work: Promise<void>) => void,
): Promise<{ readonly failures: readonly QuoinError[] }> {
  const stop = createAbortController();
  const onClosing = (): void => {
    const reason = closing?.reason as Partial<QuoinError> | undefined;
    stop.abort(
      reason?.code === 'START_TIMED_OUT'
        ? reason
        : new QuoinError('CLOSED', 'Start-up was ended by close().'),
    );
  };
  const stopListening = onAbort(closing, onClosing);
  // Every task has its dependencies from the first, so a change must leave them open for those yet to begin too.
  let end = (): void => undefined;
  const over = new Promise<void>((resolve) => (end = resolve));
  const stopHolding = onChange(resolver, () => void holdFor(resolver, over));
  const begun: Promise<unknown>[] = [];
  try {
    const collect = (): Promise<Task[]> => resolver.getAllAsync(taskKey());
    const tasks = inOrder(
      await limited(
        lateness('Building what the start-up tasks need', timeoutMs),
        timeoutMs,
        stop.signal,
        collect,
      ),
      'Start-up task',
    );
    const failures: QuoinError[] = [];
    const running = new Set<string>();
    const ended = new Map<string, Promise<void>>();
    let done = 0;
    const report = (): void => onProgress?.({ total: tasks.length, done, running: Array.from(running) });

    const run = async (task: Task): Promise<void> => {
      await Promise.all((task.after ?? []).map((name) => ended.get(name)));
      if (stop.signal.aborted) throw stop.signal.reason;
      running.add(task.name);
      report();
      const what = `Start-up task "${task.name}"`;
      const limit = task.timeoutMs ?? timeoutMs;
      const begin = (signal: AbortSignal): Promise<void> => {
        const work = attempt(resolver, task, signal);
        onBegin?.(`start-up task "${task.name}"`, work);
        begun.push(work.catch(() => undefined));
        return work;
      };
      await limited(lateness(what, limit), limit, stop.signal, begin).catch((error: QuoinError) => {
        if (!task.optional || stop.signal.aborted) throw error;
        failures.push(error);
      });
      running.delete(task.name);
      done++;
      report();
    };
    for (const task of tasks) ended.set(task.name, run(task));
    await Promise.all(Array.from(ended.values()));
    return { failures };
  } catch (error) {
    stop.abort(error);
    throw error;
  } finally {
    stopListening();
    void Promise.all(begun).then(stopHolding).then(end);
  }
}

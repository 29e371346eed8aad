import { createAbortController, messageOf, QuoinError, type Closable, type Resolver } from '../../core';
import { inOrder } from './order';
import { taskKey, type Task } from './task';

/** How far start-up has got, for a splash screen. */
export interface StartupProgress {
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

/** `setTimeout` treats a longer delay as none at all. */
const LONGEST_MS = 2_147_483_647;

/** Runs `work` until it ends, its time is up or `stop` is aborted. It is not waited for after that. */
function limited<T>(
  what: string,
  timeoutMs: number | undefined,
  stop: AbortSignal,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const controller = createAbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let onStop: () => void;
  return new Promise<T>((resolve, reject) => {
    const abort = (reason: unknown): void => {
      reject(reason);
      controller.abort(reason);
    };
    if (timeoutMs !== undefined && timeoutMs <= LONGEST_MS) {
      const message = `${what} took longer than ${timeoutMs} ms. Raise timeoutMs, or find what it waits for.`;
      timer = setTimeout(() => abort(new QuoinError('TASK_TIMED_OUT', message)), timeoutMs);
    }
    onStop = () => abort(stop.reason);
    stop.addEventListener('abort', onStop);
    work(controller.signal).then(resolve, reject);
  }).finally(() => {
    if (timer !== undefined) clearTimeout(timer);
    stop.removeEventListener('abort', onStop);
  });
}

async function attempt(task: Task, signal: AbortSignal): Promise<void> {
  try {
    await task.run(signal);
  } catch (cause) {
    throw new QuoinError('TASK_FAILED', `Start-up task "${task.name}" failed: ${messageOf(cause)}`, {
      cause,
    });
  }
}

/**
 * Runs every `startupTask` that a container or scope can see: in the order of their `after`, and otherwise
 * side by side. The first failure of a required task aborts the rest and rejects; optional ones' are returned.
 */
export async function runStartupTasks(
  resolver: Resolver,
  { timeoutMs, onProgress }: StartupOptions = {},
): Promise<{ readonly failures: readonly QuoinError[] }> {
  const stop = createAbortController();
  const closing = (resolver as Partial<Closable>).signal;
  const onClosing = (): void => stop.abort(new QuoinError('CLOSED', 'Start-up was ended by close().'));
  closing?.addEventListener('abort', onClosing);
  try {
    const collect = (): Promise<Task[]> => resolver.getAllAsync(taskKey());
    const tasks = inOrder(
      await limited('Building what the start-up tasks need', timeoutMs, stop.signal, collect),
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
      await limited(what, task.timeoutMs ?? timeoutMs, stop.signal, (signal) => attempt(task, signal)).catch(
        (error: QuoinError) => {
          if (!task.optional || stop.signal.aborted) throw error;
          failures.push(error);
        },
      );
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
    closing?.removeEventListener('abort', onClosing);
  }
}

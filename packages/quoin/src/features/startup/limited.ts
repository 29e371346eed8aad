import { createAbortController, LONGEST_MS } from '../../core';
import { onAbort } from './on-abort';

/** Runs `work` until it ends, its time is up or `stop` is aborted. It is not waited for after that. */
export function limited<T>(
  late: () => Error,
  timeoutMs: number | undefined,
  stop: AbortSignal | undefined,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const controller = createAbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let stopListening: () => void;
  return new Promise<T>((resolve, reject) => {
    const abort = (reason: unknown): void => {
      reject(reason);
      controller.abort(reason);
    };
    if (timeoutMs !== undefined && timeoutMs <= LONGEST_MS)
      timer = setTimeout(() => abort(late()), timeoutMs);
    stopListening = onAbort(stop, () => abort(stop?.reason));
    work(controller.signal).then(resolve, reject);
  }).finally(() => {
    if (timer !== undefined) clearTimeout(timer);
    stopListening();
  });
}

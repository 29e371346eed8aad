import { sharedAcrossCopies } from '../../core';

/**
 * Calls `listener` when `signal` aborts, until the returned function is called. All who wait for one signal
 * share one event listener, since Node warns of a leak at the eleventh.
 */
export function onAbort(signal: AbortSignal | undefined, listener: () => void): () => void {
  if (!signal) return () => undefined;
  const bySignal = sharedAcrossCopies('abort-listeners', () => new WeakMap<object, Set<() => void>>());
  const listeners = bySignal.get(signal) ?? new Set();
  if (!bySignal.has(signal)) {
    bySignal.set(signal, listeners);
    signal.addEventListener('abort', callEach(listeners));
  }
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

// Apart from `onAbort`, or the signal would keep its first listener for good.
const callEach = (listeners: Set<() => void>) => (): void => listeners.forEach((listener) => listener());

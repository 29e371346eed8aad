/** An `AbortController`, or where there is none to be had, the part of one that work relies on. */
export function createAbortController(): AbortController {
  try {
    return new AbortController();
  } catch {
    // Bare Hermes has none, and workerd makes none outside a request.
  }
  const listeners = new Set<() => void>();
  const signal = {
    aborted: false,
    reason: undefined as unknown,
    addEventListener: (_type: string, listener: () => void): unknown => listeners.add(listener),
    removeEventListener: (_type: string, listener: () => void): unknown => listeners.delete(listener),
    throwIfAborted(): void {
      if (signal.aborted) throw signal.reason;
    },
  };
  return {
    signal: signal as unknown as AbortSignal,
    abort(reason: unknown = new Error('The work was aborted.')): void {
      if (signal.aborted) return;
      signal.aborted = true;
      signal.reason = reason;
      listeners.forEach((listener) => listener());
    },
  };
}

import { sharedAcrossCopies } from '../shared';
import { outsideRequests } from './context';

/** Whether this is `next dev`, where each edit runs the application's modules again. */
export const isDevelopment = (): boolean => process.env.NODE_ENV === 'development';

/** For each copy of the application that is running under `next dev`, how to close it. */
const running = (): Set<() => void> => sharedAcrossCopies('next.running', () => new Set());

/**
 * Opens something when it is first asked for, and again after a failure.
 *
 * Under `next dev` nothing tells a module that an edit has replaced it. So each new copy closes all the others,
 * and one that turns out to be still in use opens again.
 */
export function openOnDemand<T>(open: () => Promise<T>, close: (opened: T) => unknown): () => Promise<T> {
  let current: Promise<T> | undefined;
  let isNew = true;

  const retire = (): void => {
    running().delete(retire);
    current?.then(close, () => undefined).catch(console.error);
    current = undefined;
  };

  const begin = (): Promise<T> => {
    if (isDevelopment()) {
      if (isNew) for (const retireOther of running()) retireOther();
      running().add(retire);
    }
    isNew = false;
    const opening = open();
    opening.catch(() => current === opening && (current = undefined));
    return opening;
  };

  return () => (current ??= outsideRequests(begin));
}

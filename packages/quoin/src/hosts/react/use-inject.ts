import { useCallback, useEffect, useRef, useSyncExternalStore } from 'react';
import type { Key, QuoinError, Resolver, ValueOf } from '../../index';
import { changesOf } from '../ui/changes';
import { useHost, type Host } from './host';
import { sameInputs, type Inputs } from '../ui/inputs';

/** Follows the changes of the graph: those that affect `key`, or all. They are in no HTML, so a hydration may read them. */
function useChanges(resolver: Resolver, key?: Key): number {
  const { revision, versionOf } = changesOf(resolver);
  const subscribe = useCallback((notify: () => void) => revision.subscribe(notify), [revision]);
  const read = (): number => (key ? versionOf(key) : revision.state);
  return useSyncExternalStore(subscribe, read, read);
}

/** Looks something up once, and again when the inputs or the scope change, or a change of the graph affects the key. */
function useLookUp<T>(
  host: Host,
  key: Key,
  args: readonly unknown[],
  lookUp: (inputs: Inputs) => T,
): [T, Inputs] {
  const inputs = { refs: [host.resolver, useChanges(host.resolver, key), key], data: args };
  const kept = useRef<[T, Inputs]>(undefined);
  if (!kept.current || !sameInputs(kept.current[1], inputs)) {
    if (args.length > 0) host.willAsk?.(key, args);
    kept.current = [lookUp(inputs), inputs];
  }
  return kept.current;
}

/**
 * Returns the nearest scope, or the container if there is none. The component renders again after any change
 * of the graph.
 */
export function useResolver(): Resolver {
  const { resolver } = useHost('useResolver');
  useChanges(resolver);
  return resolver;
}

/**
 * Returns the key's instance from the nearest scope. A factory's instance is kept from one render to the
 * next.
 */
export function useInject<K extends Key>(key: K, ...args: unknown[]): ValueOf<K> {
  const host = useHost('useInject');
  return useLookUp(host, key, args, () => host.resolver.get<never, K>(key, ...args))[0];
}

/**
 * Returns the instance of every definition that has the key or is bound to it. The array is kept from one
 * render to the next.
 */
export function useInjectAll<K extends Key>(key: K): readonly ValueOf<K>[] {
  const host = useHost('useInjectAll');
  return useLookUp(host, key, [], () => host.resolver.getAll(key))[0];
}

function getOrSuspend({ resolver, requests, waitFor }: Host, key: Key, inputs: Inputs): unknown {
  const args = inputs.data ?? [];
  let request = requests.find(inputs);
  if (!request) {
    try {
      // What has settled already must not flash a fallback.
      return resolver.get(key, ...args);
    } catch (error) {
      if ((error as QuoinError).code !== 'NOT_SETTLED') throw error;
    }
    request = requests.add(inputs, resolver.getAsync(key, ...args));
  }
  if (!request.outcome) waitFor(request.settled);
  return requests.read(request);
}

/** Like `useInject`, for an async definition: it suspends while building, and a failure goes to the error boundary. */
export function useInjectAsync<K extends Key>(key: K, ...args: unknown[]): Awaited<ValueOf<K>> {
  const host = useHost('useInjectAsync');
  const [instance, inputs] = useLookUp(host, key, args, (asked) => getOrSuspend(host, key, asked));
  useEffect(() => host.requests.claim(inputs), [host, inputs]);
  return instance as Awaited<ValueOf<K>>;
}

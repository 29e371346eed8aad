import { computed, shallowRef, type ComputedRef, type MaybeRefOrGetter, type ShallowRef } from 'vue';
import type { Key, Resolver, ValueOf } from '../../index';
import { bindLookUp, getOrPromise } from '../ui/bindings';
import { reader, vue } from './framework';

/** An instance that may still be on its way. */
export interface AsyncRefs<T> {
  /** `undefined` while it is being built, or built again, and after a failure. */
  readonly instance: ComputedRef<T | undefined>;
  /** Why it could not be built. */
  readonly error: ComputedRef<unknown>;
}

/** The same, which a component under `<Suspense>` may await: that waits for the first instance, or throws its failure. */
export interface AsyncInstance<T> extends AsyncRefs<T>, PromiseLike<AsyncRefs<T>> {}

interface LookUp {
  readonly outcome: ShallowRef<{ readonly instance?: unknown; readonly error?: unknown }>;
  readonly found: unknown;
}

function lookUp(resolver: Resolver, key: Key, args: readonly unknown[]): LookUp {
  const found = getOrPromise(resolver, key, args);
  const outcome: LookUp['outcome'] = shallowRef({});
  const show = (instance: unknown): unknown => (outcome.value = { instance });
  if (found instanceof Promise) found.then(show, (error: unknown) => (outcome.value = { error }));
  else show(found);
  return { outcome, found };
}

/** Like `useInject`, for an async definition. */
export function useInjectAsync<K extends Key>(
  key: K,
  args: MaybeRefOrGetter<readonly unknown[]> = [],
): AsyncInstance<Awaited<ValueOf<K>>> {
  const read = bindLookUp(vue, key, reader(args), lookUp);
  const refs = {
    instance: computed(() => read().outcome.value.instance as Awaited<ValueOf<K>>),
    error: computed(() => read().outcome.value.error),
  };
  const first = async (): Promise<typeof refs> => (await read().found, refs);
  return { ...refs, then: (onReady, onFailed) => first().then(onReady, onFailed) };
}

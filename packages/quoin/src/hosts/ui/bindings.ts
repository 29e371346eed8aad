// The whole of a host for a framework in which a component's set-up runs once, and values track who reads them.
import type { ObservableState } from '../../features/view-model';
import { QuoinError, type Key, type Resolver, type ScopeKind } from '../../index';
import { changesOf } from './changes';
import { shallowEqual } from '../shared';
import { follow, keep, type Framework, type Read } from './follow';
import { inputsOfSupply, openOwner, openScope, type Pairs, type Place } from './place';
import {
  holdViewModel,
  inputsOfViewModel,
  type ClassOf,
  type EffectSource,
  type Startable,
  type UseViewModelOptions,
} from './view-models';

const noProvider = (problem: string): QuoinError => new QuoinError('NO_PROVIDER', problem);

function placeIn(framework: Framework): Read<Place> {
  const place = framework.place();
  if (place) return place;
  throw noProvider('No container was found. Call provideContainer(app) in a component above this one.');
}

/** The place at the top of a tree. */
export function rootPlace(resolver: Resolver): Place {
  if (typeof resolver?.get !== 'function') throw noProvider('Quoin needs a container or a scope.');
  return { resolver };
}

export function bindContainer(framework: Framework, container: Read<Resolver>): void {
  const inputs = () => ({ refs: [container()] });
  framework.provide(keep(framework, inputs, () => ({ value: rootPlace(container()), close: Object })));
}

export function bindScope(framework: Framework, kind: ScopeKind, supply: Read<Pairs>): void {
  const above = placeIn(framework);
  const scope = keep(
    framework,
    () => {
      const { refs, data } = inputsOfSupply(supply());
      return { refs: [above().resolver, ...refs], data };
    },
    () => openScope(above().resolver, kind, supply()),
  );
  framework.provide(() => ({ ...above(), resolver: scope() }));
}

export function bindOwner(framework: Framework, id: Read<string | number | undefined>): void {
  const above = placeIn(framework);
  const inputs = () => ({ refs: [above().resolver, above().ownerIds, id()] });
  const owner = keep(framework, inputs, () => openOwner(above(), id()));
  framework.provide(() => ({ ...above(), ...owner() }));
}

/** The nearest resolver. Whoever reads it runs again after any change of the graph. */
export function bindResolver(framework: Framework): Read<Resolver> {
  const place = placeIn(framework);
  const revision = follow(framework, () => changesOf(place().resolver).revision);
  return () => (revision(), place().resolver);
}

/** Looks `key` up now, and again when the arguments or the scope change, or a change of the graph affects it. */
export function bindLookUp<T>(
  framework: Framework,
  key: Key,
  args: Read<readonly unknown[]>,
  lookUp: (resolver: Resolver, key: Key, args: readonly unknown[]) => T,
): Read<T> {
  const resolver = bindResolver(framework);
  const inputs = () => ({ refs: [resolver(), changesOf(resolver()).versionOf(key)], data: args() });
  return keep(framework, inputs, () => ({ value: lookUp(resolver(), key, args()), close: Object }));
}

export const get = (resolver: Resolver, key: Key, args: readonly unknown[]): unknown =>
  resolver.get(key, ...args);

export const getAll = (resolver: Resolver, key: Key): unknown[] => resolver.getAll(key);

/** The instance if it has settled, so that no placeholder flashes; and otherwise a promise of it. */
export function getOrPromise(resolver: Resolver, key: Key, args: readonly unknown[]): unknown {
  try {
    return get(resolver, key, args);
  } catch (error) {
    if ((error as QuoinError).code !== 'NOT_SETTLED') throw error;
  }
  const promise = resolver.getAsync(key, ...args);
  // The component may have gone by the time that it fails.
  promise.catch(Object);
  return promise;
}

export function bindViewModel<Model extends Startable>(
  framework: Framework,
  Class: ClassOf<Model>,
  options: Read<UseViewModelOptions>,
): Read<Model> {
  const place = placeIn(framework);
  const held = keep(
    framework,
    () => inputsOfViewModel(place(), Class, options()),
    () => {
      if (!options().shared || place().owner) return holdViewModel(place(), Class, options());
      throw noProvider(`${Class.name} is shared, but has no owner. Call provideViewModelOwner() above it.`);
    },
  );
  const followed = follow(framework, held);
  const model = (): Model => framework.untrack(followed().model);
  framework.watch(model, (current) => current?.start());
  return model;
}

/** The state, or a slice of it. Whoever reads a slice runs again only when that slice changes. */
export function bindState<State>(
  framework: Framework,
  source: Read<ObservableState<State>>,
  select?: (state: State) => unknown,
  isEqual: (previous: never, next: never) => boolean = select ? shallowEqual : Object.is,
): Read<unknown> {
  let last: { readonly slice: unknown } | undefined;
  const sliceOf = ({ state }: ObservableState<State>): object => {
    const slice = select ? select(state) : state;
    return last && isEqual(last.slice as never, slice as never) ? last : { slice };
  };
  const followed = follow(framework, source, (changed) => sliceOf(changed) !== last);
  return () => (last = sliceOf(followed()) as { slice: unknown }).slice;
}

/** Handles effects while `source` gives a view model. Meanwhile they wait in it. */
export function bindEffects<Effect>(
  framework: Framework,
  source: Read<EffectSource<Effect> | undefined>,
  handle: (effect: Effect) => void,
): void {
  let stop: (() => void) | undefined;
  framework.watch(source, (model) => {
    stop?.();
    stop = model?.onEffect(handle);
  });
  framework.onEnd(() => stop?.());
}

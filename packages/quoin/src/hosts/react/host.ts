import { createContext, useContext, useSyncExternalStore, type Context } from 'react';
import { QuoinError, type Key, type Resolver } from '../../index';
import { sharedAcrossCopies } from '../realm';
import { StateHolder, type ViewModelStore } from '../../features/view-model';
import { Requests } from './requests';

/** What the providers hand to the hooks. Other copies of quoin read it too, so it only ever gains members. */
export interface Host {
  readonly resolver: Resolver;
  readonly requests: Requests;
  /** Counts the loads and unloads of modules, after which consumers resolve again. */
  readonly revision: StateHolder<number>;
  readonly owner?: ViewModelStore;
  /** The `id`s of the owners above, outermost first, under which view models save their state. */
  readonly ownerIds?: readonly (string | number)[];
  /** What the providers above looked like when they first rendered. */
  readonly likeness?: string | undefined;
  /** Tells the providers above of a look-up with arguments. It suspends if one of them must open another scope. */
  willAsk?(key: Key, args: readonly unknown[]): void;
  /** Tells the providers above that a render is waiting, so that they stay open for it. */
  waitFor(settled: Promise<unknown>): void;
}

export function rootHost(resolver: Resolver): Host {
  return { resolver, requests: new Requests(), revision: new StateHolder(0), waitFor: () => undefined };
}

/** One context for every copy of quoin, and one for each copy of React, which cannot share them. */
export function hostContext(): Context<Host | undefined> {
  const contexts = sharedAcrossCopies(
    'react.contexts',
    () => new WeakMap<object, Context<Host | undefined>>(),
  );
  const context = contexts.get(createContext) ?? createContext<Host | undefined>(undefined);
  contexts.set(createContext, context);
  return context;
}

export function useHost(user: string): Host {
  const host = useContext(hostContext());
  if (host) return host;
  throw new QuoinError(
    'NO_PROVIDER',
    `${user} found no container. Add <ContainerProvider container={app}> above this component, or <PreviewProvider modules={[...]}> in a test or a story.`,
  );
}

/** Subscribes to a store that tells of no changes. */
export const never = (): (() => void) => () => undefined;

/** Whether this render makes HTML on a server, hydrates that HTML, or is an ordinary one. */
export function usePhase(): 'server' | 'hydration' | 'client' {
  return useSyncExternalStore(
    never,
    () => 'client',
    () => (typeof document === 'undefined' ? 'server' : 'hydration'),
  );
}

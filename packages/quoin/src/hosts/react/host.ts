import { createContext, useContext, useSyncExternalStore, type Context } from 'react';
import { QuoinError, type Key, type Resolver } from '../../index';
import { sharedAcrossCopies } from '../shared';
import type { StateHolder } from '../../features/view-model';
import { changesOf } from '../ui/changes';
import type { Place } from '../ui/place';
import { Requests } from './requests';

/** What the providers hand to the hooks. Other copies of quoin read it too, so it only ever gains members. */
export interface Host extends Place {
  readonly requests: Requests;
  /** Counts the changes of the graph, for the hooks of older copies. */
  readonly revision: StateHolder<number>;
  /** What the providers above looked like when they first rendered. */
  readonly likeness?: string | undefined;
  /** Tells the providers above of a look-up with arguments. It suspends if one of them must open another scope. */
  willAsk?(key: Key, args: readonly unknown[]): void;
  /** Tells the providers above that a render is waiting, so that they stay open for it. */
  waitFor(settled: Promise<unknown>): void;
}

export function rootHost(resolver: Resolver): Host {
  const { revision } = changesOf(resolver);
  return { resolver, requests: new Requests(), revision, waitFor: () => undefined };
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

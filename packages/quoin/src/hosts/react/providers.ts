import { createElement, type ReactElement, type ReactNode } from 'react';
import { QuoinError, type Key, type Resolver, type ScopeKind } from '../../index';
import { inputsOfSupply, openOwner, openScope, type Opened, type Pairs, type Supply } from '../ui/place';
import { hostContext, rootHost, useHost, usePhase, type Host } from './host';
import { Requests } from './requests';
import { ServerRender } from './server-render';
import { useMountedEffect } from './use-lease';
import { useSubtree } from './use-subtree';
import { closeWaitingUnder, endAttempt } from './waiting-room';

/** A resolver's host on the client, and how many mounted providers offer it. */
interface Offer {
  readonly host: Host;
  providers: number;
}

/** Kept outside React, so that a look-up outlives a first render that suspends above the provider. */
const offers = /* @__PURE__ */ new WeakMap<Resolver, Offer>();

function offerOf(resolver: Resolver): Offer {
  const offer = offers.get(resolver) ?? { host: rootHost(resolver), providers: 0 };
  offers.set(resolver, offer);
  return offer;
}

function mount(offer: Offer): () => void {
  offer.providers++;
  return () => {
    offer.providers--;
    void Promise.resolve().then(() => offer.providers === 0 && closeWaitingUnder(offer.host));
  };
}

/**
 * Makes a container, or a scope, available to the hooks below it. Closing it remains your job.
 *
 * @example
 * ```tsx
 * import { defineModule, single } from 'quoin';
 * import { createContainer } from 'quoin/mini';
 * import { ContainerProvider, useInject } from 'quoin/react';
 *
 * class Shop {
 *   name = 'Books';
 * }
 * const container = createContainer({ modules: [defineModule('shop', [single(Shop)])] });
 *
 * const Title = () => <h1>{useInject(Shop).name}</h1>;
 *
 * export const App = () => (
 *   <ContainerProvider container={container}>
 *     <Title />
 *   </ContainerProvider>
 * );
 * ```
 */
export function ContainerProvider({
  container,
  children,
}: {
  /** The container or scope. */
  container: Resolver;
  /** The components that may use it. */
  children?: ReactNode;
}): ReactElement | null {
  if (typeof container?.get !== 'function') {
    throw new QuoinError('NO_PROVIDER', '<ContainerProvider> needs container={...}: a container or a scope.');
  }
  // Server renders overlap, and must not see each other's look-ups.
  const offer = usePhase() === 'server' ? undefined : offerOf(container);
  useMountedEffect(() => offer && mount(offer), [offer]);
  useMountedEffect(endAttempt);

  const provided = createElement(
    hostContext().Provider,
    { value: offer?.host ?? rootHost(container) },
    children,
  );
  return offer ? provided : createElement(ServerRender.Provider, { value: new Map() }, provided);
}

/** Opens a scope for as long as its subtree is mounted, under the nearest scope that can be its parent. */
export function ScopeProvider<const Keys extends readonly Key[] = []>({
  kind,
  supply,
  children,
}: {
  /** The kind of scope to open. */
  kind: ScopeKind;
  /**
   * Pairs each supplied key with its value. When a value changes, the scope is replaced, and the hooks below
   * look up their keys again.
   */
  supply?: Supply<Keys>;
  /** The components that may use the scope. */
  children?: ReactNode;
}): ReactElement | null {
  const parent = useHost('<ScopeProvider>');
  const pairs = (supply ?? []) as Pairs;
  const inputs = inputsOfSupply(pairs);
  const open = (): Opened<Partial<Host>> => {
    const { value: resolver, close } = openScope(parent.resolver, kind, pairs);
    return { value: { resolver, requests: new Requests() }, close };
  };
  return useSubtree(parent, { sort: Object(kind) as object, inputs, open }, children);
}

/** Owns the view models that its subtree asks for with `shared: true`, and clears them when it unmounts. */
export function ViewModelOwner({
  id,
  children,
}: {
  /**
   * Keeps the saved state of the view models below apart from that under any other id. A route's key is a
   * good id.
   */
  id?: string | number | undefined;
  /** The components that share its view models. */
  children?: ReactNode;
}): ReactElement | null {
  const parent = useHost('<ViewModelOwner>');
  const open = (): Opened<Partial<Host>> => openOwner(parent, id);
  return useSubtree(parent, { sort: ViewModelOwner, inputs: { refs: [], data: [id] }, open }, children);
}

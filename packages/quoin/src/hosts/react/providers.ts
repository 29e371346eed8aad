import { createElement, type ReactElement, type ReactNode } from 'react';
import { QuoinError, type Key, type Resolver, type Scope, type ScopeKind, type ValueOf } from '../../index';
import { ViewModelStore } from '../../features/view-model';
import { hostContext, rootHost, useHost, usePhase, type Host } from './host';
import type { Opened } from './lease';
import { Requests } from './requests';
import { ServerRender } from './server-render';
import { useMountedEffect } from './use-lease';
import { useSubtree } from './use-subtree';
import { closeWaitingUnder, endAttempt } from './waiting-room';

/** TypeScript has its own only from 5.4 on. */
type NoInfer<T> = [T][T extends unknown ? 0 : never];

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

/** Makes a container, or a scope, available to the hooks below it. Closing it remains your job. */
export function ContainerProvider({
  container,
  children,
}: {
  container: Resolver;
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

/** The nearest of a scope and its ancestors on which `kind` can be opened. */
function parentFor(kind: ScopeKind, from: Partial<Scope> | undefined): Resolver | undefined {
  return !from || from.kind === kind?.parent ? (from as Resolver) : parentFor(kind, from.parent);
}

/**
 * Opens a scope for as long as its subtree lives, under the nearest scope that can be its parent. `supply` pairs
 * each supplied key with its value; when a value changes, the scope is replaced and every consumer resolves again.
 */
export function ScopeProvider<const Keys extends readonly Key[] = []>({
  kind,
  supply,
  children,
}: {
  kind: ScopeKind;
  supply?: { readonly [I in keyof Keys]: readonly [Keys[I], NoInfer<ValueOf<Keys[I]>>] };
  children?: ReactNode;
}): ReactElement | null {
  const parent = useHost('<ScopeProvider>');
  const pairs = (supply ?? []) as readonly (readonly [Key, unknown])[];
  const inputs = { refs: pairs.map(([key]) => key), data: pairs.map(([, value]) => value) };
  const open = (): Opened<Partial<Host>> => {
    // With no fit parent, the container's own error says which is needed.
    const scope = (parentFor(kind, parent.resolver) ?? parent.resolver).createScope(kind);
    try {
      for (const [key, value] of pairs) scope.supply(key, value);
    } catch (error) {
      void scope.close();
      throw error;
    }
    return { value: { resolver: scope, requests: new Requests() }, close: () => scope.close() };
  };
  return useSubtree(parent, { sort: Object(kind) as object, inputs, open }, children);
}

/**
 * Owns the view models that its subtree asks for with `shared: true`, and clears them when it goes. With an `id`,
 * such as a route's key, every view model below it has saved state apart from those under another.
 */
export function ViewModelOwner({
  id,
  children,
}: {
  id?: string | number | undefined;
  children?: ReactNode;
}): ReactElement | null {
  const parent = useHost('<ViewModelOwner>');
  const open = (): Opened<Partial<Host>> => {
    const ownerIds = id === undefined ? parent.ownerIds : [...(parent.ownerIds ?? []), id];
    const owner = new ViewModelStore(parent.resolver, { id: ownerIds });
    return { value: { owner, ownerIds }, close: () => owner.clear() };
  };
  return useSubtree(parent, { sort: ViewModelOwner, inputs: { refs: [], data: [id] }, open }, children);
}

import { createElement, type ReactElement, type ReactNode } from 'react';
import { QuoinError, type Key, type Resolver, type ScopeKind, type ValueOf } from '../../index';
import { ViewModelStore } from '../../features/view-model';
import { hostContext, rootHost, useHost, usePhase, type Host } from './host';
import { Requests } from './requests';
import { useSubtree } from './use-subtree';

function provide(host: Host | undefined, children: ReactNode): ReactElement | null {
  return host ? createElement(hostContext().Provider, { value: host }, children) : null;
}

/** Kept outside React, so that a look-up outlives a first render that suspends above the provider. */
const clientHosts = /* @__PURE__ */ new WeakMap<Resolver, Host>();

/** Makes a container, or a scope, available to the hooks below it. Closing it remains your job. */
export function ContainerProvider({
  container,
  children,
}: {
  container: Resolver;
  children?: ReactNode;
}): ReactElement | null {
  const phase = usePhase();
  if (typeof container?.get !== 'function') {
    throw new QuoinError('NO_PROVIDER', '<ContainerProvider> needs container={...}: a container or a scope.');
  }
  // Server renders overlap, and must not see each other's look-ups.
  if (phase === 'server') return provide(rootHost(container), children);
  const host = clientHosts.get(container) ?? rootHost(container);
  clientHosts.set(container, host);
  return provide(host, children);
}

/**
 * Opens a scope for as long as its subtree lives. `supply` pairs each supplied key with its value;
 * when a value changes, the scope is replaced and every consumer resolves again.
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
  const inputs = { refs: [kind, ...pairs.map(([key]) => key)], data: pairs.map(([, value]) => value) };
  const host = useSubtree(parent, inputs, () => {
    const scope = parent.resolver.createScope(kind);
    try {
      for (const [key, value] of pairs) scope.supply(key, value);
    } catch (error) {
      void scope.close();
      throw error;
    }
    return { value: { resolver: scope, requests: new Requests() }, close: () => scope.close() };
  });
  return provide(host, children);
}

/** Owns the view models that its subtree asks for with `shared: true`, and clears them when it goes. */
export function ViewModelOwner({ children }: { children?: ReactNode }): ReactElement | null {
  const parent = useHost('<ViewModelOwner>');
  const host = useSubtree(parent, { refs: [] }, () => {
    const owner = new ViewModelStore(parent.resolver);
    return { value: { owner }, close: () => owner.clear() };
  });
  return provide(host, children);
}

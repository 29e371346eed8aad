import { useEffect, useId, useLayoutEffect, useRef, useState } from 'react';
import { usePhase, type Host } from './host';
import type { Inputs } from './inputs';
import { GRACE_MS, type Lease, type Opened } from './lease';
import { leaseFor, useRetained, type Leases } from './use-lease';

/** A server never commits, and a streamed render may be slow. Closing the request's scope ends it sooner. */
const SERVER_GRACE_MS = 60_000;

/** By `useId`, the leases of providers whose child suspended while hydrating, for the retry to take up. */
const hydrating = /* @__PURE__ */ new Map<string, Leases<Host>>();

/**
 * Opens what a provider holds for its children, or gives `undefined` while they must wait.
 *
 * If a child suspends before the provider has ever committed, React discards the provider's state, and
 * each retry would open another scope and suspend again, for ever. So on the client the provider commits
 * empty, and renders its children straight after, before the screen is painted.
 */
export function useSubtree(
  parent: Host,
  inputs: Inputs,
  open: () => Opened<Partial<Host>>,
): Host | undefined {
  const phase = usePhase();
  const id = useId();
  const committed = useRef(false);
  const [mounted, setMounted] = useState(phase !== 'client');
  const [leases] = useState<Leases<Host>>(() => (phase === 'hydration' && hydrating.get(id)) || []);

  const openHost = (lease: Lease<Host>): Opened<Host> => {
    const opened = open();
    const waitFor = (settled: Promise<unknown>): void => {
      if (phase === 'hydration' && !committed.current) hydrating.set(id, leases);
      lease.waitFor(settled);
      parent.waitFor(settled);
    };
    return { value: { ...parent, ...opened.value, waitFor }, close: opened.close };
  };
  const graceMs = phase === 'server' ? SERVER_GRACE_MS : GRACE_MS;
  const lease = mounted
    ? leaseFor(leases, { ...inputs, refs: [parent, ...inputs.refs] }, openHost, graceMs)
    : undefined;
  useRetained(lease);

  // React 18 warns of a layout effect on a server, where neither kind runs.
  const useCommitEffect = phase === 'server' ? useEffect : useLayoutEffect;
  useCommitEffect(() => {
    committed.current = true;
    hydrating.delete(id);
    setMounted(true);
  }, [id]);
  return lease?.value;
}

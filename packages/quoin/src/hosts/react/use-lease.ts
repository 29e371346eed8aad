import * as React from 'react';
import { never, usePhase } from './host';
import { sameInputs, type Inputs } from '../ui/inputs';
import type { Opened } from '../ui/place';
import { Lease, PATIENCE_MS } from './lease';
import { closeAfter, ServerRender } from './server-render';
import { endAttempt, enter, leftFor, type Claim } from './waiting-room';

// <Activity> unmounts a hidden tree's other effects but keeps its state, which must stay usable.
// Releases of React without it skip this effect's clean-up under a Suspense fallback, so they do without.
export const useMountedEffect = 'Activity' in (React as object) ? React.useInsertionEffect : React.useEffect;

/** The leases of one component: the committed one, and those of renders still under way. */
class Holder<T> {
  committed = false;
  #effects = 0;
  #held: { readonly inputs: Inputs; readonly lease: Lease<T> }[] = [];

  holds(lease: Lease<T>): boolean {
    return !lease.closed && lease.holder === this;
  }

  find(inputs: Inputs): Lease<T> | undefined {
    this.#held = this.#held.filter(({ lease }) => this.holds(lease));
    return this.#held.find((entry) => sameInputs(entry.inputs, inputs))?.lease;
  }

  add(inputs: Inputs, lease: Lease<T>): void {
    lease.holder = this;
    this.#held.push({ inputs, lease });
  }

  /** Keeps `lease` open until the returned function is called, unless another component committed with it first. */
  retain(lease: Lease<T> | undefined): () => void {
    this.committed = true;
    this.#effects++;
    const own = lease && (!lease.retained || lease.holder === this) ? lease : undefined;
    if (own) own.holder = this;
    const release = own?.retain();
    return () => {
      this.#effects--;
      release?.();
      // StrictMode and Fast Refresh replay effects at once, so a real unmount is one that outlasts this tick.
      void Promise.resolve().then(() => {
        if (this.#effects === 0 || (own && !own.retained)) this.#closeUnretained(own);
      });
    };
  }

  /** The component has gone or moved on, so the renders that it left unfinished are over too. */
  #closeUnretained(released: Lease<T> | undefined): void {
    for (const lease of [released, ...this.#held.map((entry) => entry.lease)]) {
      if (lease && this.holds(lease) && !lease.retained) void lease.close();
    }
  }
}

/** A component's `Holder`, with what it needs to know of the render under way. */
export interface Leasing<T> {
  readonly holder: Holder<T>;
  readonly phase: ReturnType<typeof usePhase>;
  readonly id: string;
  readonly server: ServerRender | undefined;
}

export function useLeasing<T>(): Leasing<T> {
  const phase = usePhase();
  const id = React.useId();
  const server = React.useContext(ServerRender);
  const [holder] = React.useState(() => (server?.get(id) as Holder<T> | undefined) ?? new Holder<T>());
  server?.set(id, holder);
  return { holder, phase, id, server };
}

/** How this component's next attempt will find its lease. Once committed, or on a server, it has its holder. */
export function claimOf<T>(
  { holder, phase, id }: Leasing<T>,
  describe: () => Omit<Claim, 'id'>,
): Claim | undefined {
  if (holder.committed || phase === 'server') return undefined;
  return { ...describe(), id: phase === 'hydration' ? id : undefined };
}

/** The lease for `inputs` that this component has, or that an earlier attempt at its first render left. */
export function existingLease<T>(
  { holder }: Leasing<T>,
  inputs: Inputs,
  claim?: Claim,
): Lease<T> | undefined {
  const kept = holder.find(inputs);
  const lease = kept ?? (claim && (leftFor(claim) as Lease<T> | undefined));
  if (!lease) return undefined;
  if (!kept) holder.add(inputs, lease);
  if (claim) enter(lease, claim);
  return lease;
}

export function newLease<T>(
  { holder, server }: Leasing<T>,
  inputs: Inputs,
  open: (lease: Lease<T>) => Opened<T>,
  claim?: Claim,
): Lease<T> {
  const lease = new Lease(open, holder, PATIENCE_MS);
  holder.add(inputs, lease);
  if (claim) enter(lease, claim);
  if (server) closeAfter(server, lease);
  return lease;
}

/** Keeps `lease` open for as long as the component is mounted with it. */
export function useRetained<T>({ holder }: Leasing<T>, lease: Lease<T> | undefined): void {
  useMountedEffect(() => holder.retain(lease), [holder, lease]);
  React.useEffect(() => holder.retain(lease), [holder, lease]);
  useMountedEffect(endAttempt);

  // A render in slices looks like several attempts, so a later component may have taken this one's lease. React
  // reads every external store again before it commits such a render, and on a change starts over, in one piece.
  const stillHeld = (): boolean => {
    if (!lease || holder.holds(lease)) return true;
    endAttempt();
    return false;
  };
  React.useSyncExternalStore(never, stillHeld, () => true);
}

/**
 * Opens something while rendering, and closes it when `inputs` change or the component goes. With `describe`,
 * it outlives a first render that React discards.
 */
export function useLease<T>(
  inputs: Inputs,
  open: () => Opened<T>,
  describe?: () => Omit<Claim, 'id'>,
): Lease<T> {
  const leasing = useLeasing<T>();
  const claim = describe && claimOf(leasing, describe);
  const lease = existingLease(leasing, inputs, claim) ?? newLease(leasing, inputs, open, claim);
  useRetained(leasing, lease);
  return lease;
}

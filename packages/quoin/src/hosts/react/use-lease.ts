import * as React from 'react';
import { sameInputs, type Inputs } from './inputs';
import { GRACE_MS, Lease, type Opened } from './lease';

/** The leases of one component: the committed one, and those of renders still under way. */
export type Leases<T> = { readonly inputs: Inputs; readonly lease: Lease<T> }[];

// <Activity> unmounts a hidden tree's other effects but keeps its state, which must stay usable.
// Releases of React without it skip this effect's clean-up under a Suspense fallback, so they do without.
const useMountedEffect = 'Activity' in (React as object) ? React.useInsertionEffect : React.useEffect;

/** The open lease for `inputs`, from an earlier render or new. */
export function leaseFor<T>(
  leases: Leases<T>,
  inputs: Inputs,
  open: (lease: Lease<T>) => Opened<T>,
  graceMs: number,
): Lease<T> {
  leases.splice(0, leases.length, ...leases.filter(({ lease }) => !lease.closed));
  const kept = leases.find((entry) => sameInputs(entry.inputs, inputs));
  if (kept) return kept.lease;
  const lease = new Lease(open, graceMs);
  leases.push({ inputs, lease });
  return lease;
}

/** Keeps `lease` open for as long as the component is mounted with it. */
export function useRetained(lease: Lease<unknown> | undefined): void {
  const [, renderAgain] = React.useReducer((count: number) => count + 1, 0);
  useMountedEffect(() => lease?.retain(), [lease]);
  React.useEffect(() => {
    // The commit came after the grace period.
    if (lease?.closed) renderAgain();
    return lease?.retain();
  }, [lease]);
}

/** Opens something while rendering, and closes it when `inputs` change or the component goes. */
export function useLease<T>(inputs: Inputs, open: () => Opened<T>): Lease<T> {
  const [leases] = React.useState<Leases<T>>([]);
  const lease = leaseFor(leases, inputs, open, GRACE_MS);
  useRetained(lease);
  return lease;
}

// React discards the state of a component that has never committed, each time that its render suspends or is
// interrupted. What such a render opened waits here, for the next attempt to take up.
import * as React from 'react';
import type { Host } from './host';
import { sameInputs, type Inputs } from '../ui/inputs';
import { later, RETRY_MS, type Lease } from './lease';

/**
 * Whether a render that is not hydrating may take up another's lease. React 18 does not always read its stores
 * again before it commits a render in slices, so there two components could commit with one lease.
 */
export const resumesAttempts: boolean = 'use' in (React as object);

/** How a component is known again without its state. */
export interface Claim {
  readonly host: Host;
  readonly inputs: Inputs;
  /** The kind of thing that it opens. */
  readonly sort: object;
  readonly likeness: string;
  /** Its `useId`, which only while hydrating is the same for every attempt. */
  readonly id: string | undefined;
}

interface Waiting extends Claim {
  readonly lease: Lease<unknown>;
  /** Whether React is about to render again, because a look-up under this lease has just settled. */
  due: boolean;
}

/** The leases that the attempt under way holds, so that two components alike never get the same one. */
const taken = /* @__PURE__ */ new Set<Waiting>();
/** Those of earlier attempts, in the order in which they were asked for. */
let free = /* @__PURE__ */ new Set<Waiting>();
const entries = /* @__PURE__ */ new WeakMap<Lease<unknown>, Waiting>();

/** Frees what the last attempt took. It is called whenever React yields, commits or starts over. */
export function endAttempt(): void {
  if (taken.size === 0) return;
  free = new Set(Array.from(taken).concat(Array.from(free)));
  taken.clear();
}

/**
 * What a render throws to wait for `settled`. React listens to it once when it is thrown, and again when it commits
 * the fallback. Under `act`, which never yields, that is the only sign that the attempt is over.
 */
export function suspensionOn(settled: Promise<void>): PromiseLike<void> {
  let listeners = 0;
  return {
    then(onSettled, onFailed) {
      if (++listeners > 1) endAttempt();
      return settled.then(onSettled, onFailed);
    },
  };
}

function leave(lease: Lease<unknown>): void {
  const entry = entries.get(lease);
  if (!entry) return;
  entries.delete(lease);
  taken.delete(entry);
  free.delete(entry);
}

/** Notes that the attempt under way holds `lease`. */
export function enter(lease: Lease<unknown>, claim: Claim): void {
  leave(lease);
  const entry = { ...claim, lease, due: false };
  if (taken.size === 0) void Promise.resolve().then(endAttempt);
  taken.add(entry);
  entries.set(lease, entry);
  lease.onSpokenFor = () => {
    lease.onSpokenFor = undefined;
    leave(lease);
    if (lease.retained) void Promise.resolve().then(() => closeSpares(claim));
  };
}

/**
 * React sometimes renders a component twice without yielding, which opens two leases. The spare one must not
 * wait for a later mount, as it was built from what was true before the committed one began to work.
 */
function closeSpares({ inputs, likeness }: Claim): void {
  for (const entry of Array.from(free)) {
    const isSpare = entry.likeness === likeness && !entry.due && !entry.lease.awaited;
    if (isSpare && sameInputs(entry.inputs, inputs)) void entry.lease.close();
  }
}

function find(among: Set<Waiting>, fits: (entry: Waiting) => boolean): Waiting | undefined {
  for (const entry of among) if (fits(entry)) return entry;
  return undefined;
}

/** The lease that an earlier attempt opened for this component, as far as that can be told. */
export function leftFor({ inputs, likeness, id }: Claim): Lease<unknown> | undefined {
  if (id === undefined && !resumesAttempts) return undefined;
  const fitting = (among: Set<Waiting>, fits: (entry: Waiting) => boolean): Waiting | undefined =>
    find(among, (entry) => fits(entry) && sameInputs(entry.inputs, inputs));
  const found =
    id === undefined
      ? (fitting(free, (entry) => entry.likeness === likeness) ?? fitting(free, (entry) => entry.due))
      : (fitting(free, (entry) => entry.id === id) ?? fitting(taken, (entry) => entry.id === id));
  return found?.lease;
}

/** Notes that React will now try again the render that holds `lease`. */
export function expectRetry(lease: Lease<unknown>): void {
  const entry = entries.get(lease);
  if (!entry) return;
  entry.due = true;
  later(() => (entry.due = false), RETRY_MS);
}

/** Whether this component seems to have been here before, with inputs that each attempt makes anew. */
export function hasOtherInputsEachTime({ sort, likeness }: Claim): boolean {
  const isOpen = ({ resolver }: Host): boolean => !('closed' in resolver && resolver.closed);
  return !!find(
    free,
    (entry) => entry.sort === sort && (entry.due || entry.likeness === likeness) && isOpen(entry.host),
  );
}

/** Closes what waits under a provider that has gone, since no render can come back for it. */
export function closeWaitingUnder(host: Host): void {
  for (const entry of Array.from(taken).concat(Array.from(free))) {
    if (entry.host === host) void entry.lease.close();
  }
}

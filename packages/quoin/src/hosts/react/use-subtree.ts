import {
  createElement,
  useEffect,
  useLayoutEffect,
  useState,
  type ReactElement,
  type ReactNode,
} from 'react';
import { FailureWatch } from './failure-watch';
import { hostContext, type Host } from './host';
import type { Inputs } from '../ui/inputs';
import type { Opened } from '../ui/place';
import { ERROR_MS, type Lease } from './lease';
import { likenessOf } from './likeness';
import { subtreeHost } from './subtree-host';
import { claimOf, existingLease, newLease, useLeasing, useRetained } from './use-lease';
import { endAttempt, hasOtherInputsEachTime, resumesAttempts, type Claim } from './waiting-room';

/** A long list is rendered in many slices, each of which looks like an attempt, so this cannot be small. */
const MOST_ATTEMPTS = 50;

/** For each sort of provider, the attempts that have opened one since one last committed. */
const attempts = /* @__PURE__ */ new WeakMap<object, { count: number; counted: boolean }>();

function countAttempt(sort: object, weight: number): void {
  const tally = attempts.get(sort) ?? { count: 0, counted: false };
  attempts.set(sort, tally);
  if (tally.counted && weight === 1) return;
  tally.count += weight;
  tally.counted = true;
  void Promise.resolve().then(() => (tally.counted = false));
}

const getsNowhere = (claim: Claim): boolean =>
  !resumesAttempts ||
  (attempts.get(claim.sort)?.count ?? 0) >= MOST_ATTEMPTS ||
  hasOtherInputsEachTime(claim);

/** What a provider holds for its children. `sort` is the same object for providers that open the same kind of thing. */
interface Subtree {
  readonly sort: object;
  readonly inputs: Inputs;
  open(): Opened<Partial<Host>>;
}

/**
 * Renders `children` with what a provider opens for them.
 *
 * If a child suspends before the provider has ever committed, the next attempt takes up the same lease. That
 * fails when each attempt makes other inputs: each would open another scope and suspend again, for ever. Such a
 * provider commits empty, which fixes its inputs, and renders its children before the screen is painted.
 * On React 18, every provider does.
 */
export function useSubtree(parent: Host, subtree: Subtree, children: ReactNode): ReactElement | null {
  const { sort } = subtree;
  const inputs = { ...subtree.inputs, refs: [parent, sort, ...subtree.inputs.refs] };
  const leasing = useLeasing<Host>();
  const claim = claimOf(leasing, () => {
    const likeness = `${parent.likeness ?? ''}/${likenessOf(inputs.data, children)}`;
    return { host: parent, inputs, sort, likeness };
  });

  let lease = existingLease(leasing, inputs, claim);
  // Each attempt shows that React is still waiting.
  lease?.renew();
  if (!lease && !(claim && leasing.phase === 'client' && getsNowhere(claim))) {
    if (claim) countAttempt(sort, 1);
    lease = newLease(leasing, inputs, opener(parent, subtree, claim?.likeness), claim);
  }
  useRetained(leasing, lease);

  const [, setFilled] = useState(false);
  const empty = !lease;
  // React 18 warns of a layout effect on a server, where neither kind runs.
  const useCommitEffect = leasing.phase === 'server' ? useEffect : useLayoutEffect;
  useCommitEffect(() => {
    attempts.delete(sort);
    leasing.holder.committed = true;
    if (empty) setFilled(true);
  }, [sort, empty, leasing.holder]);

  if (!lease) return null;
  const watched = resumesAttempts
    ? createElement(FailureWatch, { onFailure: giveUp.bind(undefined, lease) }, children)
    : children;
  return createElement(hostContext().Provider, { value: lease.value }, watched);
}

// Apart from the hook, whose closures hold a server's render.
function opener(
  parent: Host,
  { sort, open }: Subtree,
  likeness?: string,
): (lease: Lease<Host>) => Opened<Host> {
  return (lease) => {
    const { value, close } = open();
    const onMistaken = (): void => countAttempt(sort, MOST_ATTEMPTS);
    return subtreeHost(parent, { value: { ...value, likeness }, close }, lease, onMistaken);
  };
}

/** React tries a failed render once more, which must meet the same error. A reset of the boundary starts afresh. */
function giveUp(lease: Lease<Host>): void {
  if (lease.retained) return;
  endAttempt();
  lease.renew(ERROR_MS);
}

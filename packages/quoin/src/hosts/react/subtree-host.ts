import type { Key } from '../../index';
import { sameItems, shallowEqual } from '../shared';
import type { Host } from './host';
import type { Opened } from '../ui/place';
import type { Lease } from './lease';
import { closeWaitingUnder, expectRetry } from './waiting-room';

/**
 * A scoped definition keeps the arguments of its first look-up. So a render that took up another's scope must begin
 * with the same ones, or it is another screen, and would show the first one's data.
 */
function argumentCheck(lease: Lease<Host>): (key: Key, args: readonly unknown[]) => boolean {
  const firsts = new Map<Key, { readonly args: readonly unknown[]; readonly holder: object }>();
  return (key, args) => {
    const first = firsts.get(key);
    if (first?.holder === lease.holder) return true;
    firsts.set(key, { args, holder: lease.holder });
    return !first || sameItems(first.args, args, shallowEqual);
  };
}

/** The host that a provider gives its children: its parent's, with what it opened, tied to its lease. */
export function subtreeHost(
  parent: Host,
  opened: Opened<Partial<Host>>,
  lease: Lease<Host>,
  onMistaken: () => void,
): Opened<Host> {
  const agrees = argumentCheck(lease);
  const host: Host = {
    ...parent,
    ...opened.value,
    waitFor(settled) {
      lease.waitFor(settled);
      void settled.then(() => expectRetry(lease));
      parent.waitFor(settled);
    },
    willAsk(key, args) {
      parent.willAsk?.(key, args);
      if (lease.retained || !opened.value.resolver || agrees(key, args)) return;
      onMistaken();
      void lease.close();
      // Suspending has React render the provider again.
      throw Promise.resolve();
    },
  };
  return {
    value: host,
    close() {
      closeWaitingUnder(host);
      return opened.close();
    },
  };
}

// Before Next.js 16.3, `after()` never calls a task that it is given once the client has left. Those versions show
// the response only by listening to it, so Node is asked to tell of each response, and each of its new listeners.
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import type { ServerResponse } from 'node:http';
import { after } from 'next/server.js';
import { sharedAcrossCopies } from '../shared';
import { afterContext } from './context';

const REQUEST_STARTS = 'http.server.request.start';

interface Watch {
  /** A listener that does nothing but find out which response it was added to. */
  readonly probe: () => void;
  probed: ServerResponse | undefined;
  stop(): void;
}

/** Watches the responses that begin from now on, until the version turns out not to need it. */
export const watchResponses = (): Watch =>
  sharedAcrossCopies('next.responses', () => {
    function onListener(this: ServerResponse, _event: string, listener: unknown): void {
      if (listener === watch.probe) watch.probed = this;
    }
    const onStart = (message: unknown): unknown =>
      (message as { readonly response: ServerResponse }).response.on('newListener', onListener);
    const watch: Watch = { probe() {}, probed: undefined, stop: () => unsubscribe(REQUEST_STARTS, onStart) };
    subscribe(REQUEST_STARTS, onStart);
    return watch;
  });

function isMissedByAfter(): boolean {
  const [context, watch] = [afterContext(), watchResponses()];
  if (context?.isRequestClosed !== undefined) watch.stop();
  else context?.onClose?.(watch.probe);
  const { probed } = watch;
  watch.probed = undefined;
  return !!probed?.destroyed;
}

/** Calls `task` once the response has been sent, or the client has left. */
export function afterResponse(task: () => Promise<void>): void {
  after(isMissedByAfter() ? task() : task);
}

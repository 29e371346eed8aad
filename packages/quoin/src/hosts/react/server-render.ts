// A server never commits or unmounts, and does not say when a render has ended. But React holds a context's value
// for exactly as long as some part of the render may go on, so that value's collection is the end.
import { createContext } from 'react';
import type { Lease } from './lease';

/** For a server whose heap is so quiet that it collects nothing. */
export const SERVER_PATIENCE_MS = 600_000;

/** One render on a server: by `useId`, the state of its components, which React drops when one suspends. */
export type ServerRender = Map<string, object>;

export const ServerRender = /* @__PURE__ */ createContext<ServerRender | undefined>(undefined);

let ended: FinalizationRegistry<Lease<unknown>> | undefined;

/** Closes `lease` once `render` is over. Nothing that the lease holds may lead to `render`. */
export function closeAfter(render: ServerRender, lease: Lease<unknown>): void {
  if (typeof FinalizationRegistry !== 'function') return;
  ended ??= new FinalizationRegistry((abandoned) => void abandoned.close());
  ended.register(render, lease);
  lease.renew(SERVER_PATIENCE_MS);
}

import type { Source, Visit } from './visit';

interface Closable {
  readonly destroyed?: boolean;
  on(event: 'close', listener: () => void): unknown;
}

/** What the adapters need of Node's response, for HTTP/1 and HTTP/2. */
export interface NodeResponse extends Closable {
  statusCode: number;
  readonly headersSent: boolean;
  readonly writableEnded: boolean;
  readonly socket: unknown;
  readonly req: {
    readonly method?: string | undefined;
    readonly httpVersion: string;
    readonly socket: Closable & { resetAndDestroy?(): unknown };
  };
  readonly stream?: Closable;
  readonly _header?: string | null;
  on(event: 'close', listener: () => void): unknown;
  on(event: 'pipe', listener: (source: Source) => void): unknown;
  getHeader(name: string): unknown;
  getHeaders(): Record<string, unknown>;
  getHeaderNames(): string[];
  setHeader(name: string, value: unknown): unknown;
  removeHeader(name: string): void;
  flushHeaders(): unknown;
  write(...args: unknown[]): unknown;
  end(...args: unknown[]): unknown;
  destroy(error?: unknown): unknown;
}

/** Releases the visit once the response that a handler has returned is over. */
export function releaseAfterSending(response: NodeResponse, visit: Visit): void {
  whenClosed(response, () => {
    if (response.writableEnded) visit.release(response.statusCode);
    // The server ends a stream that it has cancelled, so `end` would say nothing of the stream's producer.
    else if (response.headersSent) visit.abandon();
    else awaitEnd(response, visit);
  });
}

/**
 * Releases the visit once the response that a handler writes to is over. When the client leaves first, the
 * handler is done when it calls `end`, or the stream that it piped has closed, or `abandonMs` have passed.
 */
export function releaseAfterWriting(response: NodeResponse, visit: Visit): void {
  let release: (() => void) | undefined;
  const follow = (): void => {
    const { source } = visit;
    if (!source || !release) return;
    if (source.closed) release();
    else source.on('close', release);
  };
  response.on('pipe', (piped) => {
    visit.source = piped;
    follow();
  });
  whenClosed(response, () => {
    if (response.writableEnded) return visit.release(response.statusCode);
    release = awaitEnd(response, visit);
    follow();
  });
}

function awaitEnd(response: NodeResponse, visit: Visit): () => void {
  const release = visit.abandon();
  // A response with no socket emits nothing more, so the call itself is the only sign.
  const { end } = response;
  response.end = (...args) => {
    setTimeout(release);
    return end.apply(response, args);
  };
  return release;
}

/** Whether nothing more can reach the client. */
export const isGone = (response: NodeResponse): boolean => !!(response.stream ?? response).destroyed;

/** Calls `listener` when the response is over, sent or not. */
export function whenClosed(response: NodeResponse, listener: () => void): void {
  if (isGone(response)) listener();
  else if (response.socket) response.on('close', listener);
  else whenQueuedCloses(response, listener);
}

const queues = new WeakMap<Closable, Set<() => void>>();

/** A pipelined response that still waits for its turn is not told when the connection drops. */
function whenQueuedCloses(response: NodeResponse, listener: () => void): void {
  const { socket } = response.req;
  if (socket.destroyed) return listener();
  const queue = queues.get(socket) ?? watch(socket);
  const once = (): void => {
    if (queue.delete(once)) listener();
  };
  queue.add(once);
  response.on('close', once);
}

function watch(socket: Closable): Set<() => void> {
  const queue = new Set<() => void>();
  queues.set(socket, queue);
  socket.on('close', () => queue.forEach((listener) => listener()));
  return queue;
}

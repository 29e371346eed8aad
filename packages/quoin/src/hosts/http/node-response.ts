import type { Visit } from './visit';

interface Closable {
  readonly destroyed?: boolean;
  on(event: 'close', listener: () => void): unknown;
}

/** What the adapters need of Node's response, for HTTP/1 and HTTP/2. */
export interface NodeResponse extends Closable {
  readonly statusCode: number;
  readonly headersSent: boolean;
  readonly writableEnded: boolean;
  readonly socket: unknown;
  readonly req: { readonly socket: Closable };
  readonly stream?: Closable;
  end(...args: never[]): unknown;
}

/** A response that streams may be piped into. */
interface PipeTarget extends NodeResponse {
  on(event: 'close', listener: () => void): unknown;
  on(event: 'pipe', listener: (source: Source) => void): unknown;
}

interface Source extends Closable {
  readonly closed?: boolean;
}

/** Releases the visit once the response that a handler has returned is over. */
export function releaseAfterSending(response: NodeResponse, visit: Visit, abandonMs: number): void {
  whenClosed(response, () => {
    if (response.writableEnded) visit.release(response.statusCode);
    // The server ends a stream that it has cancelled, so `end` would say nothing of the stream's producer.
    else if (response.headersSent) visit.releaseWithin(abandonMs);
    else awaitEnd(response, visit, abandonMs);
  });
}

/**
 * Releases the visit once the response that a handler writes to is over. When the client leaves first, the
 * handler is done when it calls `end`, or the stream that it piped has closed, or `abandonMs` have passed.
 */
export function releaseAfterWriting(response: PipeTarget, visit: Visit, abandonMs: number): void {
  let source: Source | undefined;
  let release: (() => void) | undefined;
  const follow = (): void => {
    if (!source || !release) return;
    if (source.closed) release();
    else source.on('close', release);
  };
  response.on('pipe', (piped) => {
    source = piped;
    follow();
  });
  whenClosed(response, () => {
    if (response.writableEnded) return void visit.release(response.statusCode);
    release = awaitEnd(response, visit, abandonMs);
    follow();
  });
}

function awaitEnd(response: NodeResponse, visit: Visit, abandonMs: number): () => void {
  const release = visit.releaseWithin(abandonMs);
  // A response with no socket emits nothing more, so the call itself is the only sign.
  const { end } = response;
  response.end = (...args) => {
    setTimeout(release);
    return end.apply(response, args);
  };
  return release;
}

function whenClosed(response: NodeResponse, listener: () => void): void {
  if ((response.stream ?? response).destroyed) listener();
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

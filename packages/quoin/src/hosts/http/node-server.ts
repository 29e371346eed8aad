// A clean stop for Node's HTTP servers. Their own `close` cuts idle connections at once, which loses the
// request that a client is just sending on one, and then waits for good on those that have sent nothing yet.

interface Closing {
  destroy(): unknown;
  once(event: 'close', listener: () => void): unknown;
}

interface Socket extends Closing {
  readonly bytesRead: number;
  readonly alpnProtocol?: unknown;
  /** Node takes it away when a connection is upgraded, as to a WebSocket. */
  readonly parser?: unknown;
}

interface Response {
  readonly headersSent: boolean;
  readonly writableFinished: boolean;
  setHeader(name: string, value: string): unknown;
}

interface Session extends Closing {
  close(): void;
}

/** The part of Node's HTTP, HTTPS and HTTP/2 servers that is used. */
export interface NodeServer {
  readonly listening: boolean;
  close(callback: () => void): unknown;
  // A method, so that the servers' own overloads fit.
  prependListener(event: string, listener: (...args: never[]) => void): unknown;
}

/** What those servers have besides, but a stand-in for one may lack. */
interface Server extends NodeServer {
  removeListener?(event: string, listener: (...args: never[]) => void): unknown;
  listenerCount?(event: string): number;
  closeIdleConnections?(): void;
  closeAllConnections?(): void;
}

/** How long a connection must have been quiet before it is closed. A client under load sends sooner. */
const QUIET_MS = 100;

/** Not `setTimeout`, which a test runner may have stopped. */
const pause = (ms: number): Promise<unknown> =>
  new Promise((resolve) => AbortSignal.timeout(ms).addEventListener('abort', resolve));

/** Resolves after a turn of I/O, as a busy process runs its timers before it reads what has arrived. */
async function afterReading(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(0);
  await new Promise((resolve) => Object.assign(port1, { onmessage: resolve }));
  port1.close();
  await pause(0);
}

function keepUntilClosed<T extends Closing>(all: Set<T>, one: T): void {
  all.add(one);
  one.once('close', () => all.delete(one));
}

/** Follows the connections of servers, to be able to stop them. */
export class Connections {
  readonly #servers = new Set<Server>();
  /** Each HTTP/1 connection's latest response. */
  readonly #sockets = new Map<Socket, Response | undefined>();
  readonly #sessions = new Set<Session>();
  /** The TCP connections under TLS, where a client may not even have begun its handshake. */
  readonly #carriers = new Set<Socket>();
  readonly #unfollow: (() => unknown)[] = [];
  #stopping = false;

  /** Follows a server's connections from now on. */
  follow(server: Server): void {
    if (this.#servers.has(server)) return;
    this.#servers.add(server);
    const on = (event: string, listener: (...args: never[]) => void): void => {
      server.prependListener(event, listener);
      this.#unfollow.push(() => server.removeListener?.(event, listener));
    };
    const isSecure = 'setSecureContext' in server;
    if (isSecure) on('connection', (socket: Socket) => keepUntilClosed(this.#carriers, socket));
    if ('updateSettings' in server) {
      on('session', (session: Session) => {
        keepUntilClosed(this.#sessions, session);
        if (this.#stopping) session.close();
      });
      // With `allowHTTP1` it has both kinds. Listening for requests would change a server that has only streams.
      if (!isSecure || !server.listenerCount?.('request')) return;
    }
    on(isSecure ? 'secureConnection' : 'connection', (socket: Socket) => {
      if (socket.alpnProtocol !== 'h2') this.#note(socket);
    });
    on('request', (request: { socket: Socket; httpVersionMajor: number }, response: Response) => {
      if (request.httpVersionMajor === 2) return;
      this.#note(request.socket, response);
      if (this.#stopping) response.setHeader('Connection', 'close');
    });
  }

  /**
   * Takes no new connection, and answers every request that has arrived. `answered` resolves once nothing but
   * WebSockets is left, and `closed` once nothing is. At `deadline` the rest are cut.
   */
  stop(deadline: AbortSignal): { readonly answered: Promise<void>; readonly closed: Promise<void> } {
    this.#stopping = true;
    for (const response of this.#sockets.values()) {
      if (response && !response.headersSent) response.setHeader('Connection', 'close');
    }
    for (const session of this.#sessions) session.close();

    const cut = (): void => {
      for (const each of [...this.#sockets.keys(), ...this.#sessions, ...this.#carriers]) each.destroy();
      for (const server of this.#servers) server.closeAllConnections?.();
    };
    if (deadline.aborted) cut();
    deadline.addEventListener('abort', cut);

    let isClosed = false;
    const closed = Promise.all(Array.from(this.#servers, closeGently)).then(() => {
      isClosed = true;
      for (const server of this.#servers) Reflect.deleteProperty(server, 'closeIdleConnections');
      for (const unfollow of this.#unfollow) unfollow();
    });
    const answered = new Promise<void>((resolve) => {
      void closed.then(resolve);
      void this.#sweepUntil(() => isClosed, resolve);
    });
    return { answered, closed };
  }

  #note(socket: Socket, response?: Response): void {
    if (!this.#sockets.has(socket)) socket.once('close', () => this.#sockets.delete(socket));
    this.#sockets.set(socket, response);
  }

  /** Closes each connection that stays idle, and reads nothing, from one look to the next. */
  async #sweepUntil(isClosed: () => boolean, onAnswered: () => void): Promise<void> {
    while (!isClosed()) {
      const before = new Map(this.#idle().map((socket) => [socket, socket.bytesRead]));
      await pause(QUIET_MS);
      if (isClosed()) return;
      await afterReading();
      for (const socket of this.#idle()) if (before.get(socket) === socket.bytesRead) socket.destroy();
      const sockets = Array.from(this.#sockets.keys());
      if (isClosed() || this.#sessions.size > 0 || sockets.some(({ parser }) => parser)) continue;
      // These were opened before the server was followed.
      for (const server of this.#servers)
        (Object.getPrototypeOf(server) as Server).closeIdleConnections?.call(server);
      if (sockets.length > 0) onAnswered();
    }
  }

  #idle(): Socket[] {
    const between = Array.from(this.#sockets).filter(
      ([{ parser }, response]) => parser && (!response || response.writableFinished),
    );
    const silent = Array.from(this.#carriers).filter(({ bytesRead }) => bytesRead === 0);
    return [...between.map(([socket]) => socket), ...silent];
  }
}

function closeGently(server: Server): Promise<void> {
  server.closeIdleConnections = () => undefined;
  return new Promise((resolve) => server.close(() => resolve()));
}

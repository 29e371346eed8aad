// A clean stop for Node's HTTP servers. Their own `close` cuts idle connections at once, which loses the
// request that a client is just sending on one, and then waits for good on those that have sent nothing yet.

interface Socket {
  readonly bytesRead: number;
  /** Node takes it away when a connection is upgraded, as to a WebSocket. */
  readonly parser?: unknown;
  destroy(): unknown;
  once(event: 'close', listener: () => void): unknown;
}

interface Response {
  readonly headersSent: boolean;
  readonly writableFinished: boolean;
  setHeader(name: string, value: string): unknown;
}

interface Session {
  close(): void;
  destroy(): void;
  once(event: 'close', listener: () => void): unknown;
}

/** The part of Node's HTTP, HTTPS and HTTP/2 servers that is used. */
export interface NodeServer {
  readonly listening: boolean;
  close(callback: () => void): unknown;
  // A method, so that the servers' own overloads fit.
  prependListener(event: string, listener: (...args: never[]) => void): unknown;
}

/** How long a connection must have been quiet before it is closed. A client under load sends sooner. */
const QUIET_MS = 100;

/** Follows a server's connections from now on, to be able to stop it. */
export class Connections {
  readonly #server: NodeServer;
  /** Each connection's latest response. */
  readonly #sockets = new Map<Socket, Response | undefined>();
  readonly #sessions = new Set<Session>();
  #stopping = false;

  constructor(server: NodeServer) {
    this.#server = server;
    server.prependListener('session', (session: Session) => {
      this.#sessions.add(session);
      session.once('close', () => this.#sessions.delete(session));
      if (this.#stopping) session.close();
    });
    if ('updateSettings' in server) return;
    const opened = 'setSecureContext' in server ? 'secureConnection' : 'connection';
    server.prependListener(opened, (socket: Socket) => this.#note(socket));
    server.prependListener('request', ({ socket }: { socket: Socket }, response: Response) => {
      this.#note(socket, response);
      if (this.#stopping) response.setHeader('Connection', 'close');
    });
  }

  /**
   * Takes no new connection, answers every request that has arrived, and resolves when all connections have
   * closed. `onlyUpgraded` is called once nothing but WebSockets is left. At `deadline` the rest are cut.
   */
  stop(deadline: AbortSignal, onlyUpgraded?: () => void): Promise<void> {
    this.#stopping = true;
    for (const response of this.#sockets.values()) {
      if (response && !response.headersSent) response.setHeader('Connection', 'close');
    }
    for (const session of this.#sessions) session.close();

    const cut = (): void => [...this.#sockets.keys(), ...this.#sessions].forEach((each) => each.destroy());
    if (deadline.aborted) cut();
    deadline.addEventListener('abort', cut);

    let quiet = this.#sweep(new Map());
    const timer = setInterval(() => {
      quiet = this.#sweep(quiet);
      if (!this.#sessions.size && [...this.#sockets.keys()].every(({ parser }) => !parser)) onlyUpgraded?.();
    }, QUIET_MS);
    return new Promise<void>((resolve) => {
      Object.assign(this.#server, { closeIdleConnections: () => undefined }).close(() => resolve());
      Reflect.deleteProperty(this.#server, 'closeIdleConnections');
    }).finally(() => clearInterval(timer));
  }

  #note(socket: Socket, response?: Response): void {
    if (!this.#sockets.has(socket)) socket.once('close', () => this.#sockets.delete(socket));
    this.#sockets.set(socket, response);
  }

  /** Closes the connections that were idle at the last sweep and have read nothing since. Gives those idle now. */
  #sweep(before: ReadonlyMap<Socket, number>): Map<Socket, number> {
    const idle = new Map<Socket, number>();
    for (const [socket, response] of this.#sockets) {
      if (!socket.parser || (response && !response.writableFinished)) continue;
      idle.set(socket, socket.bytesRead);
      // After a turn of I/O, as a busy process runs its timers before it reads what has arrived.
      const { bytesRead } = socket;
      if (before.get(socket) === bytesRead)
        setImmediate(() => socket.bytesRead === bytesRead && socket.destroy());
    }
    return idle;
  }
}

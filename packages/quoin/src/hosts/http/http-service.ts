import { service, type ServiceContext, type ServiceOptions } from '../../index';
import type { PartlyStopped } from '../shared';
import { Connections, type NodeServer } from './node-server';

/**
 * When an HTTP service starts and stops.
 *
 * @inline
 */
export interface HttpServiceOptions extends ServiceOptions {
  /**
   * How long it goes on serving after it is told to stop, so that a load balancer can notice. The default is
   * 0.
   */
  readonly delayMs?: number;
}

/** The signature of each adapter's `httpService`. `Listening` is what the framework's `listen` leaves. */
export type HttpService<Listening> = <const D extends Parameters<typeof service>[1]>(
  name: string,
  deps: D,
  listen: (...args: Parameters<Parameters<typeof service<D>>[2]>) => Listening | PromiseLike<Listening>,
  options?: HttpServiceOptions,
) => ReturnType<typeof service<D>>;

/** A framework's servers, and what else the framework must do to stop. */
interface Served {
  readonly servers: readonly NodeServer[];
  close?(): PromiseLike<unknown>;
}

/** Resolves when the server listens. An error after that fails the app. */
function listening(server: NodeServer, { fail }: ServiceContext): Promise<void> {
  return new Promise((resolve, reject) => {
    let onError = reject;
    const ready = (): void => {
      onError = fail;
      resolve();
    };
    server.prependListener('error', (error: unknown) => onError(error));
    if (server.listening) ready();
    else server.prependListener('listening', ready);
  });
}

/** A server that is a definition's instance is closed again with the container, and Node calls that an error. */
function allowClosingTwice(server: NodeServer): void {
  const { close } = server;
  const isNotRunning = (error: unknown): boolean =>
    (error as { readonly code?: string } | undefined)?.code === 'ERR_SERVER_NOT_RUNNING';
  server.close = (callback?: (error?: unknown) => void) =>
    close.call(server, (error?: unknown) => callback?.(isNotRunning(error) ? undefined : error));
}

/** Makes an adapter's `httpService`, given where its framework keeps the servers. */
export function httpServiceFor<Listening>(
  servedBy: (listening: Listening) => Served,
): HttpService<Listening> {
  return (name, deps, listen, { delayMs = 0, ...options } = {}) =>
    service(
      name,
      deps,
      async (...args) => {
        // A server that is given at once may fail within this turn, so it is not awaited.
        const given = listen(...(args as Parameters<typeof listen>));
        const { servers, close } = servedBy(given instanceof Promise ? await given : (given as Listening));
        const connections = new Connections();
        for (const server of servers) {
          allowClosingTwice(server);
          connections.follow(server);
        }
        await Promise.all(servers.map((server) => listening(server, args.at(-1) as ServiceContext)));
        return async (deadline): Promise<PartlyStopped | undefined> => {
          if (delayMs) await new Promise((resolve) => setTimeout(resolve, delayMs));
          const { answered, closed } = connections.stop(deadline);
          const isClosed = await Promise.race([closed.then(() => true), answered.then(() => false)]);
          const rest = Promise.all([closed, close?.()]);
          // WebSockets are left, and their gateway may be a service that stops after this one.
          if (!isClosed) return { quoin: 'partly stopped', rest };
          await rest;
          return undefined;
        };
      },
      options,
    );
}

/**
 * Defines a service for the Node server that `listen` starts. It waits until the server listens. On a stop,
 * it answers the requests that have arrived, and then closes the server.
 *
 * @function
 */
export const httpService: HttpService<NodeServer> = /* @__PURE__ */ httpServiceFor((server: NodeServer) => ({
  servers: [server],
}));

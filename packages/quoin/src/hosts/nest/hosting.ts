import { Logger } from '@nestjs/common';
import type { HttpAdapterHost } from '@nestjs/core';
import { appOf, QuoinError, startApp, type App, type AppOptions, type Container } from '../../index';
import type { ScopeKind } from '../../index';
import { requestScope as forExpress } from '../express';
import { requestScope as forFastify } from '../fastify';
import { serversOf, type FastifyServers } from '../http/fastify-servers';
import { Connections, type NodeServer } from '../http/node-server';
import type { RequestScopeOptions } from '../http/types';
import { watchExceptions } from './exceptions';

/** How a container is run under Nest. */
export interface HostingOptions extends Omit<AppOptions, 'signal'> {
  /**
   * Called when a service or an optional start-up task fails. By default, Nest logs the error, and a failed
   * service sets the exit code to 1.
   */
  readonly onError?: (error: unknown) => void;
}

type Adapter = NonNullable<HttpAdapterHost['httpAdapter']>;

interface Fastify extends FastifyServers {
  readonly initialConfig: { readonly forceCloseConnections?: unknown };
  register(plugin: unknown): PromiseLike<unknown>;
}

const log = (error: unknown): void => {
  const { message = String(error), stack } = Object(error) as Partial<Error>;
  new Logger('Quoin').error(message, stack);
};

/** One container's life in one Nest application. */
export class Hosting {
  readonly container: Container;
  readonly #host: HttpAdapterHost;
  readonly #options: HostingOptions;
  #hasScopes = false;
  #app: App | undefined;

  constructor(container: Container, host: HttpAdapterHost, options: HostingOptions) {
    this.container = container;
    this.#host = host;
    this.#options = options;
  }

  /** Gives each HTTP request a scope. */
  async openScopes(kind: ScopeKind, options: RequestScopeOptions): Promise<void> {
    const adapter = this.#host.httpAdapter as Adapter | undefined;
    if (!adapter) return;
    const platform = adapter.getType();
    watchExceptions();
    this.#hasScopes = true;
    if (platform === 'express') adapter.use(forExpress(this.container, kind, options));
    // Awaited, so that the plugin is there when Nest adds the routes.
    else if (platform === 'fastify')
      await adapter.getInstance<Fastify>().register(forFastify(this.container, kind, options));
    else {
      throw new QuoinError(
        'INVALID_OPTIONS',
        `The request option needs Nest's Express or Fastify platform, and this is ${platform}. Leave it out, and use withScope().`,
      );
    }
  }

  async start(): Promise<void> {
    const { onError, ...limits } = this.#options;
    const cut = this.#stopServerWithApp();
    const app = await startApp(this.container, limits);
    this.#app = app;
    for (const failure of app.failures) (onError ?? log)(failure);
    void app.stopped
      .catch((error: unknown) => {
        // Whoever asked for the stop hears if only that failed.
        const { reason } = appOf(this.container).signal;
        if (!(reason instanceof QuoinError && reason.code === 'SERVICE_FAILED')) return;
        if (!onError) process.exitCode = 1;
        (onError ?? log)(error);
      })
      .finally(cut);
  }

  stop(): Promise<void> {
    return this.#app ? this.#app.stop() : this.container.close();
  }

  /**
   * Nest closes its server only after the hook in which the container closes. So the app's stop begins with the
   * server's, and waits for the requests that have arrived. Returns how to cut those that outlast its deadline.
   */
  #stopServerWithApp(): () => void {
    const adapter = this.#host.httpAdapter as Adapter | undefined;
    const server = adapter?.getHttpServer() as NodeServer | undefined;
    if (!adapter || !server) return () => undefined;
    const fastify = adapter.getType() === 'fastify' ? adapter.getInstance<Fastify>() : undefined;
    const connections = new Connections();
    connections.follow(server);
    // Fastify's other servers exist only once it listens.
    if (fastify)
      this.#host.listen$?.subscribe(() => serversOf(fastify).forEach((one) => connections.follow(one)));

    const app = appOf(this.container);
    const deadline = new AbortController();
    let answering: Promise<unknown> | undefined;
    app.signal.addEventListener('abort', () => {
      if (!server.listening) return;
      // WebSockets are left to Nest, which closes its gateways later.
      answering = connections.stop(deadline.signal).answered.then(() => (answering = undefined));
    });
    const isForced = (): boolean =>
      fastify
        ? fastify.initialConfig.forceCloseConnections === true
        : !!(adapter as { readonly openConnections?: Set<unknown> }).openConnections?.size;
    // With `forceCloseConnections`, the application has asked not to wait for responses.
    app.waitFor('a request', () => (this.#hasScopes || !isForced() ? answering : undefined));
    return () => answering && deadline.abort();
  }
}

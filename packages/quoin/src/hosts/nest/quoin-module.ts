import { Scope as NestScope, type DynamicModule, type Provider } from '@nestjs/common';
import { HttpAdapterHost, REQUEST } from '@nestjs/core';
import {
  keyName,
  QuoinError,
  startApp,
  type App,
  type AppOptions,
  type Container,
  type Key,
  type ScopeKind,
} from '../../index';
import { requestScope, type ScopeMiddleware } from '../express';
import type { RequestScopeOptions } from '../http/types';
import { keys } from './from-nest';
import { nestToken } from './token';

/** What {@link quoinModule} takes, with the time limits of `startApp`. */
export interface QuoinModuleOptions extends Omit<AppOptions, 'signal'> {
  readonly container: Container;
  /** The keys that any Nest provider or controller may inject. Nest asks for each once. */
  readonly provide?: readonly Key[];
  /** The Nest modules that export what `fromNest` names. A global one need not be listed. */
  readonly imports?: DynamicModule['imports'];
  /** Gives each request a scope of this `kind`, as `req.scope`. The keys in `provide` become request-scoped providers. */
  readonly request?: Omit<RequestScopeOptions, 'tenant'> & {
    readonly kind: ScopeKind;
    readonly provide?: readonly Key[];
  };
}

function fromContainer(container: Container, key: Key): Provider {
  if (!container.has(key)) {
    throw new QuoinError(
      'MISSING_DEFINITION',
      `The container has no public ${keyName(key)} to provide to Nest. Define it or, if it is scoped, list it under request.provide.`,
    );
  }
  return { provide: nestToken(key), useFactory: () => container.getAsync(key) };
}

function fromRequest(scopes: ScopeMiddleware, key: Key): Provider {
  return {
    provide: nestToken(key),
    scope: NestScope.REQUEST,
    inject: [REQUEST],
    useFactory: (request: Express.Request) => scopes.of(request).getAsync(key),
  };
}

/** One provider for each that the container wants. It gives nothing, or Nest would run the instance's hooks twice. */
function toContainer(container: Container): Provider[] {
  const handover = container.getOptional(keys.handover);
  if (!handover) return [];
  handover.isHosted = true;
  return [...new Set(container.getAll(keys.wanted))].map((wanted) => ({
    provide: Symbol('fromNest()'),
    inject: [wanted],
    useFactory: (instance: unknown) => handover.give(wanted, instance),
  }));
}

/** A global Nest module that joins a container to the application: each uses the other's, and they start and stop together. */
export function quoinModule({
  container,
  provide = [],
  imports = [],
  request,
  ...limits
}: QuoinModuleOptions): DynamicModule {
  const scopes = request && requestScope(container, request.kind, request);
  const perRequest = request?.provide ?? [];
  let host: HttpAdapterHost | undefined;
  let app: App | undefined;

  class QuoinModule {
    /** Nest calls this before it adds any module's middleware or route. */
    configure(): void {
      const adapter = host?.httpAdapter;
      if (!scopes || !adapter) return;
      if (adapter.getType() !== 'express') {
        throw new QuoinError(
          'INVALID_OPTIONS',
          `The request option needs Nest's Express platform, and this is ${adapter.getType()}. Leave it out, and register the plugin of quoin/fastify.`,
        );
      }
      adapter.use(scopes);
    }

    async onModuleInit(): Promise<void> {
      await container.start();
    }

    async onApplicationBootstrap(): Promise<void> {
      app = await startApp(container, limits);
    }

    /** After the `onModuleDestroy` of what uses the container, and before Nest's packages close their connections. */
    async beforeApplicationShutdown(): Promise<void> {
      await (app ? app.stop() : container.close());
    }
  }

  return {
    module: QuoinModule,
    global: true,
    imports,
    providers: [
      {
        provide: Symbol('HttpAdapterHost'),
        inject: [HttpAdapterHost],
        useFactory: (given) => void (host = given),
      },
      ...toContainer(container),
      ...provide.map((key) => fromContainer(container, key)),
      ...(scopes ? perRequest.map((key) => fromRequest(scopes, key)) : []),
    ],
    exports: [...provide, ...perRequest].map(nestToken),
  };
}

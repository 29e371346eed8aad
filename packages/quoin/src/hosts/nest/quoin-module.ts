import { Inject, Scope as NestScope, type DynamicModule, type Provider } from '@nestjs/common';
import { HttpAdapterHost, ModulesContainer, REQUEST } from '@nestjs/core';
import { appOf, keyName, QuoinError, type Container, type Key, type ScopeKind } from '../../index';
import type { RequestScopeOptions } from '../http/types';
import type { Visited } from '../http/visit';
import { workKey } from '../shared';
import { keys } from './from-nest';
import { Hosting, type HostingOptions } from './hosting';
import { placeInside, type Hook } from './order';
import { nestToken } from './token';

/** What {@link quoinModule} takes, with the time limits of `startApp`. */
export interface QuoinModuleOptions<Source = Container> extends HostingOptions {
  /**
   * The container. It can serve only one application, so pass a function if you create several, as end-to-end
   * tests do.
   */
  readonly container: Source;
  /** The keys that any Nest provider or controller may inject. Nest asks for each once. */
  readonly provide?: readonly Key[];
  /** The Nest modules that export what `fromNest` names. A global one need not be listed. */
  readonly imports?: DynamicModule['imports'];
  /** Opens a scope for each HTTP request, as `req.scope`. */
  readonly request?: Omit<RequestScopeOptions, 'tenant'> & {
    /** The kind of scope to open. */
    readonly kind: ScopeKind;
    /** The keys of that scope that become request-scoped providers in Nest. */
    readonly provide?: readonly Key[];
  };
}

/** Each application's own `Hosting`, and the hooks of the providers that its container takes. */
const HOSTING = Symbol('Hosting');
const HOOKS = Symbol('Hooks');

/** Marks a container that an application has taken. */
const TAKEN = Symbol.for('quoin.nest.taken');

function hosted(container: Container): Container {
  const handover = container.getOptional(keys.handover);
  if (handover) handover.isHosted = true;
  return container;
}

function take(container: Container): Container {
  if (TAKEN in container || container.closed || appOf(container).status) {
    throw new QuoinError(
      'ALREADY_STARTED',
      'This container belongs to another application, or has closed. Give quoinModule() a function, so that each Nest application has its own: container: () => createContainer(...).',
    );
  }
  return hosted(Object.defineProperty(container, TAKEN, { value: true }));
}

function fromContainer(sample: Container, key: Key): Provider {
  if (!sample.has(key)) {
    throw new QuoinError(
      'MISSING_DEFINITION',
      `The container has no public ${keyName(key)} to provide to Nest. Define it or, if it is scoped, list it under request.provide.`,
    );
  }
  return {
    provide: nestToken(key),
    inject: [HOSTING],
    useFactory: ({ container }: Hosting) => container.getAsync(key),
  };
}

function fromRequest(key: Key): Provider {
  return {
    provide: nestToken(key),
    scope: NestScope.REQUEST,
    inject: [REQUEST],
    // Under GraphQL, Nest's request is the context, which has the HTTP request in it.
    useFactory: (request: (Visited & { readonly req?: Visited }) | undefined) => {
      const visit = request?.[workKey] ?? request?.req?.[workKey];
      if (visit) return visit.scope.getAsync(key);
      throw new QuoinError(
        'NO_REQUEST_SCOPE',
        `${keyName(key)} is in the scope of an HTTP request, and this is not one. A microservice's messages and a gateway's have no scope: run their handlers in withScope().`,
      );
    },
  };
}

/**
 * Returns a global Nest module that joins a container to the application. Each can use what the other
 * provides, and they start and stop together.
 *
 * @example
 * ```ts
 * import { Module } from '@nestjs/common';
 * import { createContainer, defineModule, single } from 'quoin';
 * import { quoinModule } from 'quoin/nest';
 *
 * class Prices {}
 * const container = createContainer({ modules: [defineModule('pricing', [single(Prices)])] });
 *
 * @Module({ imports: [quoinModule({ container, provide: [Prices] })] })
 * export class AppModule {}
 * ```
 */
export function quoinModule({
  container: source,
  provide = [],
  imports = [],
  request,
  ...options
}: QuoinModuleOptions<Container | (() => Container)>): DynamicModule {
  const create = typeof source === 'function' ? source : () => source;
  // Nest must know the providers before there is an application, so the first one's container is made now.
  const first = hosted(create());
  const unused = [first];
  const wanted = [...new Set(first.getAll(keys.wanted))];
  const perRequest = request?.provide ?? [];

  class QuoinModule {
    readonly #hosting: Hosting;
    readonly #hooks: ReadonlySet<Hook>;

    constructor(hosting: Hosting, hooks: ReadonlySet<Hook>) {
      this.#hosting = hosting;
      this.#hooks = hooks;
    }

    /** Nest calls this before it adds any module's middleware or route. */
    async configure(): Promise<void> {
      if (request) await this.#hosting.openScopes(request.kind, request);
    }

    async onModuleInit(): Promise<void> {
      if (!this.#hooks.has('onApplicationBootstrap')) await this.#hosting.container.start();
    }

    onApplicationBootstrap(): Promise<void> {
      return this.#hosting.start();
    }

    /** The container closes as late as it can. If that fails, the other modules are destroyed before it is thrown. */
    async onModuleDestroy(): Promise<void> {
      if (this.#hooks.has('onModuleDestroy')) await this.#hosting.stop().catch(() => undefined);
    }

    beforeApplicationShutdown(): Promise<void> {
      return this.#hosting.stop();
    }
  }
  [HOSTING, HOOKS].forEach((token, at) => Inject(token)(QuoinModule, undefined, at));

  // They give nothing, or Nest would run the instances' hooks twice.
  const handovers = wanted.map((token) => ({
    provide: Symbol('fromNest()'),
    inject: [HOSTING, token],
    useFactory: ({ container }: Hosting, instance: unknown) =>
      container.get(keys.handover).give(token, instance),
  }));

  return {
    module: QuoinModule,
    global: true,
    imports,
    providers: [
      {
        provide: HOSTING,
        inject: [HttpAdapterHost],
        useFactory: (host: HttpAdapterHost) => new Hosting(take(unused.pop() ?? create()), host, options),
      },
      {
        provide: HOOKS,
        inject: [ModulesContainer, ...handovers.map((handover) => handover.provide)],
        useFactory: (modules: ModulesContainer) => placeInside(modules, QuoinModule, wanted),
      },
      ...handovers,
      ...provide.map((key) => fromContainer(first, key)),
      ...perRequest.map(fromRequest),
    ],
    exports: [...provide, ...perRequest].map(nestToken),
  };
}

import { appOf, QuoinError, type Container, type Key, type Scope, type ScopeKind } from '../../index';
import type { TenantRequest } from '../../features/tenancy';
import { isForFramework } from './errors';
import type { ClosesWithServer, RequestScopeOptions, TenantSource } from './types';
import { Visit, type Keeper } from './visit';

/** What the adapters share: it opens a scope for each request, and knows when the last has closed. */
export class RequestScopes {
  readonly tenants: TenantSource | undefined;
  readonly abandonMs: number;
  readonly #container: Container;
  readonly #kind: ScopeKind;
  readonly #requestKey: Key;
  readonly #options: RequestScopeOptions;
  /** The modules that were found not to declare the request's key. */
  #undeclaredIn: Container['modules'] | undefined;
  #fulfilled: Promise<void> | undefined;
  #open = 0;
  readonly #onDrained: (() => void)[] = [];
  /** Also the options of each scope, for its `rethrow`. */
  readonly #keeper: Keeper;
  #closing: Promise<void> | undefined;

  constructor(
    source: Container | TenantSource,
    kind: ScopeKind,
    requestKey: Key,
    options: RequestScopeOptions,
  ) {
    this.tenants = 'lease' in source ? source : undefined;
    this.#container = 'lease' in source ? source.container : source;
    this.abandonMs = options.abandonMs ?? 10_000;
    this.#kind = kind;
    this.#requestKey = requestKey;
    this.#options = options;
    this.#keeper = {
      end: (scope) => this.#close(scope, this.#ended),
      rethrow: (thrown) => isForFramework(thrown) || !!options.rethrow?.(thrown),
      report:
        options.onCloseError ?? ((error) => console.error('The scope of a request failed to close.', error)),
    };
    if (kind.parent !== this.tenants?.kind || !this.tenants !== !options.tenant) {
      throw new QuoinError(
        'INVALID_REQUEST_SCOPE',
        this.tenants
          ? `With tenants, the scope "${kind.name}" needs { parent: TenantScope }, and requestScope() a "tenant" resolver.`
          : `With a container, the scope "${kind.name}" may have no parent, and requestScope() no "tenant" resolver. Did you mean to pass createTenants(container)?`,
      );
    }
    appOf(this.#container).waitFor('a request', () => this.#underWay());
  }

  open(request: unknown): Visit {
    const visit = new Visit(this.#scopeOn(this.#container, request), this.#keeper);
    this.#open++;
    return visit;
  }

  async openForTenant(request: TenantRequest): Promise<Visit> {
    let lease: Awaited<ReturnType<TenantSource['lease']>> | undefined;
    const ended = (): void => {
      lease?.release();
      this.#ended();
    };
    this.#open++;
    try {
      lease = await (this.tenants as TenantSource).lease(await this.#options.tenant?.(request));
      return new Visit(this.#scopeOn(lease.scope, request.raw), {
        ...this.#keeper,
        end: (scope) => this.#close(scope, ended),
      });
    } catch (error) {
      ended();
      throw error;
    }
  }

  /** The members that an adapter adds to its middleware. */
  closers(): ClosesWithServer {
    const close = (): Promise<void> => (this.#closing ??= this.#closeAll());
    return {
      close,
      closeWith: (server) => new Promise<void>((resolve) => server.once('close', resolve)).then(close),
    };
  }

  #scopeOn(parent: Container | Scope, request: unknown): Scope {
    const scope = parent.createScope(this.#kind, this.#keeper);
    // Declaring the request is optional. An error is slow, so it is met once for each set of modules.
    const { modules } = this.#container;
    if (modules === this.#undeclaredIn) return scope;
    try {
      scope.supply(this.#requestKey, request);
    } catch {
      this.#undeclaredIn = modules;
    }
    return scope;
  }

  #close(scope: Scope, ended: () => void): Promise<void> | undefined {
    const closing = scope.close();
    // Scopes with nothing to wait for all give one promise. Not awaiting it again saves a turn a request.
    if (closing === this.#fulfilled) return void ended();
    return closing.then(
      () => {
        this.#fulfilled = closing;
        ended();
      },
      (error: unknown) => {
        ended();
        this.#keeper.report(error);
      },
    );
  }

  readonly #ended = (): void => {
    if (--this.#open === 0 && this.#onDrained.length > 0) this.#onDrained.splice(0).forEach((tell) => tell());
  };

  #underWay(): Promise<void> | undefined {
    return this.#open > 0 ? new Promise((resolve) => this.#onDrained.push(resolve)) : undefined;
  }

  async #closeAll(): Promise<void> {
    // A server closes when its sockets have, but the handler of a client that left may still be running.
    await this.#underWay();
    // An app has other services and jobs, and closes the container after them.
    if (appOf(this.#container).status) return;
    const errors: unknown[] = [];
    await this.tenants?.close().catch((error: unknown) => errors.push(error));
    await this.#container.close().catch((error: unknown) => errors.push(error));
    if (errors.length === 1) throw errors[0];
    if (errors.length > 1)
      throw new QuoinError('CLOSE_FAILED', 'Tenants and container failed to close.', { errors });
  }
}

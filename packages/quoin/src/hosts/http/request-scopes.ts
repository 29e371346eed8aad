import { appOf, QuoinError, type Container, type Key, type Scope, type ScopeKind } from '../../index';
import type { TenantRequest } from '../../features/tenancy';
import { lacks } from '../shared';
import { isForFramework } from './errors';
import type { ClosesWithServer, RequestScopeOptions, TenantSource } from './types';
import { Visit, type RequestRunner } from './visit';

/** The options of a host whose tenant is found from an `Asked`. */
type Options<Asked> = Omit<RequestScopeOptions, 'tenant'> & {
  readonly tenant?: ((request: Asked) => string | undefined | PromiseLike<string | undefined>) | undefined;
};

/** What the adapters share: it opens a scope for each request, and knows when the last has closed. */
export class RequestScopes<Asked = TenantRequest> {
  readonly tenants: TenantSource | undefined;
  readonly #container: Container;
  readonly #kind: ScopeKind;
  readonly #requestKey: Key | undefined;
  readonly #options: Options<Asked>;
  #open = 0;
  readonly #onDrained: (() => void)[] = [];
  readonly #runner: RequestRunner;
  #closing: Promise<void> | undefined;

  constructor(
    source: Container | TenantSource,
    kind: ScopeKind,
    requestKey: Key | undefined,
    options: Options<Asked>,
  ) {
    this.tenants = 'lease' in source ? source : undefined;
    this.#container = 'lease' in source ? source.container : source;
    if ('mini' in this.#container) lacks('server hosts');
    this.#kind = kind;
    this.#requestKey = requestKey;
    this.#options = options;
    this.#runner = {
      work: true,
      abandonMs: options.abandonMs ?? 10_000,
      ended: this.#ended,
      rethrow: (thrown) => isForFramework(thrown) || !!options.rethrow?.(thrown),
      report:
        options.onCloseError ?? ((error) => console.error('The scope of a request failed to close.', error)),
    };
    if (kind.parent !== this.tenants?.kind || !this.tenants !== !options.tenant) {
      throw new QuoinError(
        'INVALID_REQUEST_SCOPE',
        this.tenants
          ? `With tenants, the scope "${kind.name}" needs { parent: TenantScope }, and the options a "tenant" resolver.`
          : `With a container, the scope "${kind.name}" may have no parent, and the options no "tenant" resolver. Did you mean to pass createTenants(container)?`,
      );
    }
    appOf(this.#container).waitFor('a request', () => this.#underWay());
  }

  open(request: unknown): Visit {
    return this.#visit(this.#container, request, this.#runner);
  }

  /** Opens a scope in the tenant that the `tenant` option finds for `request`. */
  async openForTenant(request: Asked): Promise<Visit> {
    let lease: Awaited<ReturnType<TenantSource['lease']>> | undefined;
    const ended = (): void => {
      lease?.release();
      this.#ended();
    };
    this.#open++;
    try {
      lease = await (this.tenants as TenantSource).lease(await this.#options.tenant?.(request));
      return this.#visit(lease.scope, (request as Partial<TenantRequest>).raw, { ...this.#runner, ended });
    } catch (error) {
      lease?.release();
      throw error;
    } finally {
      this.#ended();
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

  #visit(parent: Container | Scope, request: unknown, runner: RequestRunner): Visit {
    const visit = new Visit(parent, this.#kind, runner);
    this.#open++;
    const scope = visit.scope as Scope & { canSupply?(key: Key): boolean };
    const key = this.#requestKey;
    try {
      // Declaring the request is optional. The container of an earlier quoin cannot be asked, and refuses.
      if (key && scope.canSupply?.(key) !== false) scope.supply(key, request);
    } catch (error) {
      if (error instanceof QuoinError && error.code === 'CANNOT_SUPPLY') return visit;
      visit.fail(error);
      visit.release();
      throw error;
    }
    return visit;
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

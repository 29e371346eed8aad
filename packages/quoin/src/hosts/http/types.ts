import type { TenantResolver } from '../../features/tenancy';
import type { Container, Resolver, Scope, ScopeKind } from '../../index';

/** What a server needs of tenancy. `createTenants` gives one, and a server without tenants bundles none. */
export interface TenantSource {
  readonly container: Container;
  readonly kind: ScopeKind;
  lease(id: string | undefined): Promise<{ readonly scope: Scope; release(): void }>;
  close(): Promise<void>;
}

/** The member by which `tsc` knows what a container or its tenants provide. */
type Providing<Provides> = Pick<Resolver<Provides>, '~provides'>;

/** What request scopes are opened on: a container, or its tenants. */
export type ScopeSource<Provides = never> = (Container | TenantSource) & Providing<Provides>;

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- only its type is used, to say what opening gives
declare const createScope: Resolver['createScope'];

/** A scope of `Kind`, in a container that provides `Provides`. */
export type ScopeIn<Provides, Kind extends ScopeKind> = ReturnType<typeof createScope<Provides, Kind>>;

/**
 * The type of a request's scope, from the type of the container or its tenants. Use it for routes in other
 * files.
 */
export type ScopeOf<Source, Kind extends ScopeKind> =
  Source extends Providing<infer Provides> ? ScopeIn<Provides, Kind> : never;

/** The options that every server adapter takes. */
export interface RequestScopeOptions {
  /** Finds each request's tenant. It is required with tenants, and an error with a container. */
  readonly tenant?: TenantResolver;
  /** Wraps the rest of each request. Pass `runInScope` from `quoin/node` to make its scope the current one. */
  readonly around?: <T>(scope: Scope, next: () => T) => T;
  /**
   * Chooses errors of definitions that reach the framework as they are. Errors with an HTTP status always do.
   */
  readonly rethrow?: (thrown: unknown) => boolean;
  /**
   * How long a scope stays open after its client has left, if the framework does not show that the work has
   * ended. The default is 10 s.
   */
  readonly abandonMs?: number;
  /** Called when a request's scope fails to close. The default is `console.error`. */
  readonly onCloseError?: (error: unknown) => void;
}

/** The part of a middleware that ends it. */
export interface ClosesWithServer {
  /**
   * Waits for the open requests, then closes the tenants, if any, and the container. Under `startApp`, the
   * app does this for you.
   */
  close(): Promise<void>;
  /** Calls `close` once the server has closed, and returns its promise. */
  closeWith(server: { once(event: 'close', listener: () => void): unknown }): Promise<void>;
}

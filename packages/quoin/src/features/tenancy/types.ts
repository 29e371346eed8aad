import type { Container, ProvidedIn, Providing, Scope, ScopeKind } from '../../core';

/** What a tenant's scope provides, in a container that provides `Provides`. */
type InTenant<Provides> = ProvidedIn<Provides, ScopeKind<'tenant', 'tenant', never>>;

/** Which tenants there are, and how many stay open. Give `ids`, `exists` or both. */
export interface TenantsOptions {
  /** Tenants that are known from the start. Their properties are checked at once. */
  readonly ids?: readonly string[];
  /**
   * Says whether a tenant that is not in `ids` exists. It is called each time that one is about to open, so a
   * refusal is not remembered.
   */
  readonly exists?: (id: string) => boolean | PromiseLike<boolean>;
  /** The most idle tenants kept open; 1000 by default. Tenants in use do not count. */
  readonly maxLive?: number;
  /** How long an idle tenant stays open; ten minutes by default. */
  readonly idleMs?: number;
  /** Wraps each job. Pass `runInScope` from `quoin/node` to make its scope the current one. */
  readonly around?: <T>(scope: Scope, job: () => T) => T;
  /**
   * Called when an evicted tenant fails to close, since no caller is waiting for that. The default is
   * `console.error`.
   */
  readonly onCloseError?: (error: unknown, tenantId: string) => void;
}

/** A tenant's scope, which stays open until `release` is called. */
export interface TenantLease<S extends Scope = Scope> {
  /** The tenant's scope. */
  readonly scope: S;
  /** Lets the tenant close when it is idle. A second call does nothing. */
  release(): void;
}

/** How a job ended in one tenant. */
export type TenantResult<T> = {
  /** The tenant's id. */
  readonly id: string;
} & PromiseSettledResult<T>;

/** The tenants of a container: each a scope, opened on first use. */
export interface Tenants<Provides = never> extends Providing<Provides> {
  /** The container that the tenants' scopes are opened on. */
  readonly container: Container;
  /** The kind of their scopes: `TenantScope`. */
  readonly kind: ScopeKind;
  /** Runs a job in a tenant's scope, which stays open until the job settles. */
  run<P, T>(this: Providing<P>, id: string, job: (scope: Scope<InTenant<P>>) => T): Promise<Awaited<T>>;
  /** Runs a job in each tenant. One failure does not stop the others. */
  runEach<P, T>(
    this: Providing<P>,
    ids: Iterable<string>,
    job: (scope: Scope<InTenant<P>>, id: string) => T,
    options?: {
      /** How many jobs run at once. The default is 8. */
      readonly concurrency?: number;
    },
  ): Promise<TenantResult<Awaited<T>>[]>;
  /** Holds a tenant's scope for work that is not one function, such as a socket's life. */
  lease<P>(this: Providing<P>, id: string | undefined): Promise<TenantLease<Scope<InTenant<P>>>>;
  /** Checks a tenant's properties and admits it, whatever `exists` says. It also undoes `retire`. */
  add(id: string): void;
  /**
   * Refuses a tenant from now on, whatever `exists` says, and closes it once its work under way has ended.
   * If it is added again before then, new work joins the open scope, and this does not wait for that work.
   */
  retire(id: string): Promise<void>;
  /** Refuses new work, waits for what is under way, and closes every tenant. The container stays open. */
  close(): Promise<void>;
}

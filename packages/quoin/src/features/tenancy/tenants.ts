import { lacks, onChange, QuoinError, type Container, type Providing, type Scope } from '../../core';
import { appOf } from '../services';
import { Directory } from './directory';
import { IdleList } from './idle-list';
import { openTenantScope, TenantScope } from './keys';
import { LiveTenant } from './live-tenant';
import { atLeast, invalidOption } from './options';
import { checkId, refusal } from './refusals';
import { discharge, enlist } from './tenant-list';
import type { TenantLease, TenantResult, Tenants, TenantsOptions } from './types';

/**
 * Manages a container's tenants: it opens a `TenantScope` for each on first use, and closes idle ones.
 *
 * @example
 * ```ts
 * import { createContainer, defineModule, scoped, supplied, within } from 'quoin';
 * import { createTenants, TenantId, TenantScope } from 'quoin/tenancy';
 *
 * class Coupons {
 *   constructor(readonly tenant: string) {}
 * }
 *
 * const shop = defineModule('shop', [within(TenantScope, [supplied(TenantId), scoped(Coupons, [TenantId])])]);
 * const tenants = createTenants(createContainer({ modules: [shop] }), { ids: ['de', 'uk'] });
 *
 * await tenants.run('de', (scope) => scope.get(Coupons).tenant);
 * ```
 */
export function createTenants<Provides>(
  container: Container & Providing<Provides>,
  options: TenantsOptions,
): Tenants<Provides> {
  return new TenantPool(container, options) as never;
}

interface Loan extends TenantLease {
  outlasted(): boolean;
}

/** `Tenants` documents the public members. */
class TenantPool {
  readonly container: Container;
  readonly kind = TenantScope;
  readonly #options: TenantsOptions;
  readonly #directory: Directory;
  readonly #idle: IdleList;
  /** A tenant stays here until it has finished closing, so that it is never open twice. */
  readonly #live = new Map<string, LiveTenant>();
  #closing: Promise<void> | undefined;

  constructor(container: Container, options: TenantsOptions) {
    if ('mini' in container) lacks('tenants');
    const { ids, exists, maxLive = 1000, idleMs = 600_000 } = options;
    if (!ids && !exists) throw invalidOption('Say which tenants there are, with "ids" or "exists".');
    this.container = container;
    this.#options = options;
    this.#directory = new Directory(exists);
    this.#idle = new IdleList(atLeast(0, 'maxLive', maxLive), atLeast(0, 'idleMs', idleMs), (id) => {
      this.#shutUnawaited(id);
    });
    this.#admit(ids ?? []);
    appOf(container).waitFor('work in a tenant', () => this.#underWay());
    onChange(container, () => this.#live.forEach((tenant) => tenant.holdForUsers()));
  }

  async lease(id: string | undefined): Promise<Loan> {
    checkId(id);
    let exists: boolean | undefined;
    // Anything may change across an await, so each one is followed by all the checks again.
    for (;;) {
      if (this.#closing || this.container.closed) throw refusal('TENANTS_CLOSED', 'The tenants are closed.');
      const admitted = this.#directory.decision(id) ?? exists;
      if (admitted === false) throw refusal('TENANT_UNKNOWN', `There is no tenant "${id}".`);
      const tenant = this.#live.get(id);
      // A failure to close is reported to whoever began the closing.
      if (tenant && !tenant.admits) await this.#shut(id).catch(() => {});
      else if (tenant || admitted) return this.#lend(id, tenant ?? this.#open(id));
      else exists = await this.#directory.ask(id);
    }
  }

  async run<T>(id: string, job: (scope: Scope) => T): Promise<Awaited<T>> {
    const { scope, release, outlasted } = await this.lease(id);
    try {
      const { around } = this.#options;
      const result = await (around ? around(scope, () => job(scope)) : job(scope));
      if (!outlasted()) return result;
      throw new QuoinError(
        'WORK_OUTLASTED',
        `A job in "${id}" went on for more than drainMs after what it uses was replaced.`,
      );
    } finally {
      release();
    }
  }

  async runEach<T>(
    ids: Iterable<string>,
    job: (scope: Scope, id: string) => T,
    { concurrency = 8 } = {},
  ): Promise<TenantResult<Awaited<T>>[]> {
    const all = [...ids];
    const results: TenantResult<Awaited<T>>[] = [];
    // The workers share one iterator, so each takes the next tenant as it becomes free.
    const queue = all.entries();
    const work = async (): Promise<void> => {
      for (const [index, id] of queue) {
        try {
          results[index] = { id, status: 'fulfilled', value: await this.run(id, (scope) => job(scope, id)) };
        } catch (reason) {
          results[index] = { id, status: 'rejected', reason };
        }
      }
    };
    await Promise.all(
      Array.from({ length: Math.min(atLeast(1, 'concurrency', concurrency), all.length) }, work),
    );
    return results;
  }

  add(id: string): void {
    this.#admit([id]);
  }

  async retire(id: string): Promise<void> {
    checkId(id);
    this.#directory.decide(id, false);
    discharge(this.container, id);
    const tenant = this.#live.get(id);
    const shut = this.#shut(id);
    await Promise.race([shut, tenant?.presentUsersGone()]);
    // It was added again, and the work that has entered since may never let up.
    if (tenant?.admits) this.#shutUnawaited(id);
    else await shut;
  }

  close(): Promise<void> {
    return (this.#closing ??= this.#shutAll());
  }

  /** The end of the work that is under way in any tenant, or that waits to be let into one. */
  #underWay(): Promise<unknown> | undefined {
    const work = [
      ...this.#directory.questions(),
      ...[...this.#live.values()].flatMap((tenant) => tenant.presentUsersGone() ?? []),
    ];
    // A turn more, for those who were waiting for an answer to enter.
    return work.length
      ? Promise.allSettled(work).then(() => new Promise((resolve) => setTimeout(resolve)))
      : undefined;
  }

  #admit(ids: readonly string[]): void {
    ids.forEach(checkId);
    enlist(this.container, ids, !!this.#options.exists);
    for (const id of ids) this.#directory.decide(id, true);
  }

  #open(id: string): LiveTenant {
    const tenant = new LiveTenant(openTenantScope(this.container, id));
    this.#live.set(id, tenant);
    return tenant;
  }

  #lend(id: string, tenant: LiveTenant): Loan {
    this.#idle.remove(id);
    const ticket = tenant.enter();
    let released = false;
    const release = (): void => {
      if (released) return;
      released = true;
      if (tenant.leave(ticket)) this.#idle.add(id);
    };
    return { scope: tenant.scope, release, outlasted: () => tenant.hasOutlasted(ticket) };
  }

  async #shut(id: string): Promise<void> {
    const tenant = this.#live.get(id);
    this.#idle.remove(id);
    try {
      await tenant?.close();
    } finally {
      if (this.#live.get(id) === tenant) this.#live.delete(id);
    }
  }

  #shutUnawaited(id: string): void {
    this.#shut(id).catch((error: unknown) => (this.#options.onCloseError ?? logCloseError)(error, id));
  }

  async #shutAll(): Promise<void> {
    this.#idle.clear();
    const errors: unknown[] = [];
    await Promise.all(
      [...this.#live.keys()].map((id) => this.#shut(id).catch((error) => errors.push(error))),
    );
    if (errors.length > 0) {
      throw new QuoinError('CLOSE_FAILED', `${errors.length} of the tenants failed to close.`, { errors });
    }
  }
}

function logCloseError(error: unknown, tenantId: string): void {
  console.error(`The tenant "${tenantId}" failed to close.`, error);
}

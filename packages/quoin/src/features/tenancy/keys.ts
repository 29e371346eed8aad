import {
  defineScope,
  QuoinError,
  sharedAcrossCopies,
  token,
  type Container,
  type OpeningOptions,
  type Scope,
} from '../../core';

/** The kind of scope that holds one tenant's services. */
export const TenantScope = /* @__PURE__ */ sharedAcrossCopies('TenantScope', () => defineScope('tenant'));

/** The id of the tenant whose scope this is. A module that needs it declares `supplied(TenantId)`. */
export const TenantId = /* @__PURE__ */ sharedAcrossCopies('TenantId', () => token('TenantId').of<string>());

/** Kept beside the scope, so that a tenant is known even where no module declares `TenantId`. */
const ids = /* @__PURE__ */ sharedAcrossCopies('tenantIds', () => new WeakMap<object, string>());

/** A tenant outlives the request that opens it, so its services must not keep that request's async context. */
const DETACHED: OpeningOptions = { detached: true };

export function openTenantScope(container: Container, id: string): Scope {
  const scope = container.createScope(TenantScope, DETACHED);
  ids.set(scope, id);
  // Where no module declares it, none needs it. The container of an earlier quoin cannot be asked, and refuses.
  try {
    if ((scope as { canSupply?(key: object): boolean }).canSupply?.(TenantId) !== false)
      scope.supply(TenantId, id);
  } catch (error) {
    if (error instanceof QuoinError && error.code === 'CANNOT_SUPPLY') return scope;
    void scope.close();
    throw error;
  }
  return scope;
}

/** The tenant that a scope belongs to, or `undefined` when there is no scope or it is outside every tenant. */
export function tenantOf(scope: Scope | Container | undefined): string | undefined {
  if (!scope) return undefined;
  return ids.get(scope) ?? ('parent' in scope ? tenantOf(scope.parent) : undefined);
}

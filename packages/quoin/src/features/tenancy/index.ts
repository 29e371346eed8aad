/**
 * A scope for each tenant, with its own instances and settings, and ways to find a request's tenant.
 *
 * @module
 */
export { mayInTenant } from './claims';
export { TenantId, tenantOf, TenantScope } from './keys';
export { tenantKey, tenantLogger, type TenantLogger } from './labels';
export { perTenant, perTenantAsync } from './per-tenant';
export {
  firstOf,
  fixedTenant,
  fromClaim,
  fromCookie,
  fromHeader,
  fromHost,
  fromPath,
  fromSubdomain,
  type RequestResolver,
  type TenantRequest,
  type TenantResolver,
} from './resolvers';
export { tenantFetch, type TenantFetchOptions } from './tenant-fetch';
export { tenantProperty } from './tenant-property';
export { createTenants } from './tenants';
export type { TenantLease, TenantResult, Tenants, TenantsOptions } from './types';

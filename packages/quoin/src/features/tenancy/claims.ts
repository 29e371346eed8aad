/**
 * Whether verified claims grant a permission in a tenant. The claim, `tenants` unless named otherwise, lists
 * the permissions for each: `{ tenants: { de: ['coupons:write'] } }`. Any other shape grants nothing.
 */
export function mayInTenant(
  claims: object,
  tenantId: string,
  permission: string,
  claim = 'tenants',
): boolean {
  const granted = own(own(claims, claim), tenantId);
  return Array.isArray(granted) && granted.includes(permission);
}

function own(holder: unknown, name: string): unknown {
  return typeof holder === 'object' && holder !== null
    ? Object.getOwnPropertyDescriptor(holder, name)?.value
    : undefined;
}

import { expect, it } from 'vitest';
import { mayInTenant } from '../../../src/features/tenancy/index';

const claims = { tenants: { de: ['coupons:write'], uk: [], us: 'coupons:write' }, orgs: { fr: ['read'] } };

it('grants a permission in the tenant that lists it', () => {
  expect(mayInTenant(claims, 'de', 'coupons:write')).toBe(true);
  expect(mayInTenant(claims, 'fr', 'read', 'orgs')).toBe(true);
});

it.each([
  ['another permission', claims, 'de', 'coupons'],
  ['a tenant with no permissions', claims, 'uk', 'coupons:write'],
  ['text in place of a list', claims, 'us', 'coupons:write'],
  ['an unlisted tenant', claims, 'fr', 'read'],
  ['an inherited member', { tenants: Object.create({ de: ['read'] }) }, 'de', 'read'],
  ['a null claim', { tenants: null }, 'de', 'read'],
])('grants nothing for %s', (_, given, tenant, permission) => {
  expect(mayInTenant(given, tenant, permission)).toBe(false);
});

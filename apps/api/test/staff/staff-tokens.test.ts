import { SignJWT, UnsecuredJWT } from 'jose';
import { expect, it } from 'vitest';
import { StaffTokens } from '../../src/staff/staff-tokens';

const secret = 'a'.repeat(32);
const tokens = new StaffTokens(secret);
const grants = { de: ['coupons:write' as const] };
const claims = { sub: 'staff', aud: 'quoin-bookshop-staff', exp: 4_000_000_000 };
const signed = (payload: object) =>
  new SignJWT({ ...payload }).setProtectedHeader({ alg: 'HS256' }).sign(Buffer.from(secret));

it('gives back the claims of a genuine token', async () => {
  expect(await tokens.verify(await tokens.mint('staff', grants, 60_000))).toMatchObject({
    sub: 'staff',
    tenants: grants,
  });
  expect(await tokens.verify(await signed(claims))).toEqual(claims);
});

it.each([
  ['has expired', () => tokens.mint('staff', grants, -1000)],
  ['was signed with another secret', () => new StaffTokens('b'.repeat(32)).mint('staff', grants, 60_000)],
  ['is not signed', () => new UnsecuredJWT(claims).encode()],
  ['never expires', () => signed({ ...claims, exp: undefined })],
  ['is meant for another service', () => signed({ ...claims, aud: 'billing' })],
])('refuses a token that %s', async (_, make) => {
  await expect(tokens.verify(await make())).rejects.toMatchObject({ code: 'unauthorized' });
});

it('has no secret of its own', async () => {
  const unset = new StaffTokens(undefined);
  await expect(unset.mint('staff', grants, 60_000)).rejects.toThrow('STAFF_TOKEN_SECRET is not set');
  await expect(unset.verify(await signed(claims))).rejects.toThrow('STAFF_TOKEN_SECRET is not set');
});

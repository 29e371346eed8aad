import { Refusal } from '@quoin/bookshop/server';
import { jwtVerify, SignJWT, type JWTPayload } from 'jose';

export const permissions = [
  'orders:read',
  'orders:write',
  'books:write',
  'coupons:write',
  'layout:write',
] as const;
export type Permission = (typeof permissions)[number];

const algorithm = 'HS256';
const audience = 'quoin-bookshop-staff';

/** Signs and verifies staff tokens. With no secret there are none. */
export class StaffTokens {
  readonly #secret: string | undefined;

  constructor(secret: string | undefined) {
    this.#secret = secret;
  }

  async mint(
    subject: string,
    tenants: Record<string, readonly Permission[]>,
    lifeMs: number,
  ): Promise<string> {
    return new SignJWT({ tenants })
      .setProtectedHeader({ alg: algorithm })
      .setSubject(subject)
      .setAudience(audience)
      .setIssuedAt()
      .setExpirationTime(new Date(Date.now() + lifeMs))
      .sign(this.#key());
  }

  async verify(token: string): Promise<JWTPayload> {
    const key = this.#key();
    try {
      const checks = { algorithms: [algorithm], audience, requiredClaims: ['exp', 'sub'] };
      return (await jwtVerify(token, key, checks)).payload;
    } catch {
      throw new Refusal('unauthorized', 'The token is not valid, or has expired.');
    }
  }

  #key(): Uint8Array {
    if (this.#secret !== undefined) return new TextEncoder().encode(this.#secret);
    throw new Refusal('unauthorized', 'Staff access is off, because STAFF_TOKEN_SECRET is not set.');
  }
}

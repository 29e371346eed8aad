import { mayInTenant, Refusal } from '@quoin/bookshop/server';
import type { Context } from 'hono';
import { permissions, type Permission, type StaffTokens } from './staff-tokens';

/** Who sent a request, and what they may do in its shop. */
export interface StaffMember {
  readonly subject: string;
  readonly permissions: readonly Permission[];
}

/** Decides what the sender of one request may do in its shop. */
export class StaffGuard {
  readonly #authorization: string;
  readonly #tenantId: string;
  readonly #tokens: StaffTokens;

  constructor(c: Context, tenantId: string, tokens: StaffTokens) {
    this.#authorization = c.req.header('Authorization') ?? '';
    this.#tenantId = tenantId;
    this.#tokens = tokens;
  }

  /** Refuses all but staff of this shop who have the permission or, if none is named, any. */
  async demand(permission?: Permission): Promise<StaffMember> {
    const token = /^Bearer +(\S+)$/i.exec(this.#authorization)?.[1];
    if (!token) throw new Refusal('unauthorized', 'Send a staff token as "Authorization: Bearer <token>".');
    const claims = await this.#tokens.verify(token);
    const granted = permissions.filter((known) => mayInTenant(claims, this.#tenantId, known));
    if (permission ? granted.includes(permission) : granted.length > 0) {
      return { subject: String(claims.sub), permissions: granted };
    }
    const what = permission ?? 'anything';
    throw new Refusal('forbidden', `The token does not grant ${what} in the shop "${this.#tenantId}".`);
  }

  /** For a route that is open to all, where a missing or bad token just means a customer. */
  async may(permission: Permission): Promise<boolean> {
    try {
      await this.demand(permission);
      return true;
    } catch (error) {
      if (error instanceof Refusal) return false;
      throw error;
    }
  }
}

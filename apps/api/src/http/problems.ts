import { STATUS_CODES } from 'node:http';
import type { Health } from '@quoin/bookshop';
import { Refusal, type RefusalCode } from '@quoin/bookshop/server';
import type { Context } from 'hono';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import { DatabaseUnavailable } from '../database/driver';

/** An answer in the form of RFC 9457. */
export interface Problem {
  readonly status: ContentfulStatusCode;
  readonly code: string;
  readonly detail: string;
  readonly retryAfterSeconds?: number;
}

export type ProblemCode = RefusalCode | 'invalid-shop' | 'unknown-shop' | 'internal' | 'unavailable';

export const statuses: Record<ProblemCode, ContentfulStatusCode> = {
  'invalid-shop': 400,
  'invalid-request': 400,
  unauthorized: 401,
  forbidden: 403,
  'not-found': 404,
  'unknown-shop': 404,
  'out-of-stock': 409,
  'price-changed': 409,
  'stock-changed': 409,
  'book-changed': 409,
  'title-shared': 409,
  'order-closed': 409,
  'book-exists': 409,
  'coupon-exists': 409,
  'too-large': 413,
  'unsupported-media-type': 415,
  'unknown-book': 422,
  'coupon-refused': 422,
  'idempotency-key-reused': 422,
  'too-many-orders': 429,
  internal: 500,
  unavailable: 503,
};

/** The process is starting or stopping, or a health check has failed. The log is told which, and the caller is not. */
export class NotReady extends Error {
  override readonly name = 'NotReady';

  constructor({ status, checks }: Health) {
    const [check, result] = Object.entries(checks).find(([, { ok }]) => !ok) ?? [];
    super(check ? `The health check "${check}" has failed.` : `The process is ${status}.`, {
      cause: result?.error,
    });
  }
}

const unavailable: Problem = {
  status: 503,
  code: 'unavailable',
  detail: 'The shop is not available. Try again shortly.',
};

const invalidShop: Problem = { status: 400, code: 'invalid-shop', detail: 'That is not the id of a shop.' };

const tenantProblems = new Map<unknown, Problem>([
  ['TENANT_MISSING', invalidShop],
  ['TENANT_INVALID', invalidShop],
  ['TENANT_UNKNOWN', { status: 404, code: 'unknown-shop', detail: 'There is no such shop.' }],
  ['TENANTS_CLOSED', unavailable],
]);

/** What to tell the caller of an error. Causes count, since the container wraps what a definition throws. */
export function problemOf(error: unknown): Problem {
  if (!(error instanceof Error))
    return { status: 500, code: 'internal', detail: 'Something went wrong on our side.' };
  if (error instanceof DatabaseUnavailable || error instanceof NotReady) return unavailable;
  if (error instanceof Refusal) {
    const { field, ...facts } = error.details;
    const errors = field === undefined ? {} : { errors: [{ field, message: error.message }] };
    return { status: statuses[error.code], code: error.code, detail: error.message, ...errors, ...facts };
  }
  return tenantProblems.get('code' in error && error.code) ?? problemOf(error.cause);
}

export function respond(c: Context, problem: Problem): Response {
  const { status, retryAfterSeconds = status === 503 ? 1 : undefined } = problem;
  return c.json({ type: 'about:blank', title: STATUS_CODES[status], ...problem }, status, {
    'Content-Type': 'application/problem+json',
    ...(status === 401 && { 'WWW-Authenticate': 'Bearer' }),
    ...(retryAfterSeconds !== undefined && { 'Retry-After': String(retryAfterSeconds) }),
  });
}

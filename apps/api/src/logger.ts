import { token } from '@quoin/bookshop';
import { currentScope, tenantOf } from '@quoin/bookshop/server';
import { DrizzleQueryError } from 'drizzle-orm';
import { pino, type Logger as Pino } from 'pino';
import type { Settings } from './configuration';

export type Logger = Pino;
export const Logger = token('Logger').of<Logger>();

/** Writes JSON lines, each with the tenant of the request under way. */
export function createLogger({ logLevel }: Settings): Logger {
  return pino({
    level: logLevel,
    mixin: () => ({ tenant: tenantOf(currentScope()) }),
    serializers: { err: describeError },
  });
}

/** Enough of an order's id for staff to find it, and too little for a stranger to read it. */
export function shortId(orderId: string): string {
  return orderId.slice(0, 8);
}

/** Drizzle's own message lists the query's parameters, which hold customers' names and addresses. */
function describeError(error: unknown): unknown {
  if (!(error instanceof Error)) return error;
  if (error instanceof DrizzleQueryError) return { query: error.query, cause: describeError(error.cause) };
  const { code } = error as { code?: unknown };
  return {
    type: error.name,
    code,
    message: error.message,
    stack: error.stack,
    cause: describeError(error.cause),
  };
}

import { TRPCError } from '@trpc/server';
import { QuoinError } from '../../index';
import { PLAIN_FAILURE, quotesWiring } from '../http/errors';

/** By name, as tRPC itself tells, since an application may have two copies of it. */
export const isTrpcError = (thrown: unknown): thrown is TRPCError =>
  thrown instanceof Error && thrown.name === 'TRPCError';

/** The code for the status of a tenant's refusal. */
const CODES: Readonly<Record<number, TRPCError['code']>> = {
  400: 'BAD_REQUEST',
  401: 'UNAUTHORIZED',
  403: 'FORBIDDEN',
  404: 'NOT_FOUND',
  503: 'SERVICE_UNAVAILABLE',
};

/** What a procedure threw. tRPC wraps any error that is not its own, and gives the wrapper the same stack. */
export const thrownIn = (error: TRPCError): unknown =>
  error.cause && error.stack === error.cause.stack ? error.cause : error;

/** What tRPC should send for an error: a refusal with its status, and nothing that names keys or modules. */
export function forClient(thrown: unknown): unknown {
  const cause = isTrpcError(thrown) ? thrown.cause : thrown;
  if (!(cause instanceof QuoinError)) return thrown;
  const code = isTrpcError(thrown) ? thrown.code : 'status' in cause && CODES[Number(cause.status)];
  const { message } = thrown as Error;
  if (quotesWiring(message, cause))
    return new TRPCError({ code: code || 'INTERNAL_SERVER_ERROR', message: PLAIN_FAILURE, cause });
  return code && thrown === cause ? new TRPCError({ code, cause }) : thrown;
}

import { listed, messageOf, QuoinError } from '../../core';

/**
 * `START_TIMED_OUT` with what the aborted tasks and services then failed with, since that is often the only word on
 * why they were waiting. `failures` have that as their `cause`. Any other error is returned as it is.
 */
export function withReasons(error: unknown, failures: readonly Error[]): unknown {
  if ((error as Partial<QuoinError> | undefined)?.code !== 'START_TIMED_OUT') return error;
  // To throw the signal's own reason is only to obey it.
  const errors = failures.filter(
    ({ cause }) => cause !== error && (cause as Error | undefined)?.name !== 'AbortError',
  );
  if (errors.length === 0) return error;
  const message = listed(`${messageOf(error)} On being aborted:`, errors.map(messageOf));
  return new QuoinError('START_TIMED_OUT', message, { errors, cause: errors[0]?.cause });
}

import { forbidden, notFound, unauthorized, unstable_rethrow } from 'next/navigation.js';
import { QuoinError } from '../../index';

function thrownBy(attempt: () => void): unknown {
  try {
    return void attempt();
  } catch (thrown) {
    return thrown;
  }
}

/** Whether `thrown` is for Next.js to act on, as what `redirect()` and `notFound()` throw is. */
export const isForNext = (thrown: unknown): boolean =>
  thrown !== undefined && thrownBy(() => unstable_rethrow(thrown)) === thrown;

/** Whether `thrown` comes from `redirect()`, with which a server action that succeeded often ends. */
export const isRedirect = (thrown: unknown): boolean =>
  /^NEXT_REDIRECT;/.test(String((thrown as { digest?: unknown } | undefined)?.digest));

/** Answers a tenant's refusal with its status, where Next.js has a way to, and otherwise with 404. */
export function refuse(error: unknown): never {
  const status = error instanceof QuoinError && 'status' in error ? Number(error.status) : 500;
  if (status >= 500) throw error;
  // Without `experimental.authInterrupts`, these two throw an ordinary error.
  const exact = status === 401 ? thrownBy(unauthorized) : status === 403 ? thrownBy(forbidden) : undefined;
  throw isForNext(exact) ? exact : thrownBy(notFound);
}

import { QuoinError } from '../../index';

type Navigation = typeof import('next/navigation');

/**
 * Node cannot import this name without `.js`, and with it Turbopack takes the client's version, which fails in a
 * route handler. Loading it on the first request lets a plain test import modules that use `quoin/next`.
 */
export const loadNavigation = (): Promise<Navigation> => import('next/navigation');

function thrownBy(attempt: () => void): unknown {
  try {
    return void attempt();
  } catch (thrown) {
    return thrown;
  }
}

/** Whether `thrown` is for Next.js to act on, as what `redirect()` and `notFound()` throw is. */
export const isForNext = ({ unstable_rethrow }: Navigation, thrown: unknown): boolean =>
  thrown !== undefined && thrownBy(() => unstable_rethrow(thrown)) === thrown;

/** Whether `thrown` comes from `redirect()`, with which a server action that succeeded often ends. */
export const isRedirect = (thrown: unknown): boolean =>
  /^NEXT_REDIRECT;/.test(String((thrown as { digest?: unknown } | undefined)?.digest));

/** Answers a tenant's refusal with its status, where Next.js has a way to, and otherwise with 404. */
export function refuse(navigation: Navigation, error: unknown): never {
  const { forbidden, notFound, unauthorized } = navigation;
  const status = error instanceof QuoinError && 'status' in error ? Number(error.status) : 500;
  if (status >= 500) throw error;
  // Without `experimental.authInterrupts`, these two throw an ordinary error.
  const exact = status === 401 ? thrownBy(unauthorized) : status === 403 ? thrownBy(forbidden) : undefined;
  throw isForNext(navigation, exact) ? exact : thrownBy(notFound);
}

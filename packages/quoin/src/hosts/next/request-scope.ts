import { AsyncLocalStorage } from 'node:async_hooks';
import { headers } from 'next/headers.js';
import { after } from 'next/server.js';
import { QuoinError, token, type Outcome, type Scope, type ScopeKind } from '../../index';
import { RequestScopes } from '../http/request-scopes';
import type { RequestScopeOptions, ScopeIn, ScopeSource } from '../http/types';
import { visitKey, visitOf, type Visit, type Visited } from '../http/visit';
import { sharedAcrossCopies } from '../realm';
import { isForNext, isRedirect, refuse } from './control-flow';
import { openOnDemand } from './lifetime';
import { tenantRequest } from './tenant-request';

/** The request's headers, read-only. They are supplied where a module declares `supplied(NextHeaders)`. */
export const NextHeaders = /* @__PURE__ */ sharedAcrossCopies('NextHeaders', () =>
  token('NextHeaders').of<Omit<Headers, 'append' | 'delete' | 'set'>>(),
);

/** The options of {@link requestScope}. `around` wraps the jobs given to `run`. */
export type NextScopeOptions = Pick<RequestScopeOptions, 'tenant' | 'around' | 'onCloseError'>;

/** What {@link requestScope} gives. */
export interface ScopeGetter<S extends Scope = Scope> {
  /** The scope of the request under way. It closes once the response has been sent, or the client has left. */
  (): Promise<S>;
  /**
   * Runs the body of a server action or route handler in a scope of its own, which stays open if the client
   * leaves, and whose `.onFinish` hooks learn the outcome before it returns. Calls within `job` get that scope.
   */
  run<T>(job: (scope: S) => T): Promise<Awaited<T>>;
}

/**
 * Gives each request of a Next.js application a scope of this kind. `create` makes the container, or its tenants.
 * It is called, and the container started, on the first request, and so never by `next build`.
 */
export function requestScope<Provides, Kind extends ScopeKind>(
  create: () => ScopeSource<Provides> | PromiseLike<ScopeSource<Provides>>,
  kind: Kind,
  options: NextScopeOptions = {},
): ScopeGetter<ScopeIn<Provides, Kind>> {
  if (typeof create !== 'function') {
    throw new QuoinError(
      'INVALID_REQUEST_SCOPE',
      'Under Next.js, requestScope() takes a function, so that `next build` makes no container: requestScope(() => createContainer(...), kind).',
    );
  }
  const started = openOnDemand(
    async () => start(await create(), kind, options),
    (scopes) => scopes.closers().close(),
  );

  const open = async (request: Headers): Promise<Visit> => {
    const scopes = await started();
    const visit = scopes.tenants
      ? await scopes.openForTenant(tenantRequest(request)).catch(refuse)
      : scopes.open(request);
    releaseAfterResponse(visit);
    return visit;
  };

  // Next.js gives one object of headers throughout a request. Asking for it also keeps a route from being prerendered.
  const visits = new WeakMap<object, Promise<Visit>>();
  const ofJob = new AsyncLocalStorage<Scope>();

  const getScope = async (): Promise<Scope> => {
    const request = await headers();
    const inJob = ofJob.getStore();
    if (inJob) return inJob;
    const visit = visits.get(request) ?? open(request);
    visits.set(request, visit);
    return (await visit).scope;
  };

  const run = async (job: (scope: Scope) => unknown): Promise<unknown> => {
    const visit = await open(await headers());
    const { scope } = visit;
    const work = (): unknown => (options.around ? options.around(scope, () => job(scope)) : job(scope));
    return visit.keep(ofJob.run(scope, () => finishing(scope, work)));
  };
  return Object.assign(getScope, { run }) as never;
}

async function start(
  source: ScopeSource,
  kind: ScopeKind,
  options: NextScopeOptions,
): Promise<RequestScopes> {
  const scopes = new RequestScopes(source, kind, NextHeaders, options);
  await ('lease' in source ? source.container : source).start();
  return scopes;
}

function releaseAfterResponse(visit: Visit): void {
  (visit.scope as Visited)[visitKey] = visit;
  const closed = new Promise<void>((resolve) => visit.scope.onClose(resolve));
  try {
    after(async () => {
      // The application's own `after` callbacks start beside this one, and may yet call `keepScope`.
      await new Promise((resolve) => setTimeout(resolve));
      await visit.release();
      // A serverless platform, and Next.js when it stops, wait for as long as this does.
      await closed;
    });
  } catch (error) {
    void visit.release();
    throw error;
  }
}

/** Runs `work`, tells the scope how it ended, and gives or throws what `work` did, unless a hook has failed. */
async function finishing(scope: Scope, work: () => unknown): Promise<unknown> {
  let result: unknown;
  let thrown: { readonly error: unknown } | undefined;
  try {
    result = await work();
  } catch (error) {
    thrown = { error };
  }
  const outcome = thrown ? outcomeOfThrow(thrown.error) : outcomeOfResult(result);
  const finished = await scope.finish(outcome);
  if (outcome.ok && !finished.ok) throw finished.error;
  if (thrown) throw thrown.error;
  return result;
}

const outcomeOfThrow = (error: unknown): Outcome => (isRedirect(error) ? { ok: true } : { ok: false, error });

function outcomeOfResult(result: unknown): Outcome {
  if (!(result instanceof Response) || result.status < 400) return { ok: true };
  return {
    ok: false,
    error: new QuoinError('REQUEST_FAILED', `The response has the status ${result.status}.`),
  };
}

/** Keeps a request's scope open until `work` settles, for work that goes on after the response. */
export function keepScope<T>(scope: Scope, work: PromiseLike<T>): Promise<T> {
  return visitOf(scope).keep(work);
}

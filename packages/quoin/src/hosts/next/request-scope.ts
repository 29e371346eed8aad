import { AsyncLocalStorage } from 'node:async_hooks';
import { headers } from 'next/headers.js';
import { QuoinError, token, type Scope, type ScopeKind } from '../../index';
import { RequestScopes } from '../http/request-scopes';
import type { RequestScopeOptions, ScopeIn, ScopeSource } from '../http/types';
import { visitOf, type Visit } from '../http/visit';
import { sharedAcrossCopies } from '../shared';
import { afterResponse, watchResponses } from './after';
import { identityOf } from './context';
import { isForNext, isRedirect, loadNavigation, refuse } from './control-flow';
import { openOnDemand } from './lifetime';
import { tenantRequest } from './tenant-request';

/** The request's headers, read-only. They are supplied where a module declares `supplied(NextHeaders)`. */
export const NextHeaders = /* @__PURE__ */ sharedAcrossCopies('NextHeaders', () =>
  token('NextHeaders').of<Omit<Headers, 'append' | 'delete' | 'set'>>(),
);

const OK = 200;
const SEE_OTHER = 303;

/** The options of {@link requestScope}. `around` wraps the jobs given to `run`. */
export type NextScopeOptions = Pick<RequestScopeOptions, 'tenant' | 'around' | 'rethrow' | 'onCloseError'>;

/** What {@link requestScope} returns. */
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
 * Returns a function that gets the current request's scope, which is of this kind. `create` makes the
 * container, or its tenants. It is called on the first request, and so never by `next build`.
 *
 * @example
 * ```ts
 * import { createContainer, defineModule, defineScope, scoped, within } from 'quoin';
 * import { requestScope } from 'quoin/next';
 *
 * class Cart {}
 * const RequestScope = defineScope('request');
 * const web = defineModule('web', [within(RequestScope, [scoped(Cart)])]);
 *
 * const getScope = requestScope(() => createContainer({ modules: [web] }), RequestScope);
 *
 * export async function GET() {
 *   return Response.json((await getScope()).get(Cart));
 * }
 * ```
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
  watchResponses();
  const started = openOnDemand(
    async () => start(await create(), kind, options),
    (scopes) => scopes.closers().close(),
  );

  const open = async (request: Headers): Promise<Visit> => {
    const scopes = await started();
    const visit = scopes.tenants
      ? await scopes
          .openForTenant(tenantRequest(request))
          .catch(async (error: unknown) => refuse(await loadNavigation(), error))
      : scopes.open(request);
    releaseAfterResponse(visit);
    return visit;
  };

  const visits = new WeakMap<object, Promise<Visit>>();
  const ofJob = new AsyncLocalStorage<Scope>();

  const getScope = async (): Promise<Scope> => {
    // Asking for the headers also keeps a route from being prerendered.
    const request = await headers();
    const inJob = ofJob.getStore();
    if (inJob) return inJob;
    const identity = identityOf(request);
    const opening = visits.get(identity) ?? open(request).then(withNoOutcome);
    visits.set(identity, opening);
    const { ended, scope } = await opening;
    if (!ended) return scope;
    throw new QuoinError(
      'REQUEST_ENDED',
      'The scope of this request has closed, as its response has ended or its client has left. Use getScope.run() for work that must go on.',
    );
  };

  const run = async (job: (scope: Scope) => unknown): Promise<unknown> => {
    const visit = await open(await headers());
    const { scope } = visit;
    const work = (): unknown => (options.around ? options.around(scope, () => job(scope)) : job(scope));
    const finished = ofJob.run(scope, () => finishing(visit, work));
    // What a streamed body builds later belongs to no job.
    return visit.keep(finished.finally(() => withNoOutcome(visit)));
  };
  return Object.assign(getScope, { run }) as never;
}

async function start(
  source: ScopeSource,
  kind: ScopeKind,
  options: NextScopeOptions,
): Promise<RequestScopes> {
  const navigation = await loadNavigation();
  const rethrow = (thrown: unknown): boolean => isForNext(navigation, thrown) || !!options.rethrow?.(thrown);
  const scopes = new RequestScopes(source, kind, NextHeaders, { ...options, rethrow });
  await ('lease' in source ? source.container : source).start();
  return scopes;
}

function releaseAfterResponse(visit: Visit): void {
  try {
    afterResponse(async () => {
      // The application's own `after` callbacks start beside this one, and may yet call `keepScope`.
      await new Promise((resolve) => setTimeout(resolve));
      visit.release();
      // A serverless platform, and Next.js when it stops, wait for as long as this does.
      await visit.closed();
    });
  } catch (error) {
    visit.release();
    throw error;
  }
}

/** Next.js shows neither a response's status nor what was thrown, so `.onFinish` hooks must assume the worst. */
function withNoOutcome(visit: Visit): Visit {
  visit.fail(
    new QuoinError(
      'NOT_FINISHED',
      'Next.js does not say how a request ended. Do the work in getScope.run().',
    ),
  );
  return visit;
}

/** Runs `work`, tells the scope how it ended, and gives or throws what `work` did, unless a hook has failed. */
async function finishing(visit: Visit, work: () => unknown): Promise<unknown> {
  let result: unknown;
  try {
    result = await work();
  } catch (error) {
    if (!isRedirect(error)) visit.fail(error);
    await visit.finishWith(SEE_OTHER);
    throw error;
  }
  await visit.finishWith(result instanceof Response ? result.status : OK);
  return result;
}

/** Keeps a request's scope open until `work` settles, for work that goes on after the response. */
export function keepScope<T>(scope: Scope, work: PromiseLike<T>): Promise<T> {
  return visitOf(scope).keep(work);
}

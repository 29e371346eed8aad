import { QuoinError, token, type ScopeKind, type Token } from '../../index';
import { isForFramework } from '../http/errors';
import { RequestScopes } from '../http/request-scopes';
import type { ClosesWithServer, RequestScopeOptions, ScopeIn, ScopeSource } from '../http/types';
import type { Visit, Visited } from '../http/visit';
import { sharedAcrossCopies, tenantRequestOf, workKey } from '../shared';
import { Exchange } from './exchange';
import { keepWorkerAlive, type WorkerContext } from './runtime';

/** The request. It is supplied where a module declares `supplied(FetchRequest)`. */
export const FetchRequest: Token<Request, 'FetchRequest'> = /* @__PURE__ */ sharedAcrossCopies(
  'FetchRequest',
  () => token('FetchRequest').of<Request>(),
);

/** What {@link fetchHandler} returns. `Rest` is what the runtime passes after the request. */
export interface FetchHandler<Rest extends unknown[] = []> extends ClosesWithServer {
  (request: Request, ...rest: Rest): Promise<Response>;
}

/**
 * Returns a handler for any runtime or router that is built on `Request` and `Response`. Each request gets a
 * scope of this kind, which stays open until the body has ended. For its `.onFinish` hooks, a status of 400
 * or more is a failure.
 *
 * @example
 * ```ts
 * import { createContainer, defineModule, defineScope, scoped, within } from 'quoin';
 * import { fetchHandler } from 'quoin/fetch';
 *
 * class Cart {}
 * const RequestScope = defineScope('request');
 * const container = createContainer({ modules: [defineModule('web', [within(RequestScope, [scoped(Cart)])])] });
 *
 * export default {
 *   fetch: fetchHandler(container, RequestScope, (request, scope) => Response.json(scope.get(Cart))),
 * };
 * ```
 */
export function fetchHandler<Provides, Kind extends ScopeKind, Rest extends unknown[] = []>(
  source: ScopeSource<Provides>,
  kind: Kind,
  handler: (
    request: Request,
    scope: ScopeIn<Provides, Kind>,
    ...rest: Rest
  ) => Response | PromiseLike<Response>,
  options: RequestScopeOptions = {},
): FetchHandler<Rest> {
  const rethrow = (thrown: unknown): boolean => thrown instanceof Response || !!options.rethrow?.(thrown);
  const scopes = new RequestScopes(source, kind, FetchRequest, { ...options, rethrow });
  const { around } = options;

  const serve = async (request: Request, rest: Rest, visit: Visit): Promise<Response> => {
    const exchange = new Exchange(visit, rest[0]);
    let response: Response;
    try {
      (request as Visited)[workKey] = visit;
      const worker = exchange.outgoing ? undefined : rest.find(isWorkerContext);
      if (worker) keepWorkerAlive(worker, visit);
      const run = (): ReturnType<typeof handler> => handler(request, visit.scope as never, ...rest);
      response = checked(await (around ? around(visit.scope, run) : run()));
    } catch (error) {
      return exchange.fail(error).catch(answerFor);
    }
    if (!exchange.isSimple) return exchange.answer(response, request.method);
    void exchange.end();
    return response;
  };

  const handle = async (request: Request, ...rest: Rest): Promise<Response> =>
    scopes.tenants
      ? scopes.openForTenant(tenantRequestOf(request)).then((visit) => serve(request, rest, visit), answerFor)
      : serve(request, rest, scopes.open(request));
  return Object.assign(handle, scopes.closers());
}

const isWorkerContext = (given: unknown): given is WorkerContext =>
  typeof (given as Partial<WorkerContext> | undefined)?.waitUntil === 'function';

/** Not by `instanceof`, as servers put a `Response` of their own in the global one's place. */
function checked(response: Response | undefined): Response {
  if (typeof response?.status === 'number' && typeof response.clone === 'function') return response;
  throw new QuoinError('NO_RESPONSE', 'The handler given to fetchHandler() must return a Response.');
}

/** The response that a thrown value stands for. Any other error is thrown on, for the runtime or router to answer. */
function answerFor(thrown: unknown): Response {
  if (thrown instanceof Response) return thrown;
  if (!isForFramework(thrown)) throw thrown;
  const error = thrown as Error & {
    getResponse?(): unknown;
    readonly status?: unknown;
    readonly statusCode?: number;
    readonly expose?: boolean;
    readonly headers?: Record<string, string>;
  };
  const own = error.getResponse?.();
  if (own instanceof Response) return own;
  const status = typeof error.status === 'number' ? error.status : error.statusCode;
  if (status === undefined) throw thrown;
  // A tenant's refusal is written for the client, and `http-errors` says whether its errors are.
  const isPublic = error.expose === true || thrown instanceof QuoinError;
  if (!isPublic && status >= 500) throw thrown;
  return new Response(isPublic ? error.message : null, {
    status,
    headers: (isPublic && error.headers) || {},
  });
}

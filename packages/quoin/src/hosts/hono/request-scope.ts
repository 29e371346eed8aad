import type { Context, MiddlewareHandler, Next } from 'hono';
import { QuoinError, token, type Scope, type ScopeKind } from '../../index';
import { Exchange } from '../fetch/exchange';
import { keepWorkerAlive, type WorkerContext } from '../fetch/runtime';
import { OF_THE_ANSWER } from '../http/errors';
import { moment } from '../http/moment';
import { RequestScopes } from '../http/request-scopes';
import type { ClosesWithServer, RequestScopeOptions, ScopeIn, ScopeSource } from '../http/types';
import type { Visit, Visited } from '../http/visit';
import { sharedAcrossCopies, workKey } from '../shared';
import type { TenantRequest } from '../../features/tenancy';

/** Hono's context for the request. It is supplied where a module declares `supplied(HonoContext)`. */
export const HonoContext = /* @__PURE__ */ sharedAcrossCopies('HonoContext', () =>
  token('HonoContext').of<Context>(),
);

/** The Hono environment of the routes behind {@link requestScope}. */
export interface ScopeEnv<S extends Scope = Scope> {
  /** What `c.var` has. */
  Variables: {
    /** The request's scope. */
    scope: S;
  };
}

/** The middleware that {@link requestScope} returns. */
export type ScopeMiddleware<S extends Scope = Scope> = MiddlewareHandler<ScopeEnv<S>> & ClosesWithServer;

/**
 * Returns a middleware that opens a scope of this kind for each request, as `c.var.scope`, and closes it
 * after the response.
 *
 * @example
 * ```ts
 * import { Hono } from 'hono';
 * import { createContainer, defineModule, defineScope, scoped, within } from 'quoin';
 * import { requestScope } from 'quoin/hono';
 *
 * class Cart {
 *   items: string[] = [];
 * }
 * const RequestScope = defineScope('request');
 * const container = createContainer({ modules: [defineModule('web', [within(RequestScope, [scoped(Cart)])])] });
 *
 * const app = new Hono()
 *   .use(requestScope(container, RequestScope))
 *   .get('/cart', (c) => c.json(c.var.scope.get(Cart).items));
 * ```
 */
export function requestScope<Provides, Kind extends ScopeKind>(
  source: ScopeSource<Provides>,
  kind: Kind,
  options: RequestScopeOptions = {},
): ScopeMiddleware<ScopeIn<Provides, Kind>> {
  const scopes = new RequestScopes(source, kind, HonoContext, options);
  const { around } = options;

  // Not async, and with one `then`: most requests have nothing to settle, and every promise shows under load.
  const serve = (c: Context, next: Next, visit: Visit): Promise<void> => {
    (c as Visited)[workKey] = visit;
    c.set('scope', visit.scope);
    const exchange = new Exchange(visit, c.env);
    const worker = exchange.outgoing ? undefined : workerOf(c);
    if (worker) keepWorkerAlive(worker, visit);
    return (around ? around(visit.scope, next) : next()).then(
      () => (exchange.isSimple && !c.error ? exchange.end() : settle(c, visit, exchange)),
      (error: unknown) => exchange.fail(error),
    );
  };

  const middleware: MiddlewareHandler = scopes.tenants
    ? (c, next) => scopes.openForTenant(tenantRequest(c)).then((visit) => serve(c, next, visit), refuse)
    : (c, next) => serve(c, next, scopes.open(c));
  return Object.assign(middleware, scopes.closers());
}

/** Hands Hono's answer to the exchange. It throws what Hono's error handler should answer in its place. */
async function settle(c: Context, visit: Visit, exchange: Exchange): Promise<void> {
  const { error } = c;
  const thrown = error && visit.fail(error, true);
  if (!c.finalized) return exchange.end();
  // Outer middleware resumes after this one, and may still look at the scope.
  const resumed = exchange.closesFirst || exchange.outgoing ? undefined : holdUntilResumed(visit);
  try {
    if (thrown !== error) await exchange.fail(thrown);
    const given = c.res;
    const response = await exchange.answer(given, c.req.method, error, (body) => c.res.body !== body);
    if (response === given) return;
    // Or Hono would wrap the new response again, and copy the headers of the old one to it.
    c.res = undefined;
    c.res = response;
  } catch (failure) {
    c.res = new Response(null, { status: 500 });
    for (const name of OF_THE_ANSWER) c.res.headers.delete(name);
    throw failure;
  } finally {
    resumed?.();
  }
}

/** Holds the scope until a moment after the function returned is called. */
function holdUntilResumed(visit: Visit): () => void {
  let resume = (): void => undefined;
  void visit.keep(new Promise<void>((resolve) => (resume = resolve)).then(moment));
  return resume;
}

function workerOf(c: Context): WorkerContext | undefined {
  try {
    return c.executionCtx;
  } catch {
    // Other runtimes have no execution context, and need none.
    return undefined;
  }
}

function tenantRequest(c: Context): TenantRequest {
  return {
    raw: c,
    get host() {
      return new URL(c.req.url).host;
    },
    path: c.req.path,
    header: (name) => c.req.header(name),
  };
}

/** Gives a refusal the `getResponse` that Hono's default error handler looks for. */
function refuse(error: unknown): never {
  if (!(error instanceof QuoinError && 'status' in error)) throw error;
  throw Object.assign(error, {
    getResponse: () => new Response(error.message, { status: Number(error.status) }),
  });
}

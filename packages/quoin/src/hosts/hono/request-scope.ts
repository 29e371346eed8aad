import type { Context, MiddlewareHandler, Next } from 'hono';
import { QuoinError, token, type Scope, type ScopeKind } from '../../index';
import { releaseAfterSending, type NodeResponse } from '../http/node-response';
import { RequestScopes } from '../http/request-scopes';
import type { ClosesWithServer, RequestScopeOptions, ScopeIn, ScopeSource } from '../http/types';
import { visitKey, type Visit, type Visited } from '../http/visit';
import { sharedAcrossCopies } from '../shared';
import type { TenantRequest } from '../../features/tenancy';
import { settleAnswer } from './outcome';
import { releaseAfterBody } from './web-response';
import { keepWorkerAlive } from './worker';

/** Hono's context for the request. It is supplied where a module declares `supplied(HonoContext)`. */
export const HonoContext = /* @__PURE__ */ sharedAcrossCopies('HonoContext', () =>
  token('HonoContext').of<Context>(),
);

/** The Hono environment of the routes behind {@link requestScope}. */
export interface ScopeEnv<S extends Scope = Scope> {
  Variables: { scope: S };
}

/** The middleware that {@link requestScope} gives. */
export type ScopeMiddleware<S extends Scope = Scope> = MiddlewareHandler<ScopeEnv<S>> & ClosesWithServer;

/** A middleware that gives each request a scope of this kind, as `c.var.scope`, and closes it after the response. */
export function requestScope<Provides, Kind extends ScopeKind>(
  source: ScopeSource<Provides>,
  kind: Kind,
  options: RequestScopeOptions = {},
): ScopeMiddleware<ScopeIn<Provides, Kind>> {
  const scopes = new RequestScopes(source, kind, HonoContext, options);
  const { around } = options;

  // Not async, and with one `then`: most requests have nothing to settle, and every promise shows under load.
  const serve = (c: Context, next: Next, visit: Visit): Promise<void> => {
    (c as Visited)[visitKey] = visit;
    c.set('scope', visit.scope);
    const outgoing: NodeResponse | undefined = c.env?.outgoing;
    if (!outgoing?.req) keepWorkerAlive(c, visit);
    const release = (): void =>
      // On Node, leave `c.res` alone: reading its body would take the server off its fast path.
      outgoing?.req
        ? releaseAfterSending(outgoing, visit, scopes.abandonMs)
        : releaseAfterBody(c, visit, scopes.abandonMs);
    const failed = (error: unknown): never => {
      visit.fail(error);
      release();
      throw error;
    };
    return (around ? around(visit.scope, next) : next()).then(
      () => (c.error || visit.scope.awaitsOutcome ? settleAnswer(c, visit).then(release, failed) : release()),
      failed,
    );
  };

  const middleware: MiddlewareHandler = scopes.tenants
    ? (c, next) => scopes.openForTenant(tenantRequest(c)).then((visit) => serve(c, next, visit), refuse)
    : (c, next) => serve(c, next, scopes.open(c));
  return Object.assign(middleware, scopes.closers());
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

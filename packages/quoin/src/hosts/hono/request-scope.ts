import type { Context, MiddlewareHandler, Next } from 'hono';
import { QuoinError, token, type Scope, type ScopeKind } from '../../index';
import { releaseAfterSending, type NodeResponse } from '../http/node-response';
import { RequestScopes } from '../http/request-scopes';
import type { ClosesWithServer, RequestScopeOptions, ScopeIn, ScopeSource } from '../http/types';
import { visitKey, type Visit, type Visited } from '../http/visit';
import { sharedAcrossCopies } from '../realm';
import type { TenantRequest } from '../../features/tenancy';
import { releaseAfterBody } from './web-response';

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

  // Not async: handing Hono its own promise back keeps this off the response's path.
  const serve = (c: Context, next: Next, visit: Visit): Promise<void> => {
    (c as Visited)[visitKey] = visit;
    c.set('scope', visit.scope);
    const rest = around ? around(visit.scope, next) : next();
    const outgoing: NodeResponse | undefined = c.env?.outgoing;
    if (!outgoing?.req) return rest.finally(() => releaseAfterBody(c, visit, scopes.abandonMs));
    // On Node, leave `c.res` alone: reading its body would take the server off its fast path.
    const handled = (): void => releaseAfterSending(outgoing, visit, scopes.abandonMs);
    rest.then(handled, handled);
    return rest;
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

import type { NextFunction, Request, RequestHandler, Response } from 'express';
import { token, type Scope, type ScopeKind, type Token } from '../../index';
import { tenantRequest } from '../http/node-request';
import { releaseAfterWriting } from '../http/node-response';
import { RequestScopes } from '../http/request-scopes';
import type { ClosesWithServer, RequestScopeOptions, ScopeIn, ScopeSource } from '../http/types';
import { visitKey, visitOf, type Visit, type Visited } from '../http/visit';
import { sharedAcrossCopies } from '../shared';
import { guardEnd } from './end';
import { isExpress4, watchErrors } from './errors';

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- how Express's types are extended
  namespace Express {
    interface Request {
      /** The request's scope. The middleware's `of(req)` gives it with its keys checked. */
      scope: Scope;
    }
  }
}

/** Express's request. It is supplied where a module declares `supplied(ExpressRequest)`. */
export const ExpressRequest: Token<Request, 'ExpressRequest'> = /* @__PURE__ */ sharedAcrossCopies(
  'ExpressRequest',
  () => token('ExpressRequest').of<Request>(),
);

/** The middleware that {@link requestScope} gives. */
export interface ScopeMiddleware<S extends Scope = Scope> extends RequestHandler, ClosesWithServer {
  /** `req.scope`, with the type that makes `tsc` check each key. */
  of(request: Express.Request): S;
}

/** A middleware that gives each request a scope of this kind, as `req.scope`, and closes it after the response. */
export function requestScope<Provides, Kind extends ScopeKind>(
  source: ScopeSource<Provides>,
  kind: Kind,
  options: RequestScopeOptions = {},
): ScopeMiddleware<ScopeIn<Provides, Kind>> {
  const scopes = new RequestScopes(source, kind, ExpressRequest, options);
  const { around } = options;

  const serve = (request: Request, response: Response, next: NextFunction, visit: Visit): void => {
    (request as Visited)[visitKey] = visit;
    request.scope = visit.scope;
    watchErrors(request.app);
    guardEnd(request, response, visit);
    releaseAfterWriting(response, visit, scopes.abandonMs);
    // Something else, such as a time-out, has answered while the tenant was being found.
    if (visit.ended) return;
    if (around) around(visit.scope, next);
    else next();
  };

  const middleware: RequestHandler = scopes.tenants
    ? (request, response, next) => {
        const host = request.app && isExpress4(request.app) ? request.hostname : request.host;
        // Express 4 does not look at what a middleware returns.
        scopes
          .openForTenant(tenantRequest(request, host))
          .then((visit) => serve(request, response, next, visit))
          .catch(next);
      }
    : (request, response, next) => serve(request, response, next, scopes.open(request));
  return Object.assign(middleware, scopes.closers(), {
    of: (request: object) => visitOf(request).scope as never,
  });
}

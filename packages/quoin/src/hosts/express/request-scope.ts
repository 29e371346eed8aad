import type { NextFunction, Request, RequestHandler, Response } from 'express';
import { token, type Scope, type ScopeKind, type Token } from '../../index';
import { guardResponse } from '../http/node-guard';
import { tenantRequest } from '../http/node-request';
import { releaseAfterWriting, type NodeResponse } from '../http/node-response';
import { RequestScopes } from '../http/request-scopes';
import type { ClosesWithServer, RequestScopeOptions, ScopeIn, ScopeSource } from '../http/types';
import { visitOf, type Visit, type Visited } from '../http/visit';
import { sharedAcrossCopies, workKey } from '../shared';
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

/** The middleware that {@link requestScope} returns. */
export interface ScopeMiddleware<S extends Scope = Scope> extends RequestHandler, ClosesWithServer {
  /** Returns `req.scope`, with a type that lets `tsc` check each key. */
  of(request: Express.Request): S;
}

/**
 * Guards the response, and each `end` that later middleware puts on it. Sessions and compression send the head from
 * theirs, and take no second answer, so a commit that failed after them could no longer be a 500.
 */
function guard(request: Request, response: Response, visit: Visit): void {
  const guarded = guardResponse(response, visit, request.next && ((error) => request.next?.(error)));
  let end: unknown = response.end;
  Object.defineProperty(response, 'end', {
    configurable: true,
    enumerable: true,
    get: () => end,
    set: (wrapper: NodeResponse['end']) => (end = guarded(wrapper)),
  });
}

/**
 * Returns a middleware that opens a scope of this kind for each request, as `req.scope`, and closes it after
 * the response.
 *
 * @example
 * ```ts
 * import express from 'express';
 * import { createContainer, defineModule, defineScope, scoped, within } from 'quoin';
 * import { requestScope } from 'quoin/express';
 *
 * class Cart {}
 * const RequestScope = defineScope('request');
 * const container = createContainer({ modules: [defineModule('web', [within(RequestScope, [scoped(Cart)])])] });
 *
 * const scopes = requestScope(container, RequestScope);
 * const app = express().use(scopes);
 * app.get('/cart', (req, res) => res.json(scopes.of(req).get(Cart)));
 * ```
 */
export function requestScope<Provides, Kind extends ScopeKind>(
  source: ScopeSource<Provides>,
  kind: Kind,
  options: RequestScopeOptions = {},
): ScopeMiddleware<ScopeIn<Provides, Kind>> {
  const scopes = new RequestScopes(source, kind, ExpressRequest, options);
  const { around } = options;

  const serve = (request: Request, response: Response, next: NextFunction, visit: Visit): void => {
    (request as Visited)[workKey] = visit;
    request.scope = visit.scope;
    guard(request, response, visit);
    releaseAfterWriting(response, visit);
    watchErrors(request.app);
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

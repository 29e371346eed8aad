import type { FastifyPluginCallback, FastifyReply, FastifyRequest as Request } from 'fastify';
import { token, type Scope, type ScopeKind } from '../../index';
import { guardResponse } from '../http/node-guard';
import { tenantRequest } from '../http/node-request';
import { releaseAfterWriting } from '../http/node-response';
import { RequestScopes } from '../http/request-scopes';
import type { RequestScopeOptions, ScopeIn, ScopeSource } from '../http/types';
import { visitOf, type Visit, type Visited } from '../http/visit';
import { sharedAcrossCopies, workKey } from '../shared';
import { holdDuringHandler, onError, onSend } from './outcome';

declare module 'fastify' {
  interface FastifyRequest {
    /** The request's scope. The plugin's `of(request)` gives it with its keys checked. */
    scope: Scope;
  }
}

/** Fastify's request. It is supplied where a module declares `supplied(FastifyRequest)`. */
export const FastifyRequest = /* @__PURE__ */ sharedAcrossCopies('FastifyRequest', () =>
  token('FastifyRequest').of<Request>(),
);

/** The plugin that {@link requestScope} returns. */
export interface ScopePlugin<S extends Scope = Scope> extends FastifyPluginCallback {
  /** Returns `request.scope`, with a type that lets `tsc` check each key. */
  of(request: {
    /** The scope that the plugin opened. */
    readonly scope: Scope;
  }): S;
}

/**
 * Returns a plugin that opens a scope of this kind for each request, as `request.scope`, and closes it after
 * the response. `fastify.close()` then closes the tenants, if any, and the container.
 *
 * @example
 * ```ts
 * import Fastify from 'fastify';
 * import { createContainer, defineModule, defineScope, scoped, within } from 'quoin';
 * import { requestScope } from 'quoin/fastify';
 *
 * class Cart {}
 * const RequestScope = defineScope('request');
 * const container = createContainer({ modules: [defineModule('web', [within(RequestScope, [scoped(Cart)])])] });
 *
 * const scopes = requestScope(container, RequestScope);
 * const app = Fastify();
 * await app.register(scopes);
 * app.get('/cart', async (request) => scopes.of(request).get(Cart));
 * ```
 */
export function requestScope<Provides, Kind extends ScopeKind>(
  source: ScopeSource<Provides>,
  kind: Kind,
  options: RequestScopeOptions = {},
): ScopePlugin<ScopeIn<Provides, Kind>> {
  const scopes = new RequestScopes(source, kind, FastifyRequest, options);
  const { around } = options;

  const serve = (request: Request, reply: FastifyReply, next: () => void, visit: Visit): void => {
    (request as Visited)[workKey] = visit;
    request.scope = visit.scope;
    guardResponse(reply.raw, visit);
    releaseAfterWriting(reply.raw, visit);
    if (around) around(visit.scope, next);
    else next();
  };

  const plugin: FastifyPluginCallback = (fastify, _options, done) => {
    if (!fastify.hasRequestDecorator('scope')) {
      fastify.decorateRequest('scope');
      fastify.decorateRequest(workKey, null);
    }
    fastify.addHook('onRequest', (request, reply, next) => {
      if (!scopes.tenants) return serve(request, reply, next, scopes.open(request));
      // Fastify 4 has only `hostname`.
      scopes
        .openForTenant(tenantRequest(request, request.host ?? request.hostname))
        .then((visit) => serve(request, reply, next, visit), next);
    });
    fastify.addHook('onError', onError);
    fastify.addHook('onSend', onSend);
    fastify.addHook('onRoute', holdDuringHandler);
    fastify.addHook('onClose', scopes.closers().close);
    done();
  };

  return Object.assign(plugin, {
    // What fastify-plugin would set: the hooks apply to the context that registers this, not to a child.
    [Symbol.for('skip-override')]: true,
    [Symbol.for('plugin-meta')]: { name: 'quoin', fastify: '4.x || 5.x' },
    of: (request: object) => visitOf(request).scope as never,
  });
}

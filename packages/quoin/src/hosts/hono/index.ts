/**
 * A scope for each request in Hono.
 *
 * @module
 */
export { httpService } from '../http/http-service';
export type { RequestScopeOptions, ScopeOf } from '../http/types';
export { keepScope } from '../http/visit';
export { HonoContext, requestScope, type ScopeEnv, type ScopeMiddleware } from './request-scope';

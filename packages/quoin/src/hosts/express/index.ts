/**
 * A scope for each request in Express.
 *
 * @module
 */
export { httpService } from '../http/http-service';
export type { RequestScopeOptions, ScopeOf } from '../http/types';
export { keepScope } from '../http/visit';
export { ExpressRequest, requestScope, type ScopeMiddleware } from './request-scope';

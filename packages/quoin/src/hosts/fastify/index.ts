/**
 * A scope for each request in Fastify.
 *
 * @module
 */
export type { RequestScopeOptions, ScopeOf } from '../http/types';
export { keepScope } from '../http/visit';
export { httpService } from './http-service';
export { FastifyRequest, requestScope, type ScopePlugin } from './request-scope';

export type { RequestScopeOptions, ScopeOf } from '../http/types';
export { keepScope } from '../http/visit';
export { FastifyRequest, requestScope, type ScopePlugin } from './request-scope';

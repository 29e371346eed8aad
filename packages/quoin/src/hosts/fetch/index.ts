/**
 * A scope for each request, in any runtime or router that is built on `Request` and `Response`.
 *
 * @module
 */
export { httpService } from '../http/http-service';
export type { RequestScopeOptions, ScopeOf } from '../http/types';
export { keepScope } from '../http/visit';
export { fetchHandler, FetchRequest, type FetchHandler } from './fetch-handler';

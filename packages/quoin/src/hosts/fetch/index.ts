export { httpService } from '../http/http-service';
export type { RequestScopeOptions, ScopeOf } from '../http/types';
export { keepScope } from '../http/visit';
export { fetchHandler, FetchRequest, type FetchHandler } from './fetch-handler';

/**
 * A scope for each request in Next.js: for server components, actions and route handlers.
 *
 * @module
 */
export type { ScopeOf } from '../http/types';
export {
  keepScope,
  NextHeaders,
  requestScope,
  type NextScopeOptions,
  type ScopeGetter,
} from './request-scope';
export { onePerProcess } from './one-per-process';

export type { ScopeOf } from '../http/types';
export {
  keepScope,
  NextHeaders,
  requestScope,
  type NextScopeOptions,
  type ScopeGetter,
} from './request-scope';
export { onePerProcess } from './one-per-process';

export type { ScopeOf } from '../http/types';
export { procedureScope, type ProcedureScopeOptions } from './procedure-scope';

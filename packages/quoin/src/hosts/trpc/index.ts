/**
 * A scope for each call of a tRPC procedure.
 *
 * @module
 */
export type { ScopeOf } from '../http/types';
export { procedureScope, type ProcedureScopeOptions } from './procedure-scope';

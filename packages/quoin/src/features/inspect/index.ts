/**
 * A page that shows a running container: its start, its graph, its open scopes and its services.
 *
 * @module
 */
export type { Snapshot } from './format';
export { inspector, type Inspector } from './inspector';

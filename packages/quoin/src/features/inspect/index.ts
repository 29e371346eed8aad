export type { Snapshot } from './format';
export { inspector, type Inspector } from './inspector';

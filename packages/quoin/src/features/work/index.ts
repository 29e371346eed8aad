export { markFailed } from './mark-failed';
export { Work, workKey, type AtWork, type Runner } from './work';

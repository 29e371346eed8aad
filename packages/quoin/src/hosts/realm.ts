export { sharedAcrossCopies } from './shared';

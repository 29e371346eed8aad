// The few plain helpers that hosts share with the rest of the package. They know nothing of a container, so a host
// that uses them could still have been written by a stranger. Each has one definition, and this is the hosts' way to it.
export { isObjectOfDeps, lacks, sharedAcrossCopies } from '../../core';
export { isPlainObject, sameItems, shallowEqual } from '../../features/view-model/equality';

// The runner under `withScope`. It uses only a scope's public members.
export { Work, workKey, type AtWork, type Runner } from '../../features/work';
export type { PartlyStopped } from '../../features/services';
export { tenantRequestOf } from '../../features/tenancy/resolvers';

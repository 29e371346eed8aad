// The few plain helpers that hosts share with the rest of the package. They know nothing of a container, so a host
// that uses them could still have been written by a stranger. Each has one definition, and this is the hosts' way to it.
export { sharedAcrossCopies } from '../../core';
export { isObjectOfDeps } from '../../core/graph/objects';
export { isPlainObject, sameItems, shallowEqual } from '../../features/view-model/equality';

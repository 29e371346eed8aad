import { sharedAcrossCopies } from '../../core';

/** Which view model a store is building: its owner's ids, its key and its arguments. */
export type Identity = readonly [owner: readonly (string | number)[], key: unknown, args: readonly unknown[]];

/** Building is synchronous, so there is at most one, and the store may come from another copy of quoin. */
const building = (): { identity?: Identity | undefined } =>
  sharedAcrossCopies('view-model.building', () => ({}));

/** Runs `build`, during which the definitions that it reaches can ask whom they are built for. */
export function buildAs<T>(identity: Identity, build: () => T): T {
  const state = building();
  const outer = state.identity;
  state.identity = identity;
  try {
    return build();
  } finally {
    state.identity = outer;
  }
}

/** The view model being built; outside a store, one with no owner, key or arguments. */
export const identityBeingBuilt = (): Identity => building().identity ?? [[], undefined, []];

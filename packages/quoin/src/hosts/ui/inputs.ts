import { sameItems, shallowEqual } from '../shared';

/** What a hook's result depends on: `refs` by identity, and `data` one level deep, so that it may be written inline. */
export interface Inputs {
  readonly refs: readonly unknown[];
  readonly data?: readonly unknown[];
}

export function sameInputs(a: Inputs, b: Inputs): boolean {
  return sameItems(a.refs, b.refs) && sameItems(a.data ?? [], b.data ?? [], shallowEqual);
}

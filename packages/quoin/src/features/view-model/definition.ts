import {
  factory,
  type ClassId,
  type Definition,
  type Deps,
  type NeedsOf,
  type NoExtraDeps,
  type ProvidesOf,
  type ValueOf,
  type ValuesOf,
} from '../../core';
import type { ViewModelLifecycle } from './store';

/** Defines a view model. Each owner builds its own and clears it, so the container keeps none. */
export function viewModel<
  C extends new (...args: ValuesOf<D>) => ViewModelLifecycle,
  D extends Deps | [] = [],
>(
  key: C,
  deps?: D & NoExtraDeps<C, D>,
): Definition<ValueOf<C>, ProvidesOf<ClassId<ValueOf<C>>, D>, NeedsOf<D>, 'anywhere'> {
  return factory(key as never, deps as never) as never;
}

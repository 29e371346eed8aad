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

/**
 * Defines a view model. Each owner, such as a screen, builds its own instance and clears it. The container
 * keeps none.
 *
 * @example
 * ```ts
 * import { defineModule, param } from 'quoin';
 * import { ViewModel, viewModel } from 'quoin/view-model';
 *
 * class Counter extends ViewModel<number> {
 *   constructor(first: number) {
 *     super(first);
 *   }
 *   add() {
 *     this.setState(this.state + 1);
 *   }
 * }
 *
 * const screens = defineModule('screens', [viewModel(Counter, [param<number>()])]);
 * ```
 */
export function viewModel<
  C extends new (...args: ValuesOf<D>) => ViewModelLifecycle,
  D extends Deps | [] = [],
>(
  key: C,
  deps?: D & NoExtraDeps<C, D>,
): Definition<ValueOf<C>, ProvidesOf<ClassId<ValueOf<C>>, D>, NeedsOf<D>, 'anywhere'> {
  return factory(key as never, deps as never) as never;
}

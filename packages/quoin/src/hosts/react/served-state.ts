// React hydrates a page one Suspense boundary at a time. The first parts start their view models, and so change
// state, while later parts have yet to match the HTML that the server made from the state before.
import type { ObservableState } from '../../features/view-model';
import { sharedAcrossCopies } from '../shared';

const served = (): WeakMap<object, unknown> => sharedAcrossCopies('react.served', () => new WeakMap());

/** Notes the state of `source` as what the server rendered, unless an earlier part of the page has. */
export function noteServed(source: object): void {
  if (!served().has(source)) served().set(source, (source as Partial<ObservableState<unknown>>).state);
}

/** The state to render on a server, or to hydrate with. */
export function servedState(source: ObservableState<unknown>): unknown {
  return served().has(source) ? served().get(source) : source.state;
}

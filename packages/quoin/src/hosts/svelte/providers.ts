
import type { Key, Resolver, ScopeKind } from '../../index';
import { bindContainer, bindOwner, bindScope } from '../ui/bindings';
import type { Pairs, Supply } from '../ui/place';
import { reader, svelte, type MaybeGetter } from './framework';


/** Offers a container, or a scope, to this component and those below it. Closing it remains your job. */
export function provideContainer(container: MaybeGetter<Resolver>): void {
  bindContainer(svelte, reader(container));
}

/**
 * Opens a scope for this component and those below it, and closes it when the component goes. `supply` pairs each
 * supplied key with its value; when a value changes, the scope is replaced and every consumer resolves again.
 */
export function provideScope<const Keys extends readonly Key[] = []>(kind: ScopeKind, supply?: MaybeGetter<Supply<Keys>>): void {
  bindScope(svelte, kind, reader((supply ?? []) as MaybeGetter<Pairs>));
}

/**
 * Has this component own the view models that are asked for with `shared: true`, in it or below it. With an `id`,
 * such as a route's key, every view model there has saved state apart from those under another.
 */
export function provideViewModelOwner(id?: MaybeGetter<string | number | undefined>): void {
  bindOwner(svelte, reader(id));
}

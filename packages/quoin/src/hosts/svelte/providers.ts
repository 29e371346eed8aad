import type { Key, Resolver, ScopeKind } from '../../index';
import { bindContainer, bindOwner, bindScope } from '../ui/bindings';
import type { Pairs, Supply } from '../ui/place';
import { reader, svelte, type MaybeGetter } from './framework';

/**
 * Makes a container or scope available to this component and those below it. You still have to close it
 * yourself.
 */
export function provideContainer(container: MaybeGetter<Resolver>): void {
  bindContainer(svelte, reader(container));
}

/**
 * Opens a scope for this component and those below it, and closes it with the component. `supply` pairs each
 * supplied key with its value. When a value changes, the scope is replaced, and the hooks below look up their
 * keys again.
 */
export function provideScope<const Keys extends readonly Key[] = []>(
  kind: ScopeKind,
  supply?: MaybeGetter<Supply<Keys>>,
): void {
  bindScope(svelte, kind, reader((supply ?? []) as MaybeGetter<Pairs>));
}

/**
 * Makes this component the owner of the view models that it, or those below it, ask for with `shared: true`.
 * An `id`, such as a route's key, keeps their saved state apart from that under any other id.
 */
export function provideViewModelOwner(id?: MaybeGetter<string | number | undefined>): void {
  bindOwner(svelte, reader(id));
}

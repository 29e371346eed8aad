import type { MaybeRefOrGetter, Plugin } from 'vue';
import type { Key, Resolver, ScopeKind } from '../../index';
import { bindContainer, bindOwner, bindScope, rootPlace } from '../ui/bindings';
import { PLACE } from '../ui/follow';
import type { Pairs, Supply } from '../ui/place';
import { reader, vue } from './framework';

/** Makes a container available to a whole application: `createApp(App).use(QuoinPlugin, { container })`. */
export const QuoinPlugin: Plugin<
  [
    options: {
      /** The container or scope that the application's components use. */
      readonly container: Resolver;
    },
  ]
> = {
  install(app, options) {
    const place = rootPlace(options?.container);
    app.provide(PLACE, () => place);
  },
};

/**
 * Makes a container or scope available to this component and those below it. You still have to close it
 * yourself.
 */
export function provideContainer(container: MaybeRefOrGetter<Resolver>): void {
  bindContainer(vue, reader(container));
}

/**
 * Opens a scope for this component and those below it, and closes it with the component. `supply` pairs each
 * supplied key with its value. When a value changes, the scope is replaced, and the hooks below look up their
 * keys again.
 */
export function provideScope<const Keys extends readonly Key[] = []>(
  kind: ScopeKind,
  supply?: MaybeRefOrGetter<Supply<Keys>>,
): void {
  bindScope(vue, kind, reader((supply ?? []) as MaybeRefOrGetter<Pairs>));
}

/**
 * Makes this component the owner of the view models that it, or those below it, ask for with `shared: true`.
 * An `id`, such as a route's key, keeps their saved state apart from that under any other id.
 */
export function provideViewModelOwner(id?: MaybeRefOrGetter<string | number | undefined>): void {
  bindOwner(vue, reader(id));
}

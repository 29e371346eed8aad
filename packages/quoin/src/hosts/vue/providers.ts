import type { MaybeRefOrGetter, Plugin } from 'vue';
import type { Key, Resolver, ScopeKind } from '../../index';
import { bindContainer, bindOwner, bindScope, rootPlace } from '../ui/bindings';
import { PLACE } from '../ui/follow';
import type { Pairs, Supply } from '../ui/place';
import { reader, vue } from './framework';

/** Offers a container to a whole application: `createApp(App).use(QuoinPlugin, { container })`. */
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

/** Offers a container, or a scope, to this component and those below it. Closing it remains your job. */
export function provideContainer(container: MaybeRefOrGetter<Resolver>): void {
  bindContainer(vue, reader(container));
}

/**
 * Opens a scope for this component and those below it, and closes it when the component goes. `supply` pairs each
 * supplied key with its value; when a value changes, the scope is replaced and every consumer resolves again.
 */
export function provideScope<const Keys extends readonly Key[] = []>(
  kind: ScopeKind,
  supply?: MaybeRefOrGetter<Supply<Keys>>,
): void {
  bindScope(vue, kind, reader((supply ?? []) as MaybeRefOrGetter<Pairs>));
}

/**
 * Has this component own the view models that are asked for with `shared: true`, in it or below it. With an `id`,
 * such as a route's key, every view model there has saved state apart from those under another.
 */
export function provideViewModelOwner(id?: MaybeRefOrGetter<string | number | undefined>): void {
  bindOwner(vue, reader(id));
}

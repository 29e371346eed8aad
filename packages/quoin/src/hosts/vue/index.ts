/**
 * Connects a container and its view models to Vue.
 *
 * @module
 */

export { useInject, useInjectAll, useResolver } from './hooks';
export { useViewModel, useViewModelEffect, useViewModelState } from './hooks';
export { hooksFor, type UseInject, type UseInjectAsync, type UseViewModel } from './hooks-for';
export { provideContainer, provideScope, provideViewModelOwner, QuoinPlugin } from './providers';
export { useInjectAsync, type AsyncInstance, type AsyncRefs } from './use-inject-async';

/**
 * Connects a container and its view models to Svelte.
 *
 * @module
 */
export type { Reactive } from './framework';
export { useInject, useInjectAll, useInjectAsync, useResolver } from './hooks';
export { useViewModel, useViewModelEffect, useViewModelState } from './hooks';
export { hooksFor, type UseInject, type UseInjectAsync, type UseViewModel } from './hooks-for';
export { provideContainer, provideScope, provideViewModelOwner } from './providers';

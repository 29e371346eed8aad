'use client';

/**
 * Connects a container and its view models to React and React Native.
 *
 * @module
 */
export { hooksFor, type UseInject, type UseInjectAsync, type UseViewModel } from './hooks-for';
export { ModulesProvider, PreviewProvider } from './loading-providers';
export { ContainerProvider, ScopeProvider, ViewModelOwner } from './providers';
export { useInject, useInjectAll, useInjectAsync, useResolver } from './use-inject';
export { useViewModel, useViewModelEffect, useViewModelState } from './use-view-model';

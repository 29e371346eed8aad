export type { Reactive } from './framework';
export { useInject, useInjectAll, useInjectAsync, useResolver } from './hooks';
export { useViewModel, useViewModelEffect, useViewModelState } from './hooks';
export { hooksFor, type UseInject, type UseInjectAsync, type UseViewModel } from './hooks-for';
export { provideContainer, provideScope, provideViewModelOwner } from './providers';


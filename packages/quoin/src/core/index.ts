// The core's one door. `../index.ts` picks the public names from it; the rest is for `features/`.
export { named, token } from './keys/keys';
export { defineScope } from './keys/scope-kind';
export { withOptions, type Definition } from './definitions/definition';
export { FORMAT, recent } from './definitions/format';
export { factory, scoped, single, supplied, value } from './definitions/lifetimes';
export * from './modules/module';
export * from './modules/lazy-module';
export { choose, type Choice } from './modules/choose';
export { all, type AllDependency } from './forms/all';
export { allNamed } from './forms/all-named';
export { factoryAsync, scopedAsync, singleAsync } from './forms/async';
export { decorate } from './forms/decorate';
export { lazy, provider, providerAsync, type ProviderDependency } from './forms/deferred';
export { auto, consumer, optional, param, Resolver, type Consumer } from './forms/dependencies';
export { intercept, type Intercepted } from './forms/intercept';
export { opens, type OpensDependency } from './forms/opens';
export { property } from './forms/property';
export { createMiniContainer, type MiniContainerOf, type MiniOptions } from './container/mini';
export { createContainer, type FullOptions } from './layers/full/create';
export { verify } from './layers/check/verify';
export { onChange, type Change } from './layers/changes/on-change';
export { reconfigure } from './layers/full/reconfigure';
export type { OpeningOptions } from './layers/changes/retirement';
export { keyName, listed, messageOf, QuoinError } from './errors/quoin-error';
export { timeOfDay } from './layers/events/events';
export { log } from './errors/log';
export { createAbortController } from './realm/abort';
export { sharedAcrossCopies } from './realm/shared';
export { LONGEST_MS } from './realm/timers';
export { reach } from './support/walk';
export { isObjectOfDeps } from './plan/objects';
export { lacks } from './scopes/lookup';
export type * from './types/checks';
export type {
  AboveOf,
  Closable,
  Container,
  MiniContainer,
  Outcome,
  ProvidedIn,
  Providing,
  Scope,
} from './types/container';
export type * from './types/ids';
export type {
  EntriesHide,
  EntriesNeed,
  EntriesProvide,
  LazyModule,
  Module,
  ModuleOf,
  Within,
} from './types/modules';
export type { NoInfer } from './types/no-infer';
export type * from './types/options';
export type { Parser } from './types/property';
export type { ScopeKind } from './types/scope-kind';
export type { NoExtraDeps } from './types/signatures';
export type * from './types/whole';
export type * from './types/wiring';

// A checked graph and its plan, for the features that describe or narrow one.
export type { GraphNode } from './graph/node';
export { declaredEdges } from './layers/check/check';
export { checkedPlan, type GraphOptions } from './layers/check/checked-plan';
export { edgesOf } from './plan/link';
export type { Plan } from './plan/plan';
export type { Edge, Recipe } from './plan/recipe';
export { isEager } from './plan/relations';

// The steps of resolution, for `features/compiled` to put together in another way.
export { asyncDisposeSymbol, disposeSymbol } from './scopes/disposal';
export { Handle } from './scopes/handle';
export { keep, UNDEFINED } from './scopes/keep';
export { failureOf, ownerOf } from './scopes/lookup';
export { build, NO_ARGS, read, resolve, resolveLater } from './scopes/resolve';
export { ScopeState, type Build } from './scopes/state';

// The core's one door. `../index.ts` picks the public names from it; the rest is for `features/`.
export { named, token } from './keys/keys';
export { defineScope, type ScopeKind } from './keys/scope-kind';
export { withOptions, type Definition, type Lifetime } from './definitions/definition';
export * from './definitions/forms';
export { decorate } from './definitions/decorate';
export { allNamed } from './definitions/all-named';
export * from './definitions/dependencies';
export { property, type Parser } from './definitions/property';
export * from './modules/module';
export * from './modules/lazy-module';
export { choose, type Choice } from './modules/choose';
export {
  buildGraph,
  type Edge,
  type Graph,
  type GraphDraft,
  type GraphNode,
  type GraphOptions,
} from './graph';
export { reach } from './plan/changes';
export { buildNode, type OpeningOptions } from './scopes/handle';
export * from './container/create';
export { keyName, listed, messageOf, QuoinError } from './errors/quoin-error';
export { createAbortController } from './realm/abort';
export { sharedAcrossCopies } from './realm/shared';
export { LONGEST_MS } from './realm/timers';
export type * from './types/checks';
export type { AboveOf, Closable, Container, Outcome, ProvidedIn, Providing, Scope } from './types/container';
export type * from './types/ids';
export type { EntriesHide, EntriesNeed, EntriesProvide, ModuleOf } from './types/modules';
export type { NoInfer } from './types/no-infer';
export type * from './types/options';
export type { NoExtraDeps } from './types/signatures';
export type * from './types/wiring';

// The steps of resolution, for `features/compiled` to put together in another way.
export type { Input, Recipe } from './plan/recipe';
export { isElsewhere } from './scopes/context';
export { asyncDisposeSymbol, disposeSymbol } from './scopes/disposal';
export { failureOf } from './scopes/hints';
export { closeWithHook, keep, ownerOf, UNDEFINED } from './scopes/instances';
export { build, NO_ARGS, read, resolve } from './scopes/resolve';
export { ScopeState } from './scopes/state';
export { log } from './errors/log';

// The core's one door. `../index.ts` picks the public names from it; the rest is for `features/`.
export { named, token } from './keys/keys';
export { defineScope, type ScopeKind } from './keys/scope-kind';
export type { Definition, Lifetime } from './definitions/definition';
export * from './definitions/forms';
export * from './definitions/dependencies';
export { property, type Parser } from './definitions/property';
export * from './modules/module';
export * from './modules/lazy-module';
export { buildGraph, type Edge, type Graph, type GraphNode } from './graph';
export * from './container/create';
export { keyName, listed, messageOf, QuoinError } from './errors/quoin-error';
export { createAbortController } from './realm/abort';
export { sharedAcrossCopies } from './realm/shared';
export type * from './types/checks';
export type { Closable, Container, ProvidedIn, Providing, Scope } from './types/container';
export type * from './types/ids';
export type * from './types/options';
export type * from './types/wiring';

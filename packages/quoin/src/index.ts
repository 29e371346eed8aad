/**
 * Keys, definitions, modules, scopes and the full container. Start with {@link createContainer},
 * {@link defineModule}, {@link single} and {@link token}.
 *
 * @module
 */
export { named, token } from './core';
export { defineScope, type ScopeKind } from './core';
export type { Definition, Lifetime } from './core';
export {
  decorate,
  factory,
  factoryAsync,
  scoped,
  scopedAsync,
  single,
  singleAsync,
  supplied,
  value,
} from './core';
export {
  all,
  allNamed,
  auto,
  consumer,
  lazy,
  opens,
  optional,
  param,
  provider,
  providerAsync,
  Resolver,
  type Consumer,
} from './core';
export { property, type Parser } from './core';
export { choose, defineModule, within, type Module, type ModuleOf, type Within } from './core';
export { lazyModule, type LazyModule } from './core';
export { createContainer, verify, type CheckedOptions, type ContainerOf } from './core';
export { intercept, type Intercepted } from './core';
export { onChange, reconfigure, type Change } from './core';
export { keyName, QuoinError } from './core';
export type { Container, MiniContainer, Outcome, Scope } from './core';
export type { Key, Token, ValueOf } from './core';
export type { Dependency, ModuleEntry, ScopeEntry } from './core';
export type {
  ContainerEvent,
  ContainerOptions,
  Extension,
  InstanceEvent,
  Logger,
  LogLevel,
  Properties,
  ScopeEvent,
  StepEvent,
} from './core';
export {
  asBoolean,
  asDuration,
  asInteger,
  asList,
  asNumber,
  asOneOf,
  type PropertyParser,
} from './features/properties/parsers';
export {
  runStartupTasks,
  startupTask,
  type StartupOptions,
  type StartupProgress,
  type StartupTaskOptions,
} from './features/startup';
export { appOf, healthCheck, service, startApp, withScope } from './features/services';
export { markFailed } from './features/work';
export type { App, AppOptions, AppView, Health, ServiceContext, ServiceOptions } from './features/services';

// These appear in the inferred types of modules and containers, so declaration files must be able to name them.
export type { Calls, ClassId, InScope, NamedId, NeededIn, Private, Supplied, Takes, Under } from './core';
export type { EntriesHide, EntriesNeed, EntriesProvide, ParamDependency } from './core';
export type {
  AllDependency,
  AlsoTakes,
  NeedOf,
  OpensDependency,
  ProvidesOf,
  ProviderDependency,
} from './core';
export type * from './features/decorators/markers';

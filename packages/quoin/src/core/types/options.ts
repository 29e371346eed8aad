import type { Container, Scope } from './container';
import type { Key } from './ids';
import type { Module } from './modules';

/** How long an instance lives, and who makes it. */
export type Lifetime = 'single' | 'scoped' | 'factory' | 'value' | 'supplied';

/** How much is logged, from most to least. */
export type LogLevel = 'debug' | 'info' | 'warn' | 'error';

/** Where messages go. `console` and pino fit as they are. */
export type Logger = { readonly [Level in LogLevel]?: (message: string) => void };

/** An instance was built, failed to build, or had its close hook run. */
export interface InstanceEvent {
  /** What happened. */
  readonly type: 'built' | 'failed' | 'closed';
  /** The definition's key. */
  readonly key: Key;
  /** The key's name, as errors show it. */
  readonly name: string;
  /** The name of the module that has the definition. */
  readonly module: string;
  /** How long the instance lives. */
  readonly lifetime: Lifetime;
  /** The scope that owns the instance, or the container. */
  readonly scope: Scope | Container;
  /** Milliseconds since the epoch. */
  readonly startedAt: number;
  /** Milliseconds in this definition's own code, without its dependencies. */
  readonly duration: number;
  /** What `create` or the close hook threw. */
  readonly error?: unknown;
}

/** A scope was opened, or has finished closing. */
export interface ScopeEvent {
  /** What happened. */
  readonly type: 'scope-opened' | 'scope-closed';
  /** The scope that it happened to. */
  readonly scope: Scope;
}

/** A start-up task has ended, or a service has started or stopped. */
export interface StepEvent {
  /** What happened. */
  readonly type: 'task' | 'service' | 'service-stop';
  /** The name of the task or service. */
  readonly name: string;
  /** Milliseconds since the epoch. */
  readonly startedAt: number;
  /** Milliseconds in its own code, without building its dependencies. */
  readonly duration: number;
  /** What it threw. */
  readonly error?: unknown;
}

/** What an extension's `onEvent` receives. */
export type ContainerEvent = InstanceEvent | ScopeEvent;

/** Adds behaviour to a container. */
export interface Extension {
  /** Unique within a container. */
  readonly id: string;
  /** Called once the graph has passed its check. */
  register?(container: Container): void;
  /** Called after everything that the container built has closed. */
  close?(): unknown;
  /** Called for every event. If it throws, the error is logged, and the look-up goes on. */
  onEvent?(event: ContainerEvent): void;
  /** Hears of each start-up task and service. What it throws is logged. Unlike `onEvent`, it slows no look-up. */
  onStep?(step: StepEvent): void;
  /** Provides a key listed in `external` that no module defines. Asked at each look-up. */
  resolve?(key: Key):
    | {
        /** The instance to inject. */
        readonly value: unknown;
      }
    | undefined;
}

/** Configuration values by name. `undefined` counts as absent. */
export type Properties = Readonly<Record<string, unknown>>;

/** What `createContainer` and `verify` take. */
export interface ContainerOptions<
  Modules extends readonly Module[] = readonly Module[],
  External extends readonly Key[] = readonly Key[],
> {
  /** The modules, in load order. */
  readonly modules: Modules;
  /** The settings: one record, or a list of records in which a later one wins. */
  readonly properties?: Properties | readonly Properties[] | undefined;
  /** With `false`, replacing a definition without `.override()` is an error rather than a warning. */
  readonly allowOverride?: boolean | undefined;
  /** Where messages go. The default is `console`. */
  readonly logger?: Logger | undefined;
  /** The lowest level that is logged. The default is `warn`. */
  readonly logLevel?: LogLevel | 'silent' | undefined;
  /** Objects that observe the container, or provide its `external` keys. */
  readonly extensions?: readonly Extension[] | undefined;
  /** Keys that something outside the modules will provide. */
  readonly external?: External | undefined;
  /**
   * How long `load`, `unload` and `reconfigure` let the work under way keep what they replaced, in milliseconds.
   * Work that takes longer fails. By default there is no limit.
   */
  readonly drainMs?: number | undefined;
  /** Pass `compiledWiring` from `quoin/compiled` to make look-ups faster. The container behaves the same. */
  readonly wiring?: Wiring | undefined;
}

/** Another way to run a container's plan. It is told of each plan that comes into force. */
export type Wiring = (root: never) => void;

import type { GraphJson } from '../graph';

/**
 * A build, a start-up task or a service's start. Times are in milliseconds, `startedAt` since the epoch.
 *
 * @inline
 */
export interface TimelineEntry {
  /** What ran. */
  readonly type: 'build' | 'task' | 'service';
  /** The name of the key, task or service. */
  readonly name: string;
  /** When it began, in milliseconds since the epoch. */
  readonly startedAt: number;
  /** Its own time, without that of its dependencies. */
  readonly duration: number;
  /** For a build, the name of the definition's module. */
  readonly module?: string;
  /** The start would have ended sooner, had this been faster. */
  readonly critical?: true;
  /** It threw. */
  readonly failed?: true;
}

/**
 * An open scope.
 *
 * @inline
 */
export interface OpenScope {
  /** The name of its kind. */
  readonly kind: string;
  /** How long it has been open. */
  readonly ageMs: number;
  /** The file and line of the call that opened it. */
  readonly openedAt: string;
  /** It is a tenant that nothing is using, kept for its next request. */
  readonly idle?: true;
}

/**
 * Something that threw. Its message is left out, as it may quote a property's value.
 *
 * @inline
 */
export interface Failure {
  /** What failed. */
  readonly type: 'build' | 'close' | 'task' | 'service' | 'service-stop';
  /** The name of the key, task or service. */
  readonly name: string;
  /** When it last failed, in milliseconds since the epoch. */
  readonly at: number;
  /** How many times it has failed in this way. */
  readonly count: number;
  /** The error's class, and its `code` if it has one. */
  readonly error: string;
  /** The file and line at which the error was made. */
  readonly thrownAt: string;
}

/**
 * A service, as its latest step left it.
 *
 * @inline
 */
export interface ServiceState {
  /** The service's name. */
  readonly name: string;
  /** What it is doing. */
  readonly state: 'running' | 'stopped' | 'failed';
  /** Milliseconds since the epoch. */
  readonly since: number;
  /** How many times it has been started. */
  readonly starts: number;
}

/** What an inspector knows of its container, as JSON. It holds no property's value, and no instance's contents. */
export interface Snapshot {
  /** The version of this format. */
  readonly version: 1;
  /** Milliseconds since the epoch. */
  readonly takenAt: number;
  /** How far `startApp` has got. Without it, a container is `open` or `closed`. */
  readonly status: 'open' | 'starting' | 'ready' | 'stopping' | 'closed';
  /** The builds, tasks and services of the start, in the order in which they began. */
  readonly timeline: readonly TimelineEntry[];
  /** How many more builds the start had than the timeline keeps. Those were the shortest. */
  readonly omitted: number;
  /** The open scopes, oldest first. */
  readonly scopes: readonly OpenScope[];
  /** Each service, with its state. */
  readonly services: readonly ServiceState[];
  /** The latest failures, newest first. */
  readonly failures: readonly Failure[];
  /** The container's current graph. */
  readonly graph: GraphJson;
  /** By the id of a node of `graph`: how many instances the container and its open scopes keep, if any. */
  readonly built: Readonly<Record<string, number>>;
}

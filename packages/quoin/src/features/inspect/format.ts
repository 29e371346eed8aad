import type { GraphJson } from '../graph';

/** A build, a start-up task or a service's start. Times are in milliseconds, `startedAt` since the epoch. */
export interface TimelineEntry {
  readonly type: 'build' | 'task' | 'service';
  readonly name: string;
  readonly startedAt: number;
  /** Its own time, without that of its dependencies. */
  readonly duration: number;
  /** Of a build. */
  readonly module?: string;
  /** The start would have ended sooner, had this been faster. */
  readonly critical?: true;
  readonly failed?: true;
}

/** An open scope. */
export interface OpenScope {
  readonly kind: string;
  readonly ageMs: number;
  /** The file and line of the call that opened it. */
  readonly openedAt: string;
  /** It is a tenant that nothing is using, kept for its next request. */
  readonly idle?: true;
}

/** Something that threw. Its message is left out, as it may quote a property's value. */
export interface Failure {
  readonly type: 'build' | 'close' | 'task' | 'service' | 'service-stop';
  readonly name: string;
  /** Milliseconds since the epoch, of the latest time. */
  readonly at: number;
  /** How many times it has failed in this way. */
  readonly count: number;
  /** The error's class, and its `code` if it has one. */
  readonly error: string;
  /** The file and line at which the error was made. */
  readonly thrownAt: string;
}

/** A service, as its latest step left it. */
export interface ServiceState {
  readonly name: string;
  readonly state: 'running' | 'stopped' | 'failed';
  /** Milliseconds since the epoch. */
  readonly since: number;
  readonly starts: number;
}

/** What an inspector knows of its container, as JSON. It holds no property's value, and no instance's contents. */
export interface Snapshot {
  readonly version: 1;
  /** Milliseconds since the epoch. */
  readonly takenAt: number;
  /** Where `startApp` has got to. Without it, a container is `open` or `closed`. */
  readonly status: 'open' | 'starting' | 'ready' | 'stopping' | 'closed';
  /** The start, in the order of beginning. */
  readonly timeline: readonly TimelineEntry[];
  /** How many more builds the start had than the timeline keeps. Those were the shortest. */
  readonly omitted: number;
  /** Oldest first. */
  readonly scopes: readonly OpenScope[];
  readonly services: readonly ServiceState[];
  /** The latest, newest first. */
  readonly failures: readonly Failure[];
  readonly graph: GraphJson;
  /** By the id of a node of `graph`: how many instances the container and its open scopes keep, if any. */
  readonly built: Readonly<Record<string, number>>;
}

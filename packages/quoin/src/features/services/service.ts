import { factory, named, sharedAcrossCopies, token, withOptions } from '../../core';
import type { Definition, Deps, NeedsOf, Token, ValuesOf } from '../../core';

/** What a service gets after its `deps`. */
export interface ServiceContext {
  /**
   * Aborts when the app begins to stop, or when this service is about to restart. That is before its stop
   * function is called.
   */
  readonly signal: AbortSignal;
  /** Stops the app, with `error` as the cause. */
  fail(error: unknown): void;
}

/** When a service starts. */
export interface ServiceOptions {
  /** The services that must have started before it, and that stop after it. */
  readonly after?: readonly string[];
}

/** Stops a service. `deadline` aborts when its time is up, and it should cut what is left. */
export type Stop = (deadline: AbortSignal) => unknown;

/**
 * What a stop returns when it has taken away its service's intake, and the `rest` may be waiting for a service that
 * stops later. A listener's WebSockets, for one, are closed by their gateway.
 */
export interface PartlyStopped {
  readonly quoin: 'partly stopped';
  readonly rest: Promise<unknown>;
}

/** A service with its dependencies in hand. */
export interface Service extends ServiceOptions {
  readonly name: string;
  start(context: ServiceContext): unknown;
}

/** The key that services are collected by. It is the same in every copy of quoin, or some would not start. */
export function serviceKey(): Token<Service> {
  return sharedAcrossCopies('service', () => token('Service').of<Service>());
}

/**
 * Defines something that takes in work until it is stopped, such as a listener, a consumer or a timer.
 * `startApp` and `runApp` call `start` with its `deps`. It may return a function that stops the service.
 *
 * @example
 * ```ts
 * import { defineModule, service, single } from 'quoin';
 *
 * class Cache {
 *   sweep() {}
 * }
 *
 * const caching = defineModule('caching', [
 *   single(Cache),
 *   service('sweeper', [Cache], (cache) => {
 *     const timer = setInterval(() => cache.sweep(), 60_000);
 *     return () => clearInterval(timer);
 *   }),
 * ]);
 * ```
 */
export function service<const D extends Deps>(
  name: string,
  deps: D,
  // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a start with nothing to stop returns nothing
  start: (...args: [...ValuesOf<D>, ServiceContext]) => Stop | void | PromiseLike<Stop | void>,
  options: ServiceOptions = {},
): Definition<unknown, never, NeedsOf<D>, 'outside within()'> {
  const create = (...values: ValuesOf<D>): Service => ({
    ...options,
    name,
    start: (context) => start(...values, context),
  });
  return withOptions(factory(named(serviceKey(), name), deps, create), { internal: true });
}

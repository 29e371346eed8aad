import { AsyncLocalStorage } from 'node:async_hooks';
import type { Scope } from '../../index';
import { sharedAcrossCopies } from '../shared';

const storage = /* @__PURE__ */ sharedAcrossCopies('currentScope', () => new AsyncLocalStorage<Scope>());

/**
 * Makes `scope` the current one for `work` and all that it starts. Pass this function as an `around` option.
 */
export function runInScope<T>(scope: Scope, work: () => T): T {
  return storage.run(scope, work);
}

/**
 * The scope of the request or job under way, for loggers and outgoing calls. It is `undefined` outside one,
 * and once that scope has closed, as in a timer that outlives the request that set it.
 */
export function currentScope(): Scope | undefined {
  const scope = storage.getStore();
  return scope?.closed ? undefined : scope;
}

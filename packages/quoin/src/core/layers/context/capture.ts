// Async contexts, where the runtime has them. A timer or listener keeps the context in which it was made, so a
// single first built during a request would otherwise keep that request, and its tenant, for good.

/** A captured async context: the part of Node's `AsyncResource` that is used. */
export interface AsyncContext {
  runInAsyncScope(work: (...args: never[]) => unknown, self: unknown, ...args: unknown[]): unknown;
}

/** The part of `AsyncLocalStorage` that is used. */
export interface ScopeStorage {
  getStore(): unknown;
  run(scope: never, work: never): unknown;
}

interface Realm {
  readonly process?: {
    getBuiltinModule?(name: string): { AsyncResource: new (type: string) => AsyncContext } | undefined;
  };
  readonly navigator?: { readonly userAgent?: string };
  readonly [shared: symbol]: ScopeStorage | undefined;
}

const realm = globalThis as unknown as Realm;
const STORAGE = /* @__PURE__ */ Symbol.for('quoin.currentScope');

/** The present async context. Browsers have none, and workerd refuses one outside the request that made it. */
export function captureContext(): AsyncContext | undefined {
  if (realm.navigator?.userAgent === 'Cloudflare-Workers') return undefined;
  try {
    const hooks = realm.process?.getBuiltinModule?.('async_hooks');
    return hooks && new hooks.AsyncResource('quoin');
  } catch {
    // Next.js's edge runtime has every function of `process`, and each of them throws.
    return undefined;
  }
}

/** Where `runInScope` keeps the current scope, once `quoin/node` is loaded. */
export function scopeStorage(): ScopeStorage | undefined {
  return realm[STORAGE];
}

/**
 * One value for the whole realm, whichever copy of quoin asks first. The core has the same function, but does
 * not export it, and hosts use only what is exported.
 */
export function sharedAcrossCopies<T>(name: string, create: () => T): T {
  return ((globalThis as Record<symbol, unknown>)[Symbol.for(`quoin.${name}`)] ??= create()) as T;
}

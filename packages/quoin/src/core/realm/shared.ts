/** One value for the whole realm, whichever copy of quoin asks first. */
export function sharedAcrossCopies<T>(name: string, create: () => T): T {
  const realm = globalThis as unknown as Record<symbol, T | undefined>;
  return (realm[Symbol.for(`quoin.${name}`)] ??= create());
}

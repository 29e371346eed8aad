// Which instances close themselves, by `Symbol.dispose` or `Symbol.asyncDispose`.

type Instance = Record<symbol, unknown> | null | undefined;

// Read at each use, as a polyfill may arrive after this file. The stand-ins are what compilers use without one.
const symbols = Symbol as { readonly dispose?: symbol; readonly asyncDispose?: symbol };
const DISPOSE = /* @__PURE__ */ Symbol.for('Symbol.dispose');
const ASYNC_DISPOSE = /* @__PURE__ */ Symbol.for('Symbol.asyncDispose');
export const disposeSymbol = (): symbol => symbols.dispose ?? DISPOSE;
export const asyncDisposeSymbol = (): symbol => symbols.asyncDispose ?? ASYNC_DISPOSE;

/** A name that no object has. */
const NOTHING = /* @__PURE__ */ Symbol();

/**
 * The method by which `instance` closes itself, if it has one. `once` is for a class that is met only once:
 * it goes past the engine's property caches, which such a class misses at great cost.
 */
export function disposerOf(instance: unknown, once?: boolean): (() => unknown) | undefined {
  try {
    const method = once
      ? (Reflect.get(Object(instance), asyncDisposeSymbol()) ??
        Reflect.get(Object(instance), disposeSymbol()))
      : ((instance as Instance)?.[asyncDisposeSymbol()] ?? (instance as Instance)?.[disposeSymbol()]);
    return typeof method === 'function' && !answersToAnything(instance)
      ? (method as () => unknown)
      : undefined;
  } catch {
    // A settings object may throw on a name that it does not know.
    return undefined;
  }
}

/** A proxy for a remote object has a function for every name, and calling one would send a message. */
function answersToAnything(instance: unknown): boolean {
  try {
    return typeof (instance as Instance)?.[NOTHING] === 'function';
  } catch {
    return false;
  }
}

/** Runs one call. `method` is absent where the instance is itself the function. */
type Around = (method: string | undefined, call: () => unknown) => unknown;

type Method = (...args: unknown[]) => unknown;

const originals = /* @__PURE__ */ new WeakMap<object, object>();

/** A proxy must report a frozen member of its target as it is, so such an instance gets a copy as its target. */
function targetFor(instance: object): object {
  const members = Object.entries(Object.getOwnPropertyDescriptors(instance));
  const isLocked = members.some(
    ([name, { value, configurable, writable }]) =>
      typeof value === 'function' && !configurable && !writable && name !== 'prototype',
  );
  if (!isLocked) return instance;
  const copy: object = typeof instance === 'function' ? instance.bind(undefined) : {};
  for (const [name, member] of members) Object.defineProperty(copy, name, { ...member, configurable: true });
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(instance) as object | null) as object;
}

/**
 * A stand-in for `instance` whose method calls go through `around`. Methods, getters and setters run on the instance
 * itself, since a proxy has neither its `#private` members nor the inner slots of a `Map` or a `Date`.
 */
export function aroundCalls(instance: unknown, around: Around): unknown {
  if (Object(instance) !== instance || Array.isArray(instance)) return instance;
  const original = instance as object;
  const prototype: unknown = Object.getPrototypeOf(original);

  // A method may read the private members of another instance of its class.
  const unwrapped = (value: unknown): unknown => {
    const inner = originals.get(value as object);
    return inner && Object.getPrototypeOf(inner) === prototype && prototype !== Object.prototype
      ? inner
      : value;
  };
  const wrap = (method: Method, name: string | symbol): Method =>
    // A proxy again, as the member may be a class, or a function with members of its own.
    new Proxy(method, {
      apply(_method, self: unknown, args: unknown[]) {
        const call = (): unknown =>
          Reflect.apply(method, self === proxy ? original : self, args.map(unwrapped));
        const result = typeof name === 'symbol' || name in Object.prototype ? call() : around(name, call);
        return result === original ? proxy : result;
      },
    });
  const wrapped = new Map<string | symbol, readonly [method: unknown, wrapper: Method]>();

  const proxy: object = new Proxy(targetFor(original), {
    get(_target, name) {
      const member: unknown = Reflect.get(original, name);
      if (typeof member !== 'function' || name === 'constructor' || name === 'prototype') return member;
      // `call`, `apply` and `bind` lead to the function, and so to the trap below.
      if (
        typeof original === 'function' &&
        member === Reflect.get(Function.prototype, name) &&
        name !== 'toString'
      )
        return member;
      if (wrapped.get(name)?.[0] !== member) wrapped.set(name, [member, wrap(member as Method, name)]);
      return wrapped.get(name)?.[1];
    },
    set: (_target, name, value) => Reflect.set(original, name, value),
    apply: (_target, self, args) => around(undefined, () => Reflect.apply(original as Method, self, args)),
  });
  originals.set(proxy, original);
  return proxy;
}

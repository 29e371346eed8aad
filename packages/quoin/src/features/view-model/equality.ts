/** Whether `value` is an object literal, not an instance of a class. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || prototype === Object.prototype;
}

/** Whether two lists hold equal items in the same order. */
export function sameItems(
  a: readonly unknown[],
  b: readonly unknown[],
  equal: (a: unknown, b: unknown) => boolean = Object.is,
): boolean {
  return a.length === b.length && a.every((item, index) => equal(item, b[index]));
}

/** Identity, or for arrays and object literals the identity of their members. */
export function shallowEqual(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (Array.isArray(a) && Array.isArray(b)) return sameItems(a, b);
  if (!isPlainObject(a) || !isPlainObject(b)) return false;
  const names = Object.keys(a);
  return (
    names.length === Object.keys(b).length && names.every((name) => name in b && Object.is(a[name], b[name]))
  );
}

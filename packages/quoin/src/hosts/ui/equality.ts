type Equal = (a: unknown, b: unknown) => boolean;

/** Whether two lists hold equal items in the same order. */
export function sameItems(a: readonly unknown[], b: readonly unknown[], equal: Equal = Object.is): boolean {
  return a.length === b.length && a.every((item, index) => equal(item, b[index]));
}

export const isLiteral = (value: unknown): value is Record<string, unknown> =>
  Object(value) === value && [null, Object.prototype].includes(Object.getPrototypeOf(value) as object | null);

/** Identity, or for arrays and object literals the identity of their members, as a `ViewModelStore` compares. */
export const shallowEqual: Equal = (a, b) =>
  Object.is(a, b) ||
  (Array.isArray(a) && Array.isArray(b) && sameItems(a, b)) ||
  (isLiteral(a) &&
    isLiteral(b) &&
    Object.keys(a).length === Object.keys(b).length &&
    Object.entries(a).every(([name, member]) => name in b && Object.is(member, b[name])));

// An object in `deps` is one argument. The plan sees only its members, each as an edge like any other, so
// checks, scopes, async and `load` need not know of objects. Their values are packed just before the call.

/** Makes one argument, or one member of it, from the values of the edges. */
export type Part = (values: readonly unknown[]) => unknown;

/** Whether a dependency is an object of dependencies. One of quoin's own has a `quoin` that is text. */
export function isObjectOfDeps(dep: unknown): dep is Readonly<Record<string, unknown>> {
  if (!dep || typeof (dep as { quoin?: unknown }).quoin === 'string') return false;
  // Not compared with Object.prototype, which differs between realms.
  return !Object.getPrototypeOf(Object.getPrototypeOf(dep) ?? dep);
}

/** The part that makes an object of `members`. */
export function objectOf(members: readonly (readonly [name: string, part: Part])[]): Part {
  // Copying it gives every name as an own property, even `__proto__`.
  const template: Record<string, unknown> = Object.fromEntries(members);
  return (values) => {
    const object = { ...template };
    for (const [name, part] of members) object[name] = part(values);
    return object;
  };
}

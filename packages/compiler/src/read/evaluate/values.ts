// What the evaluator computes with. Primitives, arrays and Quoin's own objects stand for themselves.
import type ts from 'typescript';

/** A value that is worked out only if it is needed. Most of a program never is. */
export type Thunk = () => unknown;

/** A value that only running the program would give. */
export class Unknown {
  /** The expression that could not be followed. */
  readonly node: ts.Node;
  readonly reason: string;
  /** Set where it is certain which thing this is, though not what. That is enough for it to be a key. */
  readonly identity: string | undefined;

  constructor(node: ts.Node, reason = 'its value is only known at run time', identity?: string) {
    this.node = node;
    this.reason = reason;
    this.identity = identity;
  }
}

/** A function: one of the program's, with its `node`, or one that the evaluator supplies. */
export class Callable {
  readonly call: (args: readonly Thunk[], site: ts.Node) => unknown;
  readonly node: ts.Node | undefined;

  constructor(call: Callable['call'], node?: ts.Node) {
    this.call = call;
    this.node = node;
  }
}

/** An object, enum or module namespace. A member that it lacks is {@link absent}. */
export class Members {
  readonly get: (name: string) => unknown;
  /** The names of its members, where they can all be told. */
  readonly names: () => string[] | undefined;

  constructor(get: (name: string) => unknown, names: Members['names'] = () => undefined) {
    const known = new Map<string, unknown>();
    this.names = names;
    this.get = (name) => (known.has(name) ? known : known.set(name, get(name))).get(name);
  }
}

/** What `Object.assign` gives: unknown as a whole, though the `members` that it was last given are there. */
export class Assigned extends Unknown {
  readonly members: Members;

  constructor(node: ts.Node, members: Members) {
    super(node);
    this.members = members;
  }
}

/** No such member, which for a spread differs from a member that is `undefined`. */
export const absent = Symbol('absent');

/** Evaluates at most once, so that a `token()` in the program is one key here too. */
export function once(thunk: Thunk): Thunk {
  let result: { value: unknown } | undefined;
  return () => (result ??= { value: thunk() }).value;
}

/** An empty class to be a key in place of one of the program's. */
export function standInClass(name: string): new () => object {
  return Object.defineProperty(class {}, 'name', { value: name });
}

/** One member of an options object that may be missing or unknown. */
export function option(options: unknown, name: string): unknown {
  const value = options instanceof Members ? options.get(name) : options;
  return value === absent ? undefined : value;
}

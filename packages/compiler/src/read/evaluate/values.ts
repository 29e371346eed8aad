// What the evaluator computes with. Primitives, arrays and Quoin's own objects stand for themselves.
import type ts from 'typescript';

/** A value that is worked out only if it is needed. Most of a program never is. */
export type Thunk = () => unknown;

/** What a condition on an unknown value is about. */
export interface Fact {
  /** The same for values that are certainly equal. */
  readonly id: string;
  /** The input of the program that it comes from. Without one, it may be a value that was only too hard to work out. */
  readonly root?: string | undefined;
}

let facts = 0;

/** A fact about a value that is equal to no other for certain. */
export const newFact = (root?: string): Fact => ({ id: `#${facts++}`, root });

/** A value that only running the program would give. */
export class Unknown {
  /** The expression that could not be followed. */
  readonly node: ts.Node;
  readonly reason: string;
  /** Set where it is certain which thing this is, though not what. That is enough for it to be a key. */
  readonly identity: string | undefined;
  readonly fact: Fact;

  constructor(node: ts.Node, reason = 'its value is only known at run time', identity?: string, fact?: Fact) {
    this.node = node;
    this.reason = reason;
    this.identity = identity;
    this.fact = fact ?? (identity ? { id: identity, root: identity } : newFact());
  }
}

/** In a list, any number of unknown items. */
export class Hole extends Unknown {
  static of({ node, reason }: Unknown): Hole {
    return new Hole(node, reason);
  }
}

/** The arguments that give a {@link Hole}, which is known without working them out. */
export const holes = new WeakSet<Thunk>();

/** What an operation makes of an unknown value. With a `name`, it makes the same each time. */
export function derived(site: ts.Node, from: unknown, name?: string): Unknown {
  if (!(from instanceof Unknown)) return new Unknown(site);
  const { id, root } = from.fact;
  return new Unknown(site, from.reason, undefined, name ? { id: `${id} ${name}`, root } : newFact(root));
}

/** Whether a value is known, and is no object or function. */
export const isPrimitive = (value: unknown): boolean => Object(value) !== value;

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

/** An empty class to be a key in place of one of the program's, which `node` declares. */
export function standInClass(name: string, node?: ts.Node): new () => object {
  return Object.defineProperties(class {}, { name: { value: name }, node: { value: node } });
}

/** One member of an options object that may be missing or unknown. */
export function option(options: unknown, name: string): unknown {
  const value = options instanceof Members ? options.get(name) : options;
  return value === absent ? undefined : value;
}

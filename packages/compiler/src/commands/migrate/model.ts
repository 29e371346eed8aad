// What the four containers have in common. A reader fills this in, and the writers know nothing else of them.
import type ts from 'typescript';
import type { Guard as Condition } from '../../read/evaluate/guards';
import type { Cause } from './causes';

/** Why a piece of wiring cannot be converted without guessing. */
export interface Problem {
  readonly cause: Cause;
  readonly reason: string;
  /** It may stand for any number of registrations. */
  readonly isUncounted?: boolean;
}

class Refusal extends Error {
  readonly problem: Problem;

  constructor(problem: Problem) {
    super(problem.reason);
    this.problem = problem;
  }
}

/** Gives up on the registration that is being read or written. */
export function refuse(problem: string | Problem, cause: Cause = 'run-time'): never {
  throw new Refusal(typeof problem === 'string' ? { cause, reason: problem } : problem);
}

/** Does some work, and gives the problem if it refuses. */
export function attempt(work: () => void): Problem | undefined {
  try {
    work();
    return undefined;
  } catch (error) {
    if (error instanceof Refusal) return error.problem;
    throw error;
  }
}

/** A type, and a place where its name means something. `node` is how a person wrote it. */
export interface Typed {
  readonly type: ts.Type;
  readonly site: ts.Node;
  readonly node?: ts.TypeNode | undefined;
  /** A function whose awaited result it is, for where the type itself cannot be written. */
  readonly of?: ts.Expression;
}

/** What the old container finds a registration by. */
export interface Id {
  name: string;
  /** The identifier as the project writes it. A part has none. */
  readonly written: string;
  /** An expression for the class that is the key. Without one, the key is a token. */
  class?: ts.Node;
  /** The types that registrations state for it. */
  readonly declared: Typed[];
}

/** One dependency. */
export interface Need {
  readonly id: Id;
  readonly how: 'one' | 'optional' | 'all' | 'lazy';
  readonly site: ts.Node;
  readonly qualifier?: string | undefined;
  /** The type that the receiver expects of one instance. */
  readonly expects?: Typed | undefined;
  /** The old container lets this dependency close a cycle. */
  readonly mayLoop?: boolean;
}

/** An argument of a constructor or function. `partial` members are fewer than the parameter's type lists. */
export type Argument =
  Need | { readonly members: ReadonlyMap<string, Need>; readonly partial: boolean } | undefined;

/** A method that the container calls. */
export interface Hook {
  readonly name: string;
  readonly async: boolean;
}

/** How an instance is made. In `code`, each look-up in the old container becomes a dependency. */
export type Recipe =
  | {
      readonly kind: 'class';
      readonly class: ts.Expression;
      readonly args: readonly Argument[];
      readonly fields: ReadonlyMap<string, Need>;
      readonly init: readonly Hook[];
    }
  | {
      readonly kind: 'call';
      readonly callee: ts.Expression;
      readonly args: readonly Argument[];
      readonly init?: readonly Hook[];
      /** Its type allows a promise, though it is known whether it gives one. */
      readonly isCast?: boolean;
    }
  | { readonly kind: 'code'; readonly body: ts.ConciseBody; readonly member?: string }
  | { readonly kind: 'gather'; readonly as: 'list' | 'object'; readonly args: readonly Argument[] }
  | { readonly kind: 'alias'; readonly to: Need }
  | { readonly kind: 'supplied' };

/** A run-time condition. In code that runs more than once, `serial` tells one time from another. */
export interface Guard extends Condition {
  readonly serial?: number | undefined;
}

/** The code that each parameter and loop variable stands for, and the `new` behind each class's `this`. */
export type Turn = ReadonlyMap<ts.Node, ts.Expression>;

/** What a reader knows of a registration beyond its place. A `constant` is made once, as it is registered. */
export interface Details {
  lifetime: 'constant' | 'single' | 'factory' | 'scoped';
  recipe?: Recipe;
  /** The type of what it makes. */
  gives?: Typed | undefined;
  qualifier?: string | undefined;
  async?: boolean;
  eager?: boolean;
  private?: boolean;
  override?: boolean;
  fallback?: boolean;
  /** A function that closes the instance, or the names of the methods that do. */
  close?: ts.Expression | readonly string[] | undefined;
  /** A method to call once everything is built. */
  started?: string | undefined;
  /** Whether it is defined in the scope, in place of the container or as well. */
  within?: 'only' | 'also' | undefined;
  /** One of several bindings of an identifier, whose qualifier only tells them apart. */
  isMember?: boolean;
  /** A member that also answers a request for one. */
  isDefault?: boolean;
  /** A piece of another registration, which had no identifier of its own. */
  isPart?: boolean;
}

/** One registration, or one case of a registration that depends on a condition. */
export interface Registration extends Details {
  readonly site: ts.Node;
  readonly guards: readonly Guard[];
  /** The code that registers. `site` is the call of its helper, if it is in one. */
  readonly written?: ts.Node;
  /** The outermost call of a helper that led to it. */
  readonly via?: ts.Node | undefined;
  /** Tells apart the times that this code runs. */
  readonly serial?: number | undefined;
  turn?: Turn;
  /** Where the child container that it is registered on is made. */
  child?: ts.Node | undefined;
  id?: Id;
  /** Why it was not converted. */
  problem?: Problem | undefined;
  /** The class that it builds, which is known even if it was not converted. */
  built?: ts.ClassDeclaration | undefined;
  /** What its class says of itself, for whoever writes the definition. */
  facts?: readonly string[];
}

/** One module loading another. `call` has the arguments, where the other is a function. */
export interface Include {
  readonly unit: Unit;
  readonly site: ts.Node;
  readonly guards: readonly Guard[];
  readonly call?: ts.CallExpression | undefined;
  readonly turn?: Turn;
}

/** What becomes one module: the registrations of a file, a function or a module class. */
export interface Unit {
  name: string;
  readonly host: ts.Node;
  entries: (Registration | Include)[];
  /** It has a container of its own, if nothing includes it. */
  isRoot?: boolean;
  /** Where the container that it registers on is made, if that is known. */
  container?: ts.Node | undefined;
}

/** Something to see to by hand that is no registration. */
export interface Note {
  readonly site: ts.Node;
  readonly message: string;
  readonly code?: string;
}

/** Tells the two kinds of entry apart. */
export const isInclude = (entry: Registration | Include): entry is Include => 'unit' in entry;

/** The registrations of a module, without those of its includes. */
export const registrationsOf = ({ entries }: Unit): Registration[] =>
  entries.filter((entry): entry is Registration => !isInclude(entry));

/** The dependencies in a list of arguments. */
export const needsIn = (args: readonly Argument[]): Need[] =>
  args.flatMap((argument) =>
    !argument ? [] : 'members' in argument ? [...argument.members.values()] : argument,
  );

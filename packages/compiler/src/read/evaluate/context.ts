import type ts from 'typescript';
import type { Choices } from './choices';
import type { Frame } from './frame';
import type { Sources } from './sources';
import type { Callable, Members, Thunk, Unknown } from './values';

/** Supplies the evaluator with Quoin's API, in place of the code that implements it. */
export interface Intrinsics {
  /** What stands in for a top-level declaration, or `absent`. `read` gives what its code says. */
  declaration(declaration: ts.NamedDeclaration, read: Thunk, context: Context): unknown;
  /** What an export gives, given what its file says. */
  exported?(name: string, value: unknown): unknown;
  /** A member of one of the objects that the API gave. */
  member(owner: object, name: string, site: ts.Node, context: Context): unknown;
  /** What a call gives, given what its callee returned. */
  returned(value: unknown, callee: Callable, site: ts.Node): unknown;
}

/** The evaluator, as the rules for each kind of syntax see it. */
export interface Context {
  readonly sources: Sources;
  readonly choices: Choices;
  readonly intrinsics: Intrinsics;
  /** The static members of each class's stand-in. */
  readonly statics: Map<unknown, Members>;
  /** The places that the evaluation took to be reached, though it did not ask whether they are. */
  readonly passed: { readonly place: ts.Node; readonly frame: Frame }[];
  /** The frame in which to start at a place. Inside a function, its arguments are those of one of its callers. */
  frameOf(place: ts.Node): Frame;
  /** Whether the program calls a function, or hands it to something that may. If not, its arguments are inputs. */
  hasCallers(owner: ts.Node): boolean;
  /** The value of an expression. */
  evaluate(node: ts.Expression, frame?: Frame): unknown;
  /** The value of a variable, parameter, class, function or import. */
  valueOf(declaration: ts.NamedDeclaration, frame: Frame): unknown;
  /** What stands for a list, an object or a static member, if the program may change it. */
  changed(origin: ts.Node): Unknown | undefined;
  /** `owner[name]`. */
  member(owner: unknown, name: string, site: ts.Node): unknown;
  /** `callee(...args)`. */
  call(callee: unknown, args: readonly Thunk[], site: ts.Node): unknown;
  /** Whether a value is truthy. If only run time knows, each answer is tried in turn. */
  isTruthy(value: unknown): boolean;
}

import ts from 'typescript';
import { assignedValue } from './assignments';
import { globalOf, valueOfDeclaration } from './bindings';
import type { Choices } from './choices';
import type { Context, Intrinsics } from './context';
import { lookUp, ownerOf } from './declarations';
import { argumentsOf, valueOfExpression } from './expressions';
import { Frame } from './frame';
import { arrayMember, textMember } from './library';
import type { Sources } from './sources';
import type { Tracker } from './tracker';
import { absent, Callable, isPrimitive, Members, newFact, once, Unknown } from './values';
import type { Thunk } from './values';

const maxDepth = 400;
const maxCalls = 200_000;

/** What these make of a known value is not an input, however hard it is to work out. */
const builtIn =
  /^globalThis\.(Object|Array|String|Number|Math|JSON|Symbol|Reflect|Promise|RegExp|parse\w+|is\w+)\b/;

/** What every evaluation of one project shares. */
export interface Project {
  readonly sources: Sources;
  /** Without it, every list and object is taken as written, and no function has callers. */
  readonly tracker?: Tracker;
  /** The code that a parameter, a loop's variable or a member of `this` stands for, where a walk knows the call. */
  readonly given?: (node: ts.Node) => ts.Expression | undefined;
}

/**
 * Works out the value of an expression without running the program: lazily, with no side effects, and only
 * for the plain subset of the language that wiring is written in. Anything else is {@link Unknown}.
 */
export class Evaluator implements Context {
  readonly sources: Sources;
  readonly choices: Choices;
  readonly intrinsics: Intrinsics;
  readonly statics = new Map<unknown, Members>();
  readonly passed: Context['passed'] = [];
  readonly #tracker: Tracker | undefined;
  readonly #given: Project['given'];
  readonly #frames = new Map<ts.Node, Frame>();
  #depth = 0;
  #callsMade = 0;

  constructor({ sources, tracker, given }: Project, choices: Choices, intrinsics: Intrinsics) {
    this.sources = sources;
    this.#tracker = tracker;
    this.#given = given;
    this.choices = choices;
    this.intrinsics = intrinsics;
  }

  frameOf(place: ts.Node): Frame {
    const owner = ownerOf(place);
    let frame = this.#frames.get(owner);
    if (!frame) {
      const args = once(() => this.#argumentsFromCaller(owner)) as Frame['args'];
      frame = ts.isSourceFile(owner) ? new Frame(owner) : new Frame(owner, this.frameOf(owner.parent), args);
      this.#frames.set(owner, frame);
    }
    return frame;
  }

  hasCallers(owner: ts.Node): boolean {
    const { calls = [], lostAt } = this.#tracker?.callsOf(owner) ?? {};
    return calls.length > 0 || lostAt !== undefined;
  }

  evaluate(node: ts.Expression, frame: Frame = this.frameOf(node.parent)): unknown {
    if (ts.isCallExpression(node)) this.#callsMade++;
    if (this.#depth > maxDepth || this.#callsMade > maxCalls) return new Unknown(node, 'it recurses too far');
    this.#depth++;
    try {
      if (ts.isIdentifier(node)) return this.#variable(node, frame);
      const given = ts.isPropertyAccessExpression(node) && this.#givenFor(node, frame);
      if (given) return this.evaluate(given);
      return frame.remember(node, () => this.#unlessChanged(node, valueOfExpression(this, node, frame)));
    } finally {
      this.#depth--;
    }
  }

  valueOf(declaration: ts.NamedDeclaration, frame: Frame): unknown {
    const given = this.#givenFor(declaration, frame);
    if (given) return this.evaluate(given);
    // The name of such an expression is in sight only inside it.
    if (ts.isExpression(declaration))
      return this.evaluate(declaration, frame.of(ownerOf(declaration.parent)));
    return frame.remember(declaration, () =>
      this.#unlessChanged(declaration, valueOfDeclaration(this, declaration, frame)),
    );
  }

  changed(origin: ts.Node): Unknown | undefined {
    const change = this.#tracker?.changeTo(origin);
    return change && new Unknown(origin, `it may be changed at ${this.#placeOf(change)}`);
  }

  member(owner: unknown, name: string, site: ts.Node): unknown {
    if (owner instanceof Unknown) {
      const { id, root } = owner.fact;
      const fact = this.#tracker?.assigns(name)
        ? newFact()
        : { id: `${id}.${name}`, root: root && `${root}.${name}` };
      return new Unknown(site, owner.reason, owner.identity && `${owner.identity}.${name}`, fact);
    }
    if (typeof owner === 'string') return textMember(this, owner, name, site);
    if (owner === undefined || owner === null) return undefined;
    if (Array.isArray(owner)) return arrayMember(this, owner, name, site);
    const members = owner instanceof Members ? owner : this.statics.get(owner);
    const value = members?.get(name);
    if (members) return value === absent ? undefined : value;
    return typeof owner === 'object' ? this.intrinsics.member(owner, name, site, this) : new Unknown(site);
  }

  call(callee: unknown, args: readonly Thunk[], site: ts.Node): unknown {
    if (callee instanceof Callable) return this.intrinsics.returned(callee.call(args, site), callee, site);
    if (!(callee instanceof Unknown)) return new Unknown(site);
    return new Unknown(site, callee.reason, undefined, newFact(this.#rootOfCall(callee, args, site)));
  }

  isTruthy(value: unknown): boolean {
    return value instanceof Unknown ? this.choices.holds(value.fact, value.node.getText()) : Boolean(value);
  }

  /** The value of `node`, unless that makes a list or an object which the program may go on to change. */
  #unlessChanged(node: ts.Node, value: unknown): unknown {
    const makesList =
      ts.isArrayLiteralExpression(node) ||
      ts.isCallExpression(node) ||
      (ts.isParameter(node) && node.dotDotDotToken);
    const isTracked = Array.isArray(value) ? makesList : ts.isObjectLiteralExpression(node);
    return (isTracked && this.changed(node)) || value;
  }

  #variable(name: ts.Identifier, frame: Frame): unknown {
    const found = lookUp(name.text, name);
    if (found) {
      const home = frame.of(ownerOf(found.scope));
      const assigned = assignedValue(this, found.declaration, name, home);
      return assigned === absent ? this.valueOf(found.declaration, home) : assigned;
    }
    if (name.text === 'Boolean') return new Callable(([value]) => this.isTruthy(value?.()));
    return name.text === 'undefined' ? undefined : globalOf(name);
  }

  #givenFor(node: ts.Node, frame: Frame): ts.Expression | undefined {
    return this.#frames.get(frame.node) === frame ? this.#given?.(node) : undefined;
  }

  /** The input that a call of the outside world gives. `flag('a')` and `flag('b')` are two, and all of `text.includes()` are one. */
  #rootOfCall({ fact: { root } }: Unknown, args: readonly Thunk[], site: ts.Node): string | undefined {
    if (root === undefined || (builtIn.test(root) && root !== 'globalThis.Math.random')) return undefined;
    const values = this.choices.without(() => args.map((one) => one()), undefined) as unknown[] | undefined;
    if (!values?.every(isPrimitive)) return undefined;
    const isMethod = ts.isCallExpression(site) && !ts.isIdentifier(site.expression);
    return isMethod ? root.replace(/\.[^.]*$/, '') : `${root}(${JSON.stringify(values)})`;
  }

  #argumentsFromCaller(owner: ts.Node): readonly Thunk[] | undefined {
    const { calls = [], lostAt } = this.#tracker?.callsOf(owner) ?? {};
    const recursion = calls.filter((call) => ts.findAncestor(call, (one) => one === owner));
    const callers = calls.filter((call) => !recursion.includes(call));
    if (callers.length === 0) return undefined;
    const name = ts.getNameOfDeclaration(owner as ts.Declaration)?.getText() ?? 'the function';
    const unseen = lostAt ?? recursion[0];
    const places = unseen ? [...callers, unseen] : callers;
    const labels = places.map((place) => `${name} is called from ${this.#placeOf(place)}`);
    const caller = callers[this.choices.choose(owner, labels)];
    if (caller) this.passed.push({ place: caller, frame: this.frameOf(caller) });
    return caller && argumentsOf(this, caller, this.frameOf(caller));
  }

  #placeOf(node: ts.Node): string {
    const { file, line } = this.sources.locate(node);
    return `${file}:${line}`;
  }
}

import ts from 'typescript';
import { valueOfDeclaration } from './bindings';
import type { Choices } from './choices';
import type { Context, Intrinsics } from './context';
import { lookUp } from './declarations';
import { argumentsOf, valueOfExpression } from './expressions';
import { Frame } from './frame';
import { arrayMember } from './library';
import type { Sources } from './sources';
import type { Tracker } from './tracker';
import { absent, Callable, Members, once, Unknown } from './values';
import type { Thunk } from './values';

const maxDepth = 400;
const maxCalls = 200_000;

const ownerOf = (node: ts.Node): ts.Node =>
  ts.findAncestor(node, (one) => ts.isFunctionLike(one) || ts.isSourceFile(one)) ?? node;

/** What every evaluation of one project shares. */
export interface Project {
  readonly sources: Sources;
  /** Without it, every list and object is taken as written, and no function has callers. */
  readonly tracker?: Tracker;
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
  readonly #tracker: Tracker | undefined;
  readonly #frames = new Map<ts.Node, Frame>();
  #depth = 0;
  #callsMade = 0;

  constructor({ sources, tracker }: Project, choices: Choices, intrinsics: Intrinsics) {
    this.sources = sources;
    this.#tracker = tracker;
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

  evaluate(node: ts.Expression, frame: Frame = this.frameOf(node.parent)): unknown {
    if (ts.isCallExpression(node)) this.#callsMade++;
    if (this.#depth > maxDepth || this.#callsMade > maxCalls) return new Unknown(node, 'it recurses too far');
    this.#depth++;
    try {
      if (ts.isIdentifier(node)) return this.#variable(node, frame);
      return this.#unlessChanged(node, valueOfExpression(this, node, frame));
    } finally {
      this.#depth--;
    }
  }

  valueOf(declaration: ts.NamedDeclaration, frame: Frame): unknown {
    return frame.remember(declaration, () =>
      this.#unlessChanged(declaration, valueOfDeclaration(this, declaration, frame)),
    );
  }

  changed(origin: ts.Node): Unknown | undefined {
    const change = this.#tracker?.changeTo(origin);
    return change && new Unknown(origin, `it may be changed at ${this.#placeOf(change)}`);
  }

  member(owner: unknown, name: string, site: ts.Node): unknown {
    if (owner instanceof Unknown)
      return new Unknown(site, owner.reason, owner.identity && `${owner.identity}.${name}`);
    if (owner === undefined || owner === null) return undefined;
    if (Array.isArray(owner)) return arrayMember(this, owner, name, site);
    const members = owner instanceof Members ? owner : this.statics.get(owner);
    const value = members?.get(name);
    if (members) return value === absent ? undefined : value;
    return typeof owner === 'object' ? this.intrinsics.member(owner, name, site) : new Unknown(site);
  }

  call(callee: unknown, args: readonly Thunk[], site: ts.Node): unknown {
    if (!(callee instanceof Callable))
      return new Unknown(site, callee instanceof Unknown ? callee.reason : undefined);
    const value = callee.call(args, site);
    this.intrinsics.returned(value, site);
    return value;
  }

  isTruthy(value: unknown): boolean {
    return value instanceof Unknown ? this.choices.holds(value.node.getText()) : Boolean(value);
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
    if (found) return this.valueOf(found.declaration, frame.of(ownerOf(found.scope)));
    if (name.text === 'Boolean') return new Callable(([value]) => this.isTruthy(value?.()));
    return name.text === 'undefined' ? undefined : new Unknown(name, undefined, `globalThis.${name.text}`);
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
    return caller && argumentsOf(this, caller, this.frameOf(caller));
  }

  #placeOf(node: ts.Node): string {
    const { file, line } = this.sources.locate(node);
    return `${file}:${line}`;
  }
}

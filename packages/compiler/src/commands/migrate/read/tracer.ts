// Follows a name to the code that it stands for: through constants, arguments, loops, results and instances.
// The evaluator answers what a value is. This answers where it is written, since a migration copies code.
import ts from 'typescript';
import { hasKeyword, lookUp, writesTo, writtenBy } from '../../../read/evaluate/declarations';
import { symbolAt, target } from '../../../read/infer/symbols';
import { findAll } from '../../../read/project/program';
import type { Guard, Turn } from '../model';
import { isCode, isUndefined, lastName, literal, unwrap, type Code } from './nodes';

/** An expression, and the conditions under which it is the one that counts. */
export interface Case {
  readonly node: ts.Expression;
  readonly guards: readonly Guard[];
  /** It is a list whose items cannot be told. */
  readonly isList?: boolean;
  /** In a list from `Object.entries`, the member's name. `node` is then its value. */
  readonly key?: string;
}

const { SyntaxKind: Kind } = ts;

const isReassigned = (declaration: ts.Node): boolean =>
  writesTo(declaration).some(
    (write) => !ts.isCallExpression(write) && ts.isIdentifier(writtenBy(write) as ts.Node),
  );

/** Follows names. What a parameter, a loop's variable or `this` stands for depends on the {@link turn}. */
export abstract class Tracer {
  readonly checker: ts.TypeChecker;
  /** The calls and the turns of loops that are being read. Following a name into a call adds to it. */
  turn: Turn = new Map();
  /** Each function that a name was followed into, with the call, in order. */
  readonly entered: [Code, ts.Node][] = [];
  /** What each declaration stood for last. */
  protected readonly latest = new Map<ts.Node, ts.Expression>();
  readonly #classes: readonly ts.ClassDeclaration[];
  readonly #lineages = new Map<ts.Node, ts.ClassLikeDeclaration[]>();
  readonly #assignments = new Map<ts.Node, Map<ts.Symbol | undefined, ts.BinaryExpression[]>>();

  constructor(checker: ts.TypeChecker, classes: readonly ts.ClassDeclaration[]) {
    this.checker = checker;
    this.#classes = classes;
  }

  abstract text(node: ts.Expression): string | undefined;
  abstract members(node: ts.Expression | undefined): Map<string, ts.Expression> | undefined;
  /** What a function may return in this turn, each with its conditions, or nothing if it does more than return. */
  abstract results(code: Code): Case[] | undefined;

  /** What a name refers to, also in `{ name }`. */
  symbolOf(node: ts.Node): ts.Symbol | undefined {
    const isShorthand = ts.isShorthandPropertyAssignment(node.parent) && node.parent.name === node;
    const short = isShorthand ? this.checker.getShorthandAssignmentValueSymbol(node.parent) : undefined;
    return short ? target(this.checker, short) : symbolAt(this.checker, node);
  }

  /** Does some work in a turn, by default this one, and comes back to this one. */
  within<T>(work: () => T, turn = this.turn): T {
    const before = this.turn;
    this.turn = turn;
    try {
      return work();
    } finally {
      this.turn = before;
    }
  }

  /** Makes a declaration stand for some code. */
  bind(declaration: ts.Node, value: ts.Expression | undefined): void {
    const turn = new Map(this.turn);
    if (value && !isReassigned(declaration)) {
      turn.set(declaration, value);
      this.latest.set(declaration, value);
    } else turn.delete(declaration);
    this.turn = turn;
  }

  /** The code that a declaration stands for in this turn. For a class, it is the `new` that made `this`. */
  given(declaration: ts.Node): ts.Expression | undefined {
    return this.turn.get(declaration);
  }

  /** Makes a function's parameters stand for the arguments of a call. */
  enter(code: Code, call: ts.Node, args: readonly ts.Expression[]): void {
    this.entered.push([code, call]);
    const spread = args.findIndex(ts.isSpreadElement);
    const parameters = code.parameters.filter(({ name }) => name.getText() !== 'this');
    for (const [at, parameter] of parameters.entries()) {
      const written = args[at] && !isUndefined(args[at]) ? args[at] : undefined;
      if (parameter.dotDotDotToken)
        this.bind(parameter, spread < 0 || spread >= at ? restOf(call, args.slice(at)) : undefined);
      else
        this.bind(
          parameter,
          spread >= 0 && spread <= at ? undefined : (written ?? parameter.initializer ?? literal(undefined)),
        );
    }
  }

  /** The expression that a name was given, one step back. */
  step(node: ts.Expression): ts.Expression | undefined {
    if (node.kind === Kind.ThisKeyword) return this.#self(node);
    const name = ts.isElementAccessExpression(node) ? this.text(node.argumentExpression) : lastName(node);
    if (name === undefined) return undefined;
    if (!ts.isIdentifier(node)) {
      const member = this.#memberOf((node as ts.PropertyAccessExpression).expression, name);
      if (member !== null) return member;
    }
    const declaration = this.symbolOf(node)?.valueDeclaration;
    return declaration && this.valueOf(declaration);
  }

  /** The expression that a declaration gives its name. */
  valueOf(declaration: ts.Node): ts.Expression | undefined {
    const given = ts.isClassLike(declaration) ? undefined : this.given(declaration);
    if (given) return given;
    if (ts.isExportAssignment(declaration)) return declaration.expression;
    if (ts.isPropertyDeclaration(declaration))
      return hasKeyword(declaration, Kind.StaticKeyword) && this.assignmentsTo(declaration).length === 0
        ? declaration.initializer
        : undefined;
    if (ts.isVariableDeclaration(declaration))
      return declaration.parent.flags & ts.NodeFlags.Const ? declaration.initializer : undefined;
    if (!ts.isBindingElement(declaration) || declaration.dotDotDotToken || isReassigned(declaration))
      return undefined;
    const pattern = declaration.parent;
    const whole = this.valueOf(pattern.parent);
    const name = ts.isArrayBindingPattern(pattern)
      ? String(pattern.elements.indexOf(declaration))
      : lastName(declaration.propertyName ?? declaration.name);
    const part = whole && name !== undefined ? this.#memberOf(whole, name) : undefined;
    const isAbsent = part
      ? isUndefined(part)
      : name !== undefined && this.members(whole)?.has(name) === false;
    return isAbsent ? (declaration.initializer ?? literal(undefined)) : (part ?? undefined);
  }

  /** The expression that a name comes down to. Unless it is to stop at them, it goes on into calls of the project's functions. */
  follow(start: ts.Expression, stopsAtCalls = false): ts.Expression {
    const seen = new Set<ts.Node>();
    let node = unwrap(start);
    for (;;) {
      const next = this.step(node) ?? (stopsAtCalls ? undefined : this.#resultOf(node));
      if (!next || seen.has(next)) return node;
      seen.add(next);
      node = unwrap(next);
    }
  }

  /** An expression, or for a parameter or a loop's variable the one that it stands for. */
  unbound(start: ts.Expression): ts.Expression {
    const seen = new Set<ts.Node>();
    let node = start;
    while (this.isBound(unwrap(node)) && !seen.has(node)) {
      seen.add(node);
      node = this.step(unwrap(node)) ?? node;
    }
    return node;
  }

  /** Whether a name, or the start of `name.member`, stands for something only in this turn. */
  isBound(node: ts.Node): boolean {
    if (ts.isPropertyAccessExpression(node)) return this.isBound(node.expression);
    if (node.kind === Kind.ThisKeyword) return this.#self(node) !== undefined;
    const declaration = ts.isIdentifier(node) && lookUp(node.text, node)?.declaration;
    if (!declaration || ts.isClassLike(declaration)) return false;
    return (
      !!this.given(declaration) ||
      (ts.isBindingElement(declaration) && !!this.given(ts.walkUpBindingElementsAndPatterns(declaration)))
    );
  }

  /** The class that an expression names. */
  classOf(node: ts.Expression): ts.ClassDeclaration | undefined {
    const end = this.within(() => this.follow(node));
    return ts.isClassDeclaration(end) ? end : this.symbolOf(end)?.declarations?.find(ts.isClassDeclaration);
  }

  /** The function that an expression is or names, if its code can be read and no subclass may have another. */
  functionOf(start: ts.Expression): Code | undefined {
    const node = this.follow(start);
    if (isCode(node)) return node;
    const code = this.symbolOf(node)?.declarations?.find(isCode);
    return code && !this.#isOverridden(code) ? code : undefined;
  }

  /** Enters the function that a call calls, if its code can be read. */
  enterCall(call: ts.CallExpression): Code | undefined {
    const code = this.functionOf(call.expression);
    if (code) this.enter(code, call, call.arguments);
    return code;
  }

  /** A class, then each class that it extends. */
  lineageOf(start: ts.ClassLikeDeclaration): ts.ClassLikeDeclaration[] {
    const known = this.#lineages.get(start);
    if (known) return known;
    const lineage = [start];
    for (const { heritageClauses } of lineage) {
      const base = heritageClauses?.find(({ token }) => token === Kind.ExtendsKeyword)?.types[0];
      const type = base && this.checker.getTypeAtLocation(base);
      for (const part of type?.isIntersection() ? type.types : type ? [type] : []) {
        const declaration = part.getSymbol()?.declarations?.find(ts.isClassLike);
        if (declaration && !lineage.includes(declaration)) lineage.push(declaration);
      }
    }
    this.#lineages.set(start, lineage);
    return lineage;
  }

  /** Makes `this` stand for an instance, and enters its constructors. Gives its lineage, and the arguments of the last `super()`. */
  enterInstance(made: ts.NewExpression): {
    lineage: ts.ClassLikeDeclaration[];
    args: readonly ts.Expression[];
  } {
    const declaration = this.classOf(made.expression);
    const lineage = declaration ? this.lineageOf(declaration) : [];
    let [call, args]: [ts.Node, readonly ts.Expression[]] = [made, made.arguments ?? []];
    for (const one of lineage.filter((each) => !each.getSourceFile().isDeclarationFile)) {
      this.bind(one, made);
      const constructor = one.members.filter(ts.isConstructorDeclaration).find(isCode);
      if (!constructor) continue;
      this.enter(constructor as Code, call, args);
      const next = findAll(constructor, ts.isCallExpression).find(
        ({ expression }) => expression.kind === Kind.SuperKeyword,
      );
      [call, args] = [next ?? call, next?.arguments ?? []];
    }
    return { lineage, args };
  }

  /** The assignments in its own file to a variable or a member of a class. */
  assignmentsTo(declaration: ts.NamedDeclaration): readonly ts.BinaryExpression[] {
    const source = declaration.getSourceFile();
    let table = this.#assignments.get(source);
    if (!table) {
      table = new Map();
      for (const write of findAll(source, ts.isBinaryExpression).filter((one) => writtenBy(one))) {
        const symbol = this.symbolOf(write.left);
        table.set(symbol, [...(table.get(symbol) ?? []), write]);
      }
      this.#assignments.set(source, table);
    }
    return [...table].flatMap(([symbol, writes]) =>
      symbol?.declarations?.includes(declaration) ? writes : [],
    );
  }

  #self(node: ts.Node): ts.Expression | undefined {
    const member = ts.findAncestor(
      node,
      (one) => (ts.isFunctionLike(one) && !ts.isArrowFunction(one)) || ts.isPropertyDeclaration(one),
    );
    if (!member || !ts.isClassLike(member.parent)) return undefined;
    return hasKeyword(member, Kind.StaticKeyword) ? undefined : this.given(member.parent);
  }

  /** A member of an object, a list or an instance. It is `null` where the owner is none of those. */
  #memberOf(written: ts.Expression, name: string): ts.Expression | undefined | null {
    const isSuper = written.kind === Kind.SuperKeyword;
    const owner = isSuper ? this.#self(written) : this.follow(written);
    if (owner && ts.isArrayLiteralExpression(owner) && /^\d+$/.test(name))
      return owner.elements.some(ts.isSpreadElement)
        ? undefined
        : (owner.elements[Number(name)] ?? literal(undefined));
    if (!owner || !ts.isNewExpression(owner)) return (owner && this.members(written)?.get(name)) ?? null;

    const { lineage } = this.enterInstance(owner);
    const from = isSuper
      ? lineage.indexOf(ts.findAncestor(written, ts.isClassLike) as ts.ClassDeclaration) + 1
      : 0;
    const member = lineage
      .slice(from)
      .flatMap(({ members }) =>
        members.flatMap((one): ts.NamedDeclaration[] =>
          ts.isConstructorDeclaration(one)
            ? one.parameters.filter((each) => ts.isParameterPropertyDeclaration(each, one))
            : [one],
        ),
      )
      .find(
        (one) =>
          one.name?.getText() === name &&
          !hasKeyword(one, Kind.StaticKeyword) &&
          (!ts.isFunctionLike(one) || isCode(one)),
      );
    if (!member || member.getSourceFile().isDeclarationFile) return null;
    if (ts.isGetAccessor(member)) return this.#soleResult(member as Code);
    // A method stands for itself.
    if (isCode(member)) return member as never;
    const [only, ...others] = this.assignmentsTo(member);
    if (!only)
      return ts.isParameter(member) ? this.given(member) : (member as ts.PropertyDeclaration).initializer;
    const isOnce =
      others.length === 0 && !(member as ts.PropertyDeclaration).initializer && !ts.isParameter(member);
    return isOnce && ts.isConstructorDeclaration(only.parent.parent.parent) ? only.right : undefined;
  }

  #isOverridden(code: Code): boolean {
    if (!ts.isClassLike(code.parent) || hasKeyword(code, Kind.StaticKeyword)) return false;
    return this.#classes.some(
      (other) =>
        other !== code.parent &&
        other.heritageClauses &&
        other.members.some(({ name }) => name?.getText() === code.name?.getText()) &&
        this.lineageOf(other).includes(code.parent as ts.ClassLikeDeclaration),
    );
  }

  #soleResult(code: Code): ts.Expression | undefined {
    const [only, ...others] = this.results(code) ?? [];
    return only && others.length === 0 && only.guards.length === 0 ? only.node : undefined;
  }

  #depth = 0;

  #resultOf(node: ts.Expression): ts.Expression | undefined {
    const call = ts.isAwaitExpression(node) ? unwrap(node.expression) : node;
    if (!ts.isCallExpression(call) || this.#depth > 20) return undefined;
    const before = this.turn;
    this.#depth++;
    try {
      const code = this.enterCall(call);
      const isPromise = code && call === node && hasKeyword(code, Kind.AsyncKeyword);
      const result = code && !isPromise ? this.#soleResult(code) : undefined;
      if (!result) this.turn = before;
      return result;
    } finally {
      this.#depth--;
    }
  }
}

const rests = new WeakMap<ts.Node, readonly ts.Expression[]>();

/** The arguments that a rest parameter takes, for the stand-in that {@link restOf} made. */
export const restItems = (node: ts.Node): readonly ts.Expression[] | undefined => rests.get(node);

function restOf(call: ts.Node, args: readonly ts.Expression[]): ts.Expression {
  const list = literal(`the arguments of ${call.getText()}`);
  rests.set(list, args);
  return list;
}

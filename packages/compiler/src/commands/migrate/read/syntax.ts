// The constants that wiring is written with: text, objects and conditions.
import ts from 'typescript';
import type { Context } from '../../../read/evaluate/context';
import { isChangedLater, lookUp, ownerOf } from '../../../read/evaluate/declarations';
import { conditionsOf } from '../../../read/evaluate/guards';
import { areEqual } from '../../../read/evaluate/operators';
import type { Sources } from '../../../read/evaluate/sources';
import { target } from '../../../read/infer/symbols';
import { findAll } from '../../../read/project/program';
import { refuse } from '../model';
import type { Guard } from '../model';
import { constantOf, type Constant } from './constants';
import { excerpt, isUndefined, lastName, literal, unwrap, type Code } from './nodes';
import { restItems, Tracer, type Case } from './tracer';

/** Reads constants. */
export class Syntax extends Tracer {
  readonly #code: Sources;
  readonly #exports = new Map<ts.Node, Map<ts.Node, string>>();
  readonly #members = new Map<ts.Node, Map<string, ts.Expression> | undefined>();
  readonly #open = new Set<ts.Node>();

  constructor(checker: ts.TypeChecker, classes: readonly ts.ClassDeclaration[], code: Sources) {
    super(checker, classes);
    this.#code = code;
  }

  /** Asks the evaluator. */
  constant(work: (context: Context) => unknown, keepsSettings?: boolean): Constant | undefined {
    return constantOf(this, this.#code, work, keepsSettings);
  }

  /** The type of a value. The name in a class's declaration is the class, where the checker would give an instance. */
  valueType(node: ts.Node): ts.Type {
    const declaration = ts.isClassDeclaration(node) || ts.isFunctionDeclaration(node) ? node : undefined;
    const keyword = declaration?.modifiers?.find(({ kind }) => kind === ts.SyntaxKind.DefaultKeyword);
    const symbol = keyword
      ? this.checker.getSymbolAtLocation(keyword)
      : ts.isClassDeclaration(node.parent)
        ? this.symbolOf(node)
        : undefined;
    return symbol ? this.checker.getTypeOfSymbol(symbol) : this.checker.getTypeAtLocation(node);
  }

  /** The name under which its file exports a declaration. */
  exportedAs(declaration: ts.NamedDeclaration): string | undefined {
    const source = declaration.getSourceFile();
    let names = this.#exports.get(source);
    if (!names) {
      const module = this.checker.getSymbolAtLocation(source);
      const exported = module ? this.checker.getExportsOfModule(module) : [];
      names = new Map(
        exported.flatMap((one) =>
          (target(this.checker, one).declarations ?? []).map((node) => [node, one.name]),
        ),
      );
      this.#exports.set(source, names);
    }
    return names.get(declaration);
  }

  /** The value of a constant string or number, as text. */
  text(start: ts.Expression): string | undefined {
    return this.within(() => {
      const node = this.follow(start);
      if (restItems(node)) return undefined;
      if (ts.isStringLiteralLike(node) || ts.isNumericLiteral(node)) return node.text;
      if (ts.isTemplateExpression(node)) {
        const parts = node.templateSpans.flatMap(({ expression, literal }) => [
          this.text(expression),
          literal.text,
        ]);
        return parts.includes(undefined) ? undefined : node.head.text + parts.join('');
      }
      if (ts.isPropertyAccessExpression(node) && node.name.text === 'name') {
        const owner = this.classOf(node.expression)?.name;
        if (owner) return owner.text;
      }
      // Only these have their value for a type. Anything else may have been narrowed or cast to it.
      const symbol = this.symbolOf(node);
      const isFixed =
        symbol &&
        (symbol.flags & ts.SymbolFlags.EnumMember ||
          symbol.valueDeclaration?.getSourceFile().isDeclarationFile);
      const type = isFixed ? this.checker.getTypeOfSymbol(symbol) : undefined;
      if (type?.isStringLiteral() || type?.isNumberLiteral()) return String(type.value);
      const isComputed =
        ts.isBinaryExpression(node) ||
        ts.isConditionalExpression(node) ||
        (ts.isCallExpression(node) && !/^Symbol\b/.test(node.getText()));
      const value = isComputed && this.constant((context) => context.evaluate(node))?.value;
      return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
    });
  }

  /** The conditions that are left once this turn has decided what it can, or nothing if one of them cannot hold. */
  undecided(guards: readonly Guard[]): Guard[] | undefined {
    const left: Guard[] = [];
    for (const guard of guards) {
      const { test, equals, holds } = guard;
      const work = (context: Context): boolean =>
        equals === undefined
          ? context.isTruthy(context.evaluate(test))
          : areEqual(
              context,
              test,
              context.evaluate(test),
              typeof equals === 'string' ? equals : context.evaluate(equals),
            );
      const answer = this.turn.size > 0 ? this.constant(work, true) : undefined;
      if (!answer?.isOfTurn) left.push(guard);
      else if (answer.value !== holds) return undefined;
    }
    return left;
  }

  results(code: Code): Case[] | undefined {
    if (!ts.isBlock(code.body)) return [{ node: code.body, guards: [] }];
    const isOwn = (node: ts.Node): boolean => ownerOf(node) === code;
    // Work that only sets up one of the function's variables moves with that variable. Any other would be lost.
    const isSetUp = (node: ts.Node): boolean => {
      const [name] = findAll(node, ts.isIdentifier);
      const declaration = name && lookUp(name.text, name)?.declaration;
      return !!declaration && ts.isVariableDeclaration(declaration) && isOwn(declaration);
    };
    if (code.asteriskToken || !findAll(code.body, ts.isExpressionStatement).filter(isOwn).every(isSetUp))
      return undefined;
    let isClear = true;
    const cases = findAll(code.body, ts.isReturnStatement)
      .filter(isOwn)
      .flatMap((one) => {
        isClear &&= !ts.findAncestor(one, (node) =>
          node === code ? 'quit' : ts.isIterationStatement(node, false),
        );
        const guards = this.undecided(conditionsOf(one, () => (isClear = false), code));
        return guards ? { node: one.expression ?? literal(undefined), guards } : [];
      });
    return isClear ? cases : undefined;
  }

  /** The members of an object that is written out, with its spreads. A method stands for itself. */
  members(start: ts.Expression | undefined): Map<string, ts.Expression> | undefined {
    const node = start && this.follow(start);
    if (!node || !ts.isObjectLiteralExpression(node) || this.#open.has(node) || this.isChanged(node))
      return undefined;
    if (this.#members.has(node)) return this.#members.get(node);
    this.#open.add(node);
    const before = this.entered.length;
    const parts = node.properties.map((one) =>
      ts.isSpreadAssignment(one) ? this.members(one.expression) : this.#member(one),
    );
    this.#open.delete(node);
    // A turn holds one call of each function, so the members from two calls of one cannot be told apart.
    const spreads = node.properties.filter(ts.isSpreadAssignment).length;
    const calls = this.entered.slice(before);
    const isMixed =
      spreads > 1 &&
      calls.some(([code, call]) => calls.some((other) => other[0] === code && other[1] !== call));
    const members =
      isMixed || parts.includes(undefined) ? undefined : new Map(parts.flatMap((part) => [...(part ?? [])]));
    const isFixed =
      spreads === 0 && !node.properties.some(({ name }) => name && ts.isComputedPropertyName(name));
    if (isFixed || (calls.length === 0 && ts.isSourceFile(ownerOf(node)))) this.#members.set(node, members);
    return members;
  }

  #member(
    property: Exclude<ts.ObjectLiteralElementLike, ts.SpreadAssignment>,
  ): [[string, ts.Expression]] | undefined {
    const name = ts.isComputedPropertyName(property.name)
      ? this.text(property.name.expression)
      : property.name.text;
    if (name === undefined) return undefined;
    if (ts.isShorthandPropertyAssignment(property)) return [[name, property.name]];
    return [[name, ts.isPropertyAssignment(property) ? property.initializer : (property as never)]];
  }

  /** Whether a list or an object is kept in a variable or a field that its file goes on to change. */
  isChanged(made: ts.Expression): boolean {
    const holder = ts.findAncestor(made.parent, (one) => !ts.isExpression(one) || unwrap(one) !== made);
    if (holder && ts.isVariableDeclaration(holder)) return isChangedLater(holder);
    if (!holder || !(ts.isPropertyDeclaration(holder) || ts.isBinaryExpression(holder))) return false;
    const name = lastName(ts.isPropertyDeclaration(holder) ? holder.name : holder.left);
    // A field may be handed to anything, so only one that is merely read counts as unchanged.
    return findAll(made.getSourceFile(), ts.isPropertyAccessExpression).some(
      (use) => use.name.text === name && use.parent !== holder && mayChange(use),
    );
  }

  /** As {@link members}, for options that must be read in full. Absent options are empty. */
  options(node: ts.Expression | undefined): Map<string, ts.Expression> {
    if (!node || isUndefined(this.unbound(node))) return new Map();
    return this.members(node) ?? refuse(`${excerpt(node)} is only known at run time`);
  }

  /** Whether an option is on. */
  isOn(node: ts.Expression | undefined): boolean {
    const value = node && this.within(() => this.follow(node));
    if (!value || isUndefined(value) || value.kind === ts.SyntaxKind.FalseKeyword) return false;
    return value.kind === ts.SyntaxKind.TrueKeyword || refuse(`${excerpt(node)} is only known at run time`);
  }
}

function mayChange(use: ts.Expression): boolean {
  const { parent } = use;
  if (ts.isSpreadElement(parent) || ts.isSpreadAssignment(parent) || ts.isForOfStatement(parent))
    return false;
  if (ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent)) {
    const isAssigned =
      ts.isBinaryExpression(parent.parent) &&
      parent.parent.left === parent &&
      parent.parent.operatorToken.getText() === '=';
    return isAssigned || /^(push|unshift|splice|pop|shift|sort|reverse)$/.test(lastName(parent) ?? '');
  }
  return !(
    ts.isCallExpression(parent) && /^(Object\.\w+|.*\.(register|load))$/s.test(parent.expression.getText())
  );
}

// Follows names to what they were declared as, for the constants that wiring is written with.
import ts from 'typescript';
import { isChangedLater } from '../../../read/evaluate/declarations';
import { transparent } from '../../../read/evaluate/expressions';
import { symbolAt, target } from '../../../read/infer/symbols';
import { refuse } from '../model';
import type { Guard } from '../model';

/** An expression, and the conditions under which it is the one that counts. */
export interface Case {
  readonly node: ts.Expression;
  readonly guards: readonly Guard[];
}

/** A short quotation of code, for a message. */
export const excerpt = (node: ts.Node): string =>
  `\`${node
    .getText()
    .replace(/\s+/g, ' ')
    .replace(/(?<=^.{60}).+/, '...')}\``;

/** An expression without its parentheses, casts and `Object.freeze`. */
export function unwrap(node: ts.Expression): ts.Expression {
  if (transparent.has(node.kind) && !ts.isAwaitExpression(node))
    return unwrap((node as ts.ParenthesizedExpression).expression);
  const frozen = ts.isCallExpression(node) && lastName(node.expression) === 'freeze' && node.arguments[0];
  return frozen ? unwrap(frozen) : node;
}

/** The name at the end of `a`, `a.b` or `a['b']`. */
export function lastName(node: ts.Node): string | undefined {
  if (ts.isIdentifier(node)) return node.text;
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  const index = ts.isElementAccessExpression(node) && node.argumentExpression;
  return index && ts.isStringLiteralLike(index) ? index.text : undefined;
}

/** The decorators of a class, member or parameter. */
export const decoratorsOf = (node: ts.Node): readonly ts.Decorator[] =>
  (ts.canHaveDecorators(node) && ts.getDecorators(node)) || [];

/** Reads constants. */
export class Syntax {
  readonly checker: ts.TypeChecker;
  /** The value of each loop variable, while one turn of a loop is being read. */
  readonly turn = new Map<ts.Node, ts.Expression>();
  readonly #exports = new Map<ts.Node, Map<ts.Node, string>>();
  readonly #members = new Map<ts.Node, Map<string, ts.Expression> | undefined>();

  constructor(checker: ts.TypeChecker) {
    this.checker = checker;
  }

  /** What a name refers to, also in `{ name }`. */
  symbolOf(node: ts.Node): ts.Symbol | undefined {
    const isShorthand = ts.isShorthandPropertyAssignment(node.parent) && node.parent.name === node;
    const short = isShorthand ? this.checker.getShorthandAssignmentValueSymbol(node.parent) : undefined;
    return short ? target(this.checker, short) : symbolAt(this.checker, node);
  }

  /** The type of a value. The name in a class's declaration is the class, where the checker would give an instance. */
  valueType(node: ts.Node): ts.Type {
    const symbol = ts.isClassDeclaration(node.parent) ? this.symbolOf(node) : undefined;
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

  /** The expression that a name was given, one step back. */
  step(node: ts.Expression): ts.Expression | undefined {
    const name = ts.isElementAccessExpression(node) ? this.text(node.argumentExpression) : lastName(node);
    if (name === undefined) return undefined;
    const member = ts.isIdentifier(node)
      ? undefined
      : this.members((node as ts.PropertyAccessExpression).expression)?.get(name);
    const declaration = member ? undefined : this.symbolOf(node)?.valueDeclaration;
    if (!declaration) return member;
    if (this.turn.has(declaration)) return this.turn.get(declaration);
    if (ts.isExportAssignment(declaration)) return declaration.expression;
    const isConstant = ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const;
    const isStatic = ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Static;
    if (ts.isVariableDeclaration(declaration) && isConstant) return declaration.initializer;
    if (ts.isPropertyDeclaration(declaration) && isStatic) return declaration.initializer;
    if (!ts.isBindingElement(declaration) || !isConstant) return undefined;
    const { initializer } = declaration.parent.parent;
    return (
      initializer && this.members(initializer)?.get((declaration.propertyName ?? declaration.name).getText())
    );
  }

  /** The expression that a name comes down to. */
  follow(start: ts.Expression): ts.Expression {
    const seen = new Set<ts.Node>();
    let node = unwrap(start);
    for (let next = this.step(node); next && !seen.has(next); next = this.step(node)) {
      seen.add(next);
      node = unwrap(next);
    }
    return node;
  }

  /** The value of a constant string or number, as text. */
  text(start: ts.Expression): string | undefined {
    const node = this.follow(start);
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
    return type?.isStringLiteral() || type?.isNumberLiteral() ? String(type.value) : undefined;
  }

  /** The members of an object that is written out, with its spreads. A method stands for itself. */
  members(start: ts.Expression | undefined): Map<string, ts.Expression> | undefined {
    const node = start && this.follow(start);
    if (!node || !ts.isObjectLiteralExpression(node)) return undefined;
    if (this.#members.has(node) && this.turn.size === 0) return this.#members.get(node);
    this.#members.set(node, undefined);
    const members = new Map<string, ts.Expression>();
    for (const property of node.properties) {
      const more = ts.isSpreadAssignment(property)
        ? this.members(property.expression)
        : this.member(property);
      if (!more) return undefined;
      for (const [name, value] of more) members.set(name, value);
    }
    this.#members.set(node, members);
    return members;
  }

  /** One member of an object, as a list of its name and value. */
  member(
    property: Exclude<ts.ObjectLiteralElementLike, ts.SpreadAssignment>,
  ): [[string, ts.Expression]] | undefined {
    const name = ts.isComputedPropertyName(property.name)
      ? this.text(property.name.expression)
      : property.name.text;
    if (name === undefined) return undefined;
    if (ts.isShorthandPropertyAssignment(property)) return [[name, property.name]];
    return [[name, ts.isPropertyAssignment(property) ? property.initializer : (property as never)]];
  }

  /** As {@link members}, for options that must be read in full. Absent options are empty. */
  options(node: ts.Expression | undefined): Map<string, ts.Expression> {
    return node ? (this.members(node) ?? refuse(`${excerpt(node)} is only known at run time`)) : new Map();
  }

  /** Whether an option is on. */
  isOn(node: ts.Expression | undefined): boolean {
    const kind = node ? this.follow(node).kind : ts.SyntaxKind.FalseKeyword;
    if (kind !== ts.SyntaxKind.TrueKeyword && kind !== ts.SyntaxKind.FalseKeyword)
      refuse(`${excerpt(node as ts.Node)} is only known at run time`);
    return kind === ts.SyntaxKind.TrueKeyword;
  }

  /** The class that an expression names. */
  classOf(node: ts.Expression): ts.ClassDeclaration | undefined {
    return this.symbolOf(this.follow(node))?.declarations?.find(ts.isClassDeclaration);
  }

  /** The function that an expression is or names, if its code can be read. */
  functionOf(start: ts.Expression): (ts.FunctionLikeDeclaration & { body: ts.ConciseBody }) | undefined {
    const node = this.follow(start);
    const candidates = ts.isFunctionLike(node) ? [node] : (this.symbolOf(node)?.declarations ?? []);
    return candidates.find((one) => ts.isFunctionLike(one) && 'body' in one && one.body) as never;
  }

  /** Each thing that an expression may be: the arms of `a ? b : c`, or the members in `table[name]`. */
  cases(start: ts.Expression, guards: readonly Guard[] = []): Case[] {
    const node = this.follow(start);
    if (ts.isConditionalExpression(node)) {
      return [node.whenTrue, node.whenFalse].flatMap((arm, index) =>
        this.cases(arm, [...guards, { test: node.condition, holds: index === 0 }]),
      );
    }
    const table = ts.isElementAccessExpression(node) && this.members(node.expression);
    if (!table) return [{ node: start, guards }];
    return [...table].flatMap(([equals, member]) =>
      this.cases(member, [...guards, { test: node.argumentExpression, equals, holds: true }]),
    );
  }

  /** The items of a list, through spreads and conditions. What is no list is one item. */
  items(start: ts.Expression, outer: readonly Guard[] = []): Case[] {
    return this.cases(start, outer).flatMap(({ node, guards }) => {
      const list = this.follow(node);
      if (ts.isArrayLiteralExpression(list) && !this.#isFilledLater(node)) {
        return list.elements.flatMap((item) =>
          this.items(ts.isSpreadElement(item) ? item.expression : item, guards),
        );
      }
      if (ts.isBinaryExpression(list) && list.operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken)
        return this.items(list.right, [...guards, { test: list.left, holds: true }]);
      if (!ts.isCallExpression(list)) return { node, guards };
      const [argument] = list.arguments;
      if (lastName(list.expression) === 'filter' && argument?.getText() === 'Boolean')
        return this.items((list.expression as ts.PropertyAccessExpression).expression, guards);
      const values = list.expression.getText() === 'Object.values' && this.members(argument);
      return values ? [...values.values()].flatMap((item) => this.items(item, guards)) : { node, guards };
    });
  }

  #isFilledLater(node: ts.Expression): boolean {
    const declaration = this.symbolOf(unwrap(node))?.valueDeclaration;
    return declaration !== undefined && isChangedLater(declaration);
  }
}

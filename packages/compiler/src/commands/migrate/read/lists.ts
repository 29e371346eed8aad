// Takes lists and conditional expressions apart. Each generator leaves the turn of a case in place while that case is read.
import ts from 'typescript';
import { findAll } from '../../../read/project/program';
import type { Guard } from '../model';
import { literal, type Code } from './nodes';
import { Syntax } from './syntax';
import { restItems, type Case } from './tracer';

/** Reads lists. */
export class Lists extends Syntax {
  /** Each thing that an expression may be: the arms of `a ? b : c`, the members in `table[name]`, or a function's results. */
  *cases(start: ts.Expression, guards: readonly Guard[] = []): Generator<Case> {
    const before = this.turn;
    const arms = this.#armsOf(this.follow(start));
    const inner = this.turn;
    if (!arms) {
      this.turn = before;
      yield { node: start, guards };
    }
    for (const arm of arms ?? []) {
      this.turn = inner;
      const left = this.undecided(arm.guards);
      if (left) yield* this.cases(arm.node, [...guards, ...left]);
    }
    this.turn = before;
  }

  #armsOf(node: ts.Expression): Case[] | undefined {
    if (ts.isConditionalExpression(node))
      return [node.whenTrue, node.whenFalse].map((arm, at) => ({
        node: arm,
        guards: [{ test: node.condition, holds: at === 0 }],
      }));
    if (ts.isCallExpression(node)) {
      const isRecursion = (code: Code): boolean =>
        findAll(code, ts.isCallExpression).some(
          (one) => this.symbolOf(one.expression)?.valueDeclaration === code,
        );
      const code = this.enterCall(node);
      const results =
        code &&
        !isRecursion(code) &&
        !(ts.getCombinedModifierFlags(code) & ts.ModifierFlags.Async) &&
        this.results(code);
      return results && results.length > 1 ? results : undefined;
    }
    const table = ts.isElementAccessExpression(node) && this.members(node.expression);
    return table
      ? [...table].map(([equals, member]) => ({
          node: member,
          guards: [{ test: node.argumentExpression, equals, holds: true }],
        }))
      : undefined;
  }

  /** The items of a list and of the lists in it, through spreads and conditions. What is no list is one item. */
  *items(start: ts.Expression, outer: readonly Guard[] = []): Generator<Case> {
    for (const item of this.elements(start, outer)) {
      if (item.isList) yield item;
      else yield* this.items(item.node, item.guards);
    }
  }

  /** The items of a list. What cannot be taken apart is one case that `isList`. */
  *elements(start: ts.Expression, outer: readonly Guard[] = []): Generator<Case> {
    for (const { node, guards } of this.cases(start, outer)) {
      const before = this.turn;
      const list = this.follow(node);
      const parts = this.#elementsOf(list, guards);
      if (!parts) this.turn = before;
      yield* parts ?? [{ node, guards, isList: true }];
    }
  }

  #elementsOf(list: ts.Expression, guards: readonly Guard[]): Iterable<Case> | undefined {
    const written =
      restItems(list) ?? (ts.isArrayLiteralExpression(list) && !this.isChanged(list) && list.elements);
    if (written) return this.listed(written, guards);
    if (ts.isBinaryExpression(list) && list.operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken) {
      const left = this.undecided([{ test: list.left, holds: true }]);
      return left ? this.elements(list.right, [...guards, ...left]) : [];
    }
    if (!ts.isCallExpression(list) || !ts.isPropertyAccessExpression(list.expression)) return undefined;
    const {
      expression: owner,
      name: { text: method },
    } = list.expression;
    const [argument] = list.arguments;
    if (owner.getText() === 'Object' && /^(keys|values|entries)$/.test(method)) {
      const members = this.members(argument);
      const cases =
        members &&
        [...members].map(([key, node]): Case =>
          method === 'entries'
            ? { node, guards, key }
            : { node: method === 'keys' ? literal(key) : node, guards },
        );
      return cases && this.#each(cases);
    }
    if (method === 'filter' && argument?.getText() === 'Boolean') return this.elements(owner, guards);
    if (!/^(map|flatMap|filter|concat)$/.test(method) || !argument) return undefined;
    if (this.within(() => [...this.elements(owner)].some(({ isList }) => isList))) return undefined;
    if (method === 'concat') return this.#joined([owner, ...list.arguments], guards);
    const code = this.functionOf(argument);
    return code && this.within(() => this.results(code)) && this.#mapped(owner, method, code, guards);
  }

  /** The items that some arguments, or the elements of a list, come to. */
  *listed(nodes: readonly ts.Expression[], guards: readonly Guard[] = []): Generator<Case> {
    const turn = this.turn;
    for (const node of nodes) {
      this.turn = turn;
      if (ts.isSpreadElement(node)) yield* this.elements(node.expression, guards);
      else yield { node, guards };
    }
  }

  *#each(cases: readonly Case[]): Generator<Case> {
    const turn = this.turn;
    for (const one of cases) {
      this.turn = turn;
      yield one;
    }
  }

  *#joined(lists: readonly ts.Expression[], guards: readonly Guard[]): Generator<Case> {
    for (const { node } of this.#each(lists.map((one) => ({ node: one, guards }))))
      yield* this.elements(node, guards);
  }

  *#mapped(list: ts.Expression, method: string, code: Code, outer: readonly Guard[]): Generator<Case> {
    for (const item of this.elements(list, outer)) {
      this.bindItem(code.parameters[0], item);
      for (const result of this.#each(this.results(code) ?? [])) {
        const guards = [...item.guards, ...result.guards];
        if (method === 'map') yield { node: result.node, guards };
        else if (method === 'flatMap') yield* this.elements(result.node, guards);
        else {
          const left = this.undecided([{ test: result.node, holds: true }]);
          if (left) yield { ...item, guards: [...guards, ...left] };
        }
      }
    }
  }

  /** Makes a loop's variable stand for an item. */
  bindItem(variable: ts.Node | undefined, { node, key }: Case): void {
    if (!variable) return;
    if (key === undefined) return this.bind(variable, node);
    const { name } = variable as ts.VariableDeclaration;
    const [first, second] = ts.isArrayBindingPattern(name) ? name.elements : [];
    if (first) this.bind(first, literal(key));
    if (second) this.bind(second, node);
  }
}

// The conditions under which a statement runs.
import ts from 'typescript';

/** A run-time condition: `test`, or `test === equals`, is as `holds` says. */
export interface Guard {
  readonly test: ts.Expression;
  readonly equals?: ts.Expression | string;
  readonly holds: boolean;
}

/** Told why a place may not be reached, where no condition says it. */
type Unclear = (reason: string) => void;

/** The function or file whose run reaches a node. The callback of a `forEach` is only a loop. */
export function hostOf(node: ts.Node): ts.Node {
  return ts.findAncestor(
    node.parent,
    (one) => ts.isSourceFile(one) || (ts.isFunctionLike(one) && !loopOf(one)),
  ) as ts.Node;
}

/** The variable and the list of a `for...of`, or of a callback of `forEach` or `map`. */
export function loopOf(node: ts.Node): { variable: ts.Node | undefined; list: ts.Expression } | undefined {
  if (ts.isForOfStatement(node)) {
    const { initializer, expression } = node;
    return {
      variable: ts.isVariableDeclarationList(initializer) ? initializer.declarations[0] : undefined,
      list: expression,
    };
  }
  const callee = ts.isFunctionLike(node) && ts.isCallExpression(node.parent) && node.parent.expression;
  return callee && ts.isPropertyAccessExpression(callee) && /^(forEach|map)$/.test(callee.name.text)
    ? { variable: node.parameters[0], list: callee.expression }
    : undefined;
}

/** Whether running a statement may skip those after it. A `throw` ends the whole set-up, so it does not count. */
export function mayLeave(node: ts.Node): boolean {
  if (ts.isReturnStatement(node)) return true;
  if (ts.isBreakOrContinueStatement(node)) return true;
  if (ts.isFunctionLike(node) || ts.isExpression(node)) return false;
  const ownsJumps = ts.isIterationStatement(node, false) || ts.isSwitchStatement(node);
  return ts.forEachChild(node, ownsJumps ? hasReturn : mayLeave) ?? false;
}

const hasReturn = (node: ts.Node): boolean =>
  ts.isReturnStatement(node) || (!ts.isFunctionLike(node) && (ts.forEachChild(node, hasReturn) ?? false));

function alwaysLeaves(node: ts.Node | undefined): boolean {
  if (node && (ts.isBlock(node) || ts.isCaseOrDefaultClause(node)))
    return alwaysLeaves(node.statements.at(-1));
  return (
    !!node && (ts.isReturnStatement(node) || ts.isBreakOrContinueStatement(node) || ts.isThrowStatement(node))
  );
}

const exits = new WeakMap<ts.Node, ts.Statement[]>();

function earlyExits(block: ts.Block | ts.CaseOrDefaultClause, before: ts.Node, unclear: Unclear): Guard[] {
  if (!exits.has(block)) exits.set(block, block.statements.filter(mayLeave));
  return (exits.get(block) ?? [])
    .filter(({ end }) => end <= before.pos)
    .flatMap((statement) => {
      if (ts.isIfStatement(statement) && !statement.elseStatement && alwaysLeaves(statement.thenStatement))
        return { test: statement.expression, holds: false };
      unclear('an earlier statement may return before it');
      return [];
    });
}

function ofClause(clause: ts.CaseOrDefaultClause, unclear: Unclear): Guard[] {
  const { clauses, parent } = clause.parent;
  const previous = clauses[clauses.indexOf(clause) - 1];
  const isShared = previous && !alwaysLeaves(previous);
  if (isShared && (ts.isCaseClause(clause) || previous.statements.length > 0)) {
    unclear('another case of the switch falls through to it');
    return [];
  }
  if (ts.isCaseClause(clause)) return [{ test: parent.expression, equals: clause.expression, holds: true }];
  // The empty cases just above a default are part of it.
  const own = clauses
    .slice(0, clauses.indexOf(clause))
    .findLastIndex(({ statements }) => statements.length > 0);
  return clauses
    .filter((_, index) => index <= own || index > clauses.indexOf(clause))
    .filter(ts.isCaseClause)
    .map(({ expression }) => ({ test: parent.expression, equals: expression, holds: false }));
}

function ofChild(parent: ts.Node, child: ts.Node, unclear: Unclear): Guard[] {
  if (ts.isIfStatement(parent) && child !== parent.expression)
    return [{ test: parent.expression, holds: child === parent.thenStatement }];
  if (ts.isConditionalExpression(parent) && child !== parent.condition)
    return [{ test: parent.condition, holds: child === parent.whenTrue }];
  if (ts.isBinaryExpression(parent) && child === parent.right) {
    const operator = parent.operatorToken.getText();
    if (operator === '&&' || operator === '||') return [{ test: parent.left, holds: operator === '&&' }];
    if (operator.startsWith('??')) unclear('it runs only the first time');
  }
  if (ts.isCaseOrDefaultClause(parent))
    return [...ofClause(parent, unclear), ...earlyExits(parent, child, unclear)];
  if (ts.isBlock(parent)) return earlyExits(parent, child, unclear);
  if (ts.isCatchClause(parent)) unclear('it runs only after an error');
  if (ts.isIterationStatement(parent, false) && !ts.isForOfStatement(parent)) unclear('it is in a loop');
  return [];
}

/** The conditions between a node and its host, outermost first. */
export function conditionsOf(node: ts.Node, unclear: Unclear, host = hostOf(node)): Guard[] {
  const guards: Guard[] = [];
  for (let child = node; child !== host; child = child.parent)
    guards.unshift(...ofChild(child.parent, child, unclear));
  return guards;
}

import ts from 'typescript';
import { findAll } from '../project/program';
import type { Context } from './context';
import { hasKeyword, ownerOf } from './declarations';
import { Frame } from './frame';
import { areEqual } from './operators';
import { Callable, Members, standInClass, Unknown } from './values';

function hasReturn(node: ts.Node): boolean {
  return (
    ts.isReturnStatement(node) || (!ts.isFunctionLike(node) && (ts.forEachChild(node, hasReturn) ?? false))
  );
}

/** Whether a `try` starts with a call of the outside world, which may always throw. */
function callsOutside(context: Context, { tryBlock }: ts.TryStatement, frame: Frame): boolean {
  const [first] = tryBlock.statements;
  const [call] = first && !ts.isIfStatement(first) ? findAll(first, ts.isCallExpression) : [];
  if (!call || ownerOf(call) !== frame.node) return false;
  const callee = context.choices.without(() => context.evaluate(call.expression, frame), undefined);
  return callee instanceof Unknown && callee.fact.root !== undefined;
}

const hasBreak = (node: ts.Node): boolean => findAll(node, ts.isBreakStatement).length > 0;

function switched(context: Context, node: ts.SwitchStatement, frame: Frame): { value: unknown } | undefined {
  const { clauses } = node.caseBlock;
  const subject = context.evaluate(node.expression, frame);
  const match = clauses.findIndex(
    (one) => ts.isCaseClause(one) && areEqual(context, one, subject, context.evaluate(one.expression, frame)),
  );
  const start = match < 0 ? clauses.findIndex(ts.isDefaultClause) : match;
  for (const statement of start < 0 ? [] : clauses.slice(start).flatMap(({ statements }) => statements)) {
    if (ts.isBreakStatement(statement) && !statement.label) return undefined;
    if (hasBreak(statement)) return { value: new Unknown(statement, 'it may leave its switch') };
    const result = returned(context, statement, frame);
    if (result) return result;
  }
  return undefined;
}

/** What a statement returns, if it does. Other statements need no running, since variables are worked out on demand. */
function returned(
  context: Context,
  node: ts.Statement | undefined,
  frame: Frame,
): { value: unknown } | undefined {
  if (!node || !hasReturn(node)) return undefined;
  if (ts.isReturnStatement(node)) {
    context.passed.push({ place: node, frame });
    return { value: node.expression && context.evaluate(node.expression, frame) };
  }
  if (ts.isSwitchStatement(node)) return switched(context, node, frame);
  if (ts.isTryStatement(node)) {
    const { line } = context.sources.locate(node);
    const handler = node.catchClause?.block;
    const recovers = handler && !handler.statements.some(ts.isThrowStatement);
    const labels = [`the try on line ${line} succeeds`, `the try on line ${line} throws`];
    const throws =
      recovers &&
      frame.remember(node, () => context.choices.choose({}, labels, callsOutside(context, node, frame))) ===
        1;
    return (
      returned(context, node.finallyBlock, frame) ??
      returned(context, throws ? handler : node.tryBlock, frame)
    );
  }
  if (ts.isIfStatement(node)) {
    const holds = context.isTruthy(context.evaluate(node.expression, frame));
    return returned(context, holds ? node.thenStatement : node.elseStatement, frame);
  }
  if (!ts.isBlock(node)) return { value: new Unknown(node, 'it returns from a loop') };
  for (const statement of node.statements) {
    const result = returned(context, statement, frame);
    if (result) return result;
  }
  return undefined;
}

/** A function of the program. A promise is taken for its value, and `await` for nothing. */
export function functionOf(context: Context, node: ts.FunctionLikeDeclaration, outer: Frame): Callable {
  return new Callable((args) => {
    const frame = new Frame(node, outer, () => args);
    if (!node.body || node.asteriskToken) return new Unknown(node);
    return ts.isBlock(node.body)
      ? returned(context, node.body, frame)?.value
      : context.evaluate(node.body, frame);
  }, node);
}

/** A stand-in for a class of the program, with its static members. */
export function classOf(context: Context, node: ts.ClassLikeDeclaration, frame: Frame): unknown {
  // A bundler gives a second class of one name a suffix.
  const standIn = standInClass(
    ts
      .getNameOfDeclaration(node)
      ?.getText()
      .replace(/\$\d+$/, '') ?? '',
    node,
  );
  const statics = new Members((name) => {
    if (name === 'name') return standIn.name;
    const member = node.members.findLast(
      (one) => one.name?.getText() === name && ts.getCombinedModifierFlags(one) & ts.ModifierFlags.Static,
    );
    if (member && ts.isMethodDeclaration(member)) return functionOf(context, member, frame);
    const initializer = member && ts.isPropertyDeclaration(member) && member.initializer;
    if (!initializer) return new Unknown(member ?? node.name ?? node);
    const isFixed = hasKeyword(member, ts.SyntaxKind.ReadonlyKeyword);
    return (!isFixed && context.changed(member)) || context.evaluate(initializer, frame);
  });
  context.statics.set(standIn, statics);
  return standIn;
}

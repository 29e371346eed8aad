import ts from 'typescript';
import type { Context } from './context';
import { hasKeyword } from './declarations';
import { Frame } from './frame';
import { Callable, Members, standInClass, Unknown } from './values';

function hasReturn(node: ts.Node): boolean {
  return (
    ts.isReturnStatement(node) || (!ts.isFunctionLike(node) && (ts.forEachChild(node, hasReturn) ?? false))
  );
}

/** What a statement returns, if it does. Other statements need no running, since variables are worked out on demand. */
function returned(
  context: Context,
  node: ts.Statement | undefined,
  frame: Frame,
): { value: unknown } | undefined {
  if (!node || !hasReturn(node)) return undefined;
  if (ts.isReturnStatement(node))
    return { value: node.expression && context.evaluate(node.expression, frame) };
  if (ts.isTryStatement(node)) {
    const { line } = context.sources.locate(node);
    const handler = node.catchClause?.block;
    const recovers = handler && !handler.statements.some(ts.isThrowStatement);
    const throws =
      recovers &&
      context.choices.choose(node, [`the try on line ${line} succeeds`, `the try on line ${line} throws`]) ===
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
  if (!ts.isBlock(node)) return { value: new Unknown(node, 'it returns from a loop or a switch') };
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

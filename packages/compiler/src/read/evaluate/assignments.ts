// A variable that its own function assigns in plain statements, as in `let mail = log; if (live) mail = smtp;`.
import ts from 'typescript';
import type { Context } from './context';
import { ownerOf, writesTo, writtenBy } from './declarations';
import type { Frame } from './frame';
import { absent, Unknown } from './values';

/** The `if` statements between a write and a block, outermost first, or nothing if anything else lies between. */
function branchesOf(write: ts.Node, block: ts.Node): [ts.IfStatement, boolean][] | undefined {
  if (!ts.isExpressionStatement(write.parent)) return undefined;
  const branches: [ts.IfStatement, boolean][] = [];
  for (let node: ts.Node = write.parent; node.parent !== block; node = node.parent) {
    if (ts.isIfStatement(node.parent)) branches.unshift([node.parent, node === node.parent.thenStatement]);
    else if (!ts.isBlock(node.parent)) return undefined;
  }
  return branches;
}

const isPlain = (write: ts.Node): boolean =>
  ts.isIdentifier(writtenBy(write) as ts.Node) &&
  (ts.isBinaryExpression(write)
    ? write.operatorToken.kind === ts.SyntaxKind.EqualsToken
    : ts.isPrefixUnaryExpression(write) || ts.isPostfixUnaryExpression(write));

/** The value of such a variable where `use` reads it, or {@link absent} if it is not one. */
export function assignedValue(context: Context, declaration: ts.Node, use: ts.Node, frame: Frame): unknown {
  const writes = writesTo(declaration);
  if (writes.length === 0 || !ts.isVariableDeclaration(declaration)) return absent;
  const statement = declaration.parent.parent;
  const isTraceable =
    ts.isVariableStatement(statement) &&
    declaration.parent.flags & ts.NodeFlags.Let &&
    ownerOf(use) === ownerOf(declaration) &&
    writes.every((write) => isPlain(write) && branchesOf(write, statement.parent));
  if (!isTraceable) return absent;

  const last = writes.findLast(
    (write) =>
      write.end <= use.pos &&
      branchesOf(write, statement.parent)?.every(
        ([{ expression }, holds]) => context.isTruthy(context.evaluate(expression, frame)) === holds,
      ),
  );
  if (!last) return declaration.initializer && context.evaluate(declaration.initializer, frame);
  if (ts.isBinaryExpression(last)) return context.evaluate(last.right, frame);
  const { operand, operator } = last as ts.PostfixUnaryExpression;
  const before = context.evaluate(operand, frame);
  if (typeof before !== 'number') return new Unknown(last);
  return operator === ts.SyntaxKind.PlusPlusToken ? before + 1 : before - 1;
}

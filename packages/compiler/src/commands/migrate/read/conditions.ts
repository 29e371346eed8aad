// What the conditions of two registrations say of each other.
import ts from 'typescript';
import { lookUp, ownerOf } from '../../../read/evaluate/declarations';
import { conditionsOf } from '../../../read/evaluate/guards';
import { findAll } from '../../../read/project/program';
import { refuse, type Guard } from '../model';

/** The conditions between a node and its host, outermost first. */
export const guardsOf = (node: ts.Node): Guard[] =>
  conditionsOf(node, (reason) => refuse(reason, 'control-flow'));

/** Code as text, with where each of its names is declared, so that two variables of one name differ. */
function plain(node: ts.Node | string): string {
  if (typeof node === 'string') return `'${node}'`;
  const homes = findAll(node, ts.isIdentifier).flatMap((name) => {
    const declaration = lookUp(name.text, name)?.declaration;
    if (!declaration || ts.findAncestor(declaration, ts.isImportDeclaration)) return [];
    return ts.isSourceFile(ownerOf(declaration)) &&
      ts.getCombinedModifierFlags(declaration as ts.Declaration) & ts.ModifierFlags.Export
      ? []
      : `${declaration.getSourceFile().fileName} ${declaration.pos}`;
  });
  return [node.getText().replace(/\s+/g, '').replaceAll('"', "'"), ...homes].join(' ');
}

/** A guard as a subject and a value, so that `!a` and `a`, or `a === 1` and `a !== 1`, can be compared. */
function claimOf({ test, equals, holds, serial }: Guard): {
  subject: string;
  value?: string;
  holds: boolean;
} {
  const subject = `${plain(test)} ${serial}`;
  if (equals !== undefined) return { subject, value: plain(equals), holds };
  if (ts.isParenthesizedExpression(test)) return claimOf({ test: test.expression, holds, serial });
  if (ts.isPrefixUnaryExpression(test) && test.operator === ts.SyntaxKind.ExclamationToken)
    return claimOf({ test: test.operand, holds: !holds, serial });
  const operator = ts.isBinaryExpression(test) && test.operatorToken.getText();
  return operator === '===' || operator === '!=='
    ? claimOf({
        test: (test as ts.BinaryExpression).left,
        equals: (test as ts.BinaryExpression).right,
        holds: holds === (operator === '==='),
        serial,
      })
    : { subject, holds };
}

/** The same for two guards that say the same. */
export const identityOf = (guard: Guard): string => JSON.stringify(claimOf(guard));

/** Whether two lists of conditions cannot both hold. */
export function areExclusive(first: readonly Guard[], second: readonly Guard[]): boolean {
  return first.map(claimOf).some((a) =>
    second.map(claimOf).some((b) => {
      if (a.subject !== b.subject) return false;
      if (a.value === b.value) return a.holds !== b.holds;
      return a.holds && b.holds && a.value !== undefined && b.value !== undefined;
    }),
  );
}

// Where the value of an expression goes next. A use that is not known to leave it alone counts as losing
// sight of it: a doubt must never pass in silence.
import ts from 'typescript';
import { calledName, lookUp, mutators, writtenBy } from './declarations';
import { transparent } from './expressions';
import { anyMember, end, intoOwner, leadsOn, nameOf, result } from './trail';
import type { Holder, Path } from './trail';

const { SyntaxKind: Kind } = ts;

/** What holds the value next, or `undefined` where it may be changed. */
type Next = Holder[] | undefined;

/** The function that a call calls: `harmless` for Quoin's own, and `undefined` where that is not certain. */
export type CalleeOf = (call: ts.CallExpression) => ts.SignatureDeclaration | 'harmless' | undefined;

/** Syntax that gives a value a name. */
export const declarations = new Set([
  Kind.VariableDeclaration,
  Kind.Parameter,
  Kind.BindingElement,
  Kind.FunctionDeclaration,
  Kind.ClassDeclaration,
  Kind.ImportClause,
  Kind.ImportSpecifier,
  Kind.NamespaceImport,
]);

/** Syntax that only looks at a value. */
const onlookers = new Set([
  Kind.ExpressionStatement,
  Kind.IfStatement,
  Kind.PrefixUnaryExpression,
  Kind.TypeOfExpression,
  Kind.VoidExpression,
  Kind.ForInStatement,
  Kind.SwitchStatement,
  Kind.NewExpression,
]);

const logical = new Set([
  Kind.AmpersandAmpersandToken,
  Kind.BarBarToken,
  Kind.QuestionQuestionToken,
  Kind.CommaToken,
]);
const readers = /^(console\.\w+|JSON\.stringify|Array\.isArray|Object\.keys)$/;
const copiers = /^(Array\.from|Object\.(freeze|values|entries)|.*\.(concat|includes|indexOf))$/s;

function isWritten(access: ts.Node): boolean {
  const { parent } = access;
  if (transparent.has(parent.kind)) return isWritten(parent);
  return writtenBy(parent) === access;
}

function throughMember(access: ts.AccessExpression, path: Path): Next {
  const name = nameOf(ts.isPropertyAccessExpression(access) ? access.name : access.argumentExpression);
  if (name === 'then') return undefined;
  if (path.length === 0) {
    const mayBeMutator = name === anyMember && (access.parent as ts.CallExpression).expression === access;
    return mutators.has(name) || (mayBeMutator && ts.isCallExpression(access.parent)) || isWritten(access)
      ? undefined
      : [];
  }
  if (ts.isPropertyAccessExpression(access) && (path[0] === anyMember || path[0] === result)) {
    // A method of an outer list may hand its items to anything.
    return name === 'length' || (name === 'flat' && path.length === 1) ? [] : undefined;
  }
  if (!leadsOn(name, path)) return [];
  return isWritten(access) ? undefined : [[access, path.slice(1)]];
}

function throughCall(call: ts.CallExpression, node: ts.Node, path: Path, calleeOf: CalleeOf): Next {
  if (node === call.expression) return path[0] === result ? [[call, path.slice(1)]] : [];
  const text = call.expression.getText();
  if (readers.test(text) || (path.length === 0 && copiers.test(text))) return [];
  if (text === 'Object.freeze') return [[call, path]];
  // A callback is given arguments that no call shows.
  const isCallback = path[0] === result && path[1] === end;
  const method =
    !isCallback && ts.isPropertyAccessExpression(call.expression) && path[0] === result && calledName(call);
  if (method === 'map' || method === 'flatMap')
    return method === 'flatMap' && path.length === 1 ? [] : [[call, [anyMember, ...path.slice(1)]]];

  const callee = calleeOf(call);
  if (!callee || callee === 'harmless') return callee && !isCallback ? [] : undefined;
  const at = call.arguments.findIndex((argument) => argument === node);
  const isShifted = call.arguments.slice(0, at + 1).some(ts.isSpreadElement);
  return callee.parameters
    .filter(({ name }) => name.getText() !== 'this')
    .flatMap((parameter, index): Holder[] => {
      if (parameter.dotDotDotToken)
        return isShifted || index <= at ? [[parameter, [anyMember, ...path]]] : [];
      return isShifted || index === at ? [[parameter, path]] : [];
    });
}

/** Where the value of an expression goes. */
export function fromExpression(node: ts.Node, path: Path, calleeOf: CalleeOf): Next {
  const { parent } = node;
  if (ts.isMethodDeclaration(node)) return intoOwner(node, path);
  if (ts.isNewExpression(parent) && node !== parent.expression)
    return path.length === 0 && parent.expression.getText() === 'Set' ? [] : undefined;
  if (onlookers.has(parent.kind)) return [];
  if (transparent.has(parent.kind) || declarations.has(parent.kind)) return [[parent, path]];
  if (ts.isConditionalExpression(parent)) return node === parent.condition ? [] : [[parent, path]];
  if (ts.isBinaryExpression(parent)) {
    if (logical.has(parent.operatorToken.kind)) return [[parent, path]];
    const variable =
      parent.operatorToken.kind === Kind.EqualsToken &&
      ts.isExpressionStatement(parent.parent) &&
      ts.isIdentifier(parent.left) &&
      lookUp(parent.left.text, parent)?.declaration;
    if (variable) return node === parent.left ? [] : [[variable, path]];
    return writtenBy(parent) ? undefined : [];
  }
  if (ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent))
    return throughMember(parent, path);
  if (ts.isCallExpression(parent)) return throughCall(parent, node, path, calleeOf);
  if (ts.isArrayLiteralExpression(parent)) return [[parent, [anyMember, ...path]]];
  if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent))
    return intoOwner(parent, path);
  if (ts.isPropertyDeclaration(parent)) return intoOwner(parent, path);
  if (ts.isSpreadElement(parent) || ts.isSpreadAssignment(parent)) {
    if (path.length === 0) return [];
    return ts.isCallExpression(parent.parent)
      ? throughCall(parent.parent, parent, path.slice(1), calleeOf)
      : [[parent.parent, path]];
  }
  if (ts.isForOfStatement(parent) && path.length === 0) return [];
  if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent))
    return [[ts.findAncestor(parent, ts.isFunctionLike) ?? parent, [result, ...path]]];
  if (ts.isExportAssignment(parent)) return [[node.getSourceFile(), ['default', ...path]]];
  if (ts.isExportSpecifier(parent)) return [[node.getSourceFile(), [parent.name.text, ...path]]];
  return undefined;
}

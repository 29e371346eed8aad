// Which container a registration is made on.
import ts from 'typescript';
import { unwrap } from './nodes';
import type { Reading } from './reading';

/** The expression that made a container, and whether that is a child of another. */
export interface Origin {
  readonly node: ts.Expression;
  readonly isChild: boolean;
}

/** Where the container that an expression gives was made. Of several places, a child is the one that counts. */
export function originOf(reading: Reading, written: ts.Expression, depth = 0): Origin | undefined {
  return reading.within(() => {
    const node = reading.follow(written);
    const kind = reading.dialect.containerAt?.(reading, node);
    if (kind) return { node, isChild: kind === 'child' };
    const origins = depth > 8 ? [] : sourcesOf(reading, node).map((one) => originOf(reading, one, depth + 1));
    return origins.find((one) => one?.isChild) ?? (origins.length === 1 ? origins[0] : undefined);
  });
}

/** The expressions that one may have its value from, where no constant says which. */
function sourcesOf(reading: Reading, node: ts.Expression): ts.Expression[] {
  if (ts.isAwaitExpression(node)) return [node.expression];
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  if (ts.isBinaryExpression(node)) return [node.left, node.right];
  if (ts.isCallExpression(node)) {
    if (reading.methodName(node, /^(register|loadModules)/))
      return [(node.expression as ts.PropertyAccessExpression).expression ?? node];
    const code = reading.enterCall(node);
    const results: ts.Expression[] = [];
    const visit = (one: ts.Node): void => {
      if (ts.isReturnStatement(one) && one.expression) results.push(one.expression);
      else if (!ts.isFunctionLike(one)) ts.forEachChild(one, visit);
    };
    if (code) visit(code.body);
    return results;
  }
  const declaration = reading.symbolOf(node)?.valueDeclaration as ts.VariableDeclaration | undefined;
  if (!declaration || ts.isParameter(declaration) || declaration.getSourceFile().isDeclarationFile) return [];
  if (ts.isBindingElement(declaration)) return [];
  const assigned = reading.assignmentsTo(declaration).map(({ right }) => right);
  return [...(declaration.initializer ? [declaration.initializer] : []), ...assigned];
}

/** Where the container was made whose method a call calls, also if the method was handed on by itself. */
export function originOfCall(reading: Reading, call: ts.CallExpression): Origin | undefined {
  return reading.within(() => {
    const written = unwrap(call.expression);
    const direct = ts.isPropertyAccessExpression(written) ? originOf(reading, written.expression) : undefined;
    const method = direct ? written : reading.follow(written, true);
    if (direct || method === written) return direct;
    // `container.bind.bind(container)`
    const [self] = ts.isCallExpression(method) ? method.arguments : [];
    const owner = self ?? (ts.isPropertyAccessExpression(method) ? method.expression : undefined);
    return owner && originOf(reading, owner);
  });
}

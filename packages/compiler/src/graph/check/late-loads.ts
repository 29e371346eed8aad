import ts from 'typescript';
import { calledName } from '../../read/evaluate/declarations';
import { Unknown } from '../../read/evaluate/values';
import { findAll } from '../../read/project/program';
import { containerFunction } from './stand-ins';

function lineOf(node: ts.Node): number {
  return node.getSourceFile().getLineAndCharacterOfPosition(node.getStart()).line;
}

/** A node as the checker knows it: in its file as that was before `auto` was expanded, which keeps the lines. */
export function twinsOf(program: ts.Program, node: ts.Node): ts.Node[] {
  const source = program.getSourceFile(node.getSourceFile().fileName);
  const isSame = (one: ts.Node): one is ts.Node =>
    one.kind === node.kind && lineOf(one) === lineOf(node) && one.getText() === node.getText();
  return source === node.getSourceFile() ? [node] : source ? findAll(source, isSame) : [];
}

/** Whether an expression is a container or a scope, by its type. */
export function hasContainerType(program: ts.Program, node: ts.Expression): boolean {
  return twinsOf(program, node).some((one) =>
    program.getTypeChecker().getTypeAtLocation(one).getNonNullableType().getProperty('~provides'),
  );
}

/** The places where modules join or leave a container that is already running. */
export function lateLoads(
  files: ts.SourceFile[],
  calls: ts.CallExpression[],
  evaluate: (node: ts.Expression) => unknown,
  program: ts.Program,
): ts.Node[] {
  const isModule = (node: ts.Expression): boolean => {
    const value = evaluate(ts.isSpreadElement(node) ? node.expression : node);
    return [value].flat().some((item) => (item as { quoin?: string } | undefined)?.quoin === 'module');
  };
  const isContainer = (node: ts.Expression): boolean => {
    const value = evaluate(node);
    const made = value instanceof Unknown && value.node;
    if (made && ts.isCallExpression(made) && evaluate(made.expression) === containerFunction) return true;
    return hasContainerType(program, node);
  };
  const changesModules = (call: ts.CallExpression): boolean =>
    /^(un)?load$/.test(calledName(call) ?? '') &&
    (call.arguments.some(isModule) ||
      (ts.isPropertyAccessExpression(call.expression) && isContainer(call.expression.expression)));
  return [
    ...calls.filter((call) => calledName(call) === 'lazyModule' || changesModules(call)),
    ...files
      .flatMap((file) => findAll(file, ts.isJsxOpeningLikeElement))
      .filter(({ tagName }) => /\b(Modules|Preview)Provider$/.test(tagName.getText())),
  ];
}

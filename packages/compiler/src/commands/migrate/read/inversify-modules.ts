// Inversify's `ContainerModule`: as an object, from a function, or as a class whose subclasses override its choices.
import ts from 'typescript';
import { isCode, type Code } from './nodes';
import type { Reading } from './reading';
import type { Run, Walk } from './walk';

const isModuleClass = (reading: Reading, lineage: readonly ts.ClassLikeDeclaration[]): boolean =>
  lineage.some((one) => /ContainerModule$/.test(one.name?.text ?? '') && reading.isOwn(one));

/** Whether a function is given to the constructor of a module. */
export function isModule(reading: Reading, code: ts.Node): boolean {
  const call = code.parent as ts.Node | undefined;
  if (!call || !isCode(code) || !(ts.isNewExpression(call) || ts.isCallExpression(call))) return false;
  const owner =
    call.expression.kind === ts.SyntaxKind.SuperKeyword
      ? ts.findAncestor(call, ts.isClassLike)
      : ts.isNewExpression(call) && reading.classOf(call.expression);
  return !!owner && isModuleClass(reading, reading.lineageOf(owner));
}

/** The function of the module that an expression gives, and whether it is no subclass's. */
function moduleOf(reading: Reading, written: ts.Expression): { code: Code; isPlain: boolean } | undefined {
  const made = reading.follow(written);
  if (!ts.isNewExpression(made)) return undefined;
  const { lineage, args } = reading.enterInstance(made);
  const code = args[0] && isModuleClass(reading, lineage) && reading.functionOf(args[0]);
  return code ? { code, isPlain: reading.isOwn(lineage[0]) } : undefined;
}

/** Reads a call of `load`. */
export function readLoad(reading: Reading, call: ts.CallExpression, run: Run, walk: Walk): void {
  for (const argument of reading.listed(call.arguments, run.guards)) {
    for (const { node, guards } of reading.items(argument.node, argument.guards)) {
      const module = moduleOf(reading, node);
      if (module) walk.load(module.code, call, { ...run, guards }, module.isPlain);
      else if (!/buildProviderModule/.test(reading.follow(node).getText())) walk.lose(node, run);
    }
  }
}

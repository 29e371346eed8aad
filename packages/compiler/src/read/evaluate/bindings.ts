import ts from 'typescript';
import type { Context } from './context';
import { isChangedLater } from './declarations';
import type { Frame } from './frame';
import { classOf, functionOf } from './functions';
import { importedBy } from './linker';
import { isBuilt } from './sources';
import { absent, Members, Unknown } from './values';

type Variable = ts.VariableDeclaration | ts.ParameterDeclaration | ts.BindingElement;

function enumOf(context: Context, node: ts.EnumDeclaration, frame: Frame): Members {
  const values = new Map<string, unknown>();
  let previous: unknown = -1;
  for (const member of node.members) {
    const next = typeof previous === 'number' ? previous + 1 : new Unknown(member);
    previous = member.initializer ? context.evaluate(member.initializer, frame) : next;
    values.set((member.name as ts.Identifier).text, previous);
  }
  return new Members((name) => (values.has(name) ? values.get(name) : absent));
}

/** What a parameter or a part of a destructuring is handed, before its default applies. */
function received(
  context: Context,
  node: ts.ParameterDeclaration | ts.BindingElement,
  frame: Frame,
): unknown {
  if (ts.isParameter(node)) {
    const args = frame.args();
    if (!args) return new Unknown(node.name, 'no call that passes it could be followed');
    const index = node.parent.parameters.filter(({ name }) => name.getText() !== 'this').indexOf(node);
    return node.dotDotDotToken ? args.slice(index).map((argument) => argument()) : args[index]?.();
  }
  const pattern = node.parent;
  const whole = context.valueOf(pattern.parent, frame);
  if (ts.isArrayBindingPattern(pattern)) {
    return node.dotDotDotToken
      ? new Unknown(node)
      : context.member(whole, `${pattern.elements.indexOf(node)}`, node);
  }
  const nameOf = (element: ts.BindingElement): string =>
    ((element.propertyName ?? element.name) as ts.Identifier).text;
  if (!node.dotDotDotToken)
    return nameOf(node) ? context.member(whole, nameOf(node), node) : new Unknown(node);
  const taken = pattern.elements.filter((element) => element !== node).map(nameOf);
  return whole instanceof Members
    ? new Members((name) => (taken.includes(name) ? absent : whole.get(name)))
    : whole;
}

function variableOf(context: Context, node: Variable, frame: Frame): unknown {
  if (isChangedLater(node)) return new Unknown(node.name, 'it is changed after it is declared');
  if (ts.isVariableDeclaration(node)) {
    // Even where nothing in sight fills it, something must: it would otherwise have no use.
    if (node.initializer?.getText() === '[]')
      return new Unknown(node.name, 'it starts empty, so it is filled at run time');
    return node.initializer ? context.evaluate(node.initializer, frame) : new Unknown(node.name);
  }
  const value = received(context, node, frame);
  return value === undefined && node.initializer ? context.evaluate(node.initializer, frame) : value;
}

/** The value that a declaration gives its name. */
export function valueOfDeclaration(context: Context, node: ts.NamedDeclaration, frame: Frame): unknown {
  if (ts.isImportClause(node) || ts.isNamespaceImport(node) || ts.isImportSpecifier(node))
    return importedBy(context, node);
  const source = node.getSourceFile();
  const intrinsic = frame.node === source ? context.intrinsics.declaration(node) : absent;
  if (intrinsic !== absent) return intrinsic;
  if (ts.isClassDeclaration(node)) return classOf(context, node, frame);
  if (ts.isFunctionDeclaration(node)) return functionOf(context, node, frame);
  if (ts.isEnumDeclaration(node)) return enumOf(context, node, frame);

  const value = variableOf(context, node as Variable, frame);
  // Compilers turn a decorated class into a variable that helpers assign. It is still one class.
  const isOneThing = value instanceof Unknown && !value.identity && frame.node === source && isBuilt(source);
  return isOneThing
    ? new Unknown(value.node, value.reason, `${source.fileName}.${node.name?.getText()}`)
    : value;
}

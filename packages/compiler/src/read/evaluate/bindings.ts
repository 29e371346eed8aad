import ts from 'typescript';
import type { Context } from './context';
import { hoistedIn, isChangedLater, ownerOf, writesTo, writtenBy } from './declarations';
import type { Frame } from './frame';
import { classOf, functionOf } from './functions';
import { importedBy } from './linker';
import { areEqual } from './operators';
import { isBuilt } from './sources';
import { absent, holes, Members, newFact, Unknown, type Fact } from './values';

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
    if (!args)
      return new Unknown(
        node.name,
        'no call that passes it could be followed',
        undefined,
        context.hasCallers(node.parent) ? undefined : inputAt(node),
      );
    const index = node.parent.parameters.filter(({ name }) => name.getText() !== 'this').indexOf(node);
    // After a spread of unknown length, no argument has a known place.
    const hole = args
      .slice(0, index + Number(!node.dotDotDotToken))
      .find((one) => holes.has(one))?.() as Unknown;
    if (hole) return new Unknown(hole.node, hole.reason);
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
    : new Unknown(node);
}

/** The value of a name that the program does not declare. */
export const globalOf = (name: ts.Node): Unknown =>
  new Unknown(name, undefined, `globalThis.${name.getText()}`);

const inputAt = (node: ts.Node): Fact => newFact(`${node.getSourceFile().fileName} ${node.pos}`);

/** A `var` is a constant only if it is declared once, in no inner block. */
function isUnsureVar(node: ts.VariableDeclaration): boolean {
  if (!ts.isVariableDeclarationList(node.parent) || node.parent.flags & ts.NodeFlags.BlockScoped)
    return false;
  const holder = node.parent.parent.parent;
  const owner = ownerOf(node);
  if (holder !== owner && holder.parent !== owner) return true;
  return hoistedIn(owner).filter(({ name }) => name?.getText() === node.name.getText()).length > 1;
}

function variableOf(context: Context, node: Variable, frame: Frame): unknown {
  if (isChangedLater(node)) return new Unknown(node.name, 'it is changed after it is declared');
  if (ts.isVariableDeclaration(node)) {
    if (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Ambient) return globalOf(node.name);
    if (isUnsureVar(node)) return new Unknown(node.name, 'a var may be declared again, or not reached');
    // Even where nothing in sight fills it, something must: it would otherwise have no use.
    if (node.initializer?.getText() === '[]')
      return new Unknown(node.name, 'it starts empty, so it is filled at run time');
    return node.initializer ? context.evaluate(node.initializer, frame) : new Unknown(node.name);
  }
  const value = received(context, node, frame);
  if (!node.initializer) return value;
  return areEqual(context, node, value, undefined) ? context.evaluate(node.initializer, frame) : value;
}

/** The value that a declaration gives its name. */
export function valueOfDeclaration(context: Context, node: ts.NamedDeclaration, frame: Frame): unknown {
  if (ts.isImportClause(node) || ts.isNamespaceImport(node) || ts.isImportSpecifier(node))
    return importedBy(context, node);
  const intrinsic = ts.isSourceFile(frame.node)
    ? context.intrinsics.declaration(node, () => declaredValue(context, node, frame), context)
    : absent;
  return intrinsic === absent ? declaredValue(context, node, frame) : intrinsic;
}

function declaredValue(context: Context, node: ts.NamedDeclaration, frame: Frame): unknown {
  const source = node.getSourceFile();

  if (ts.isClassDeclaration(node)) return classOf(context, node, frame);
  if (ts.isFunctionDeclaration(node))
    return isChangedLater(node) &&
      writesTo(node).some((write) => ts.isIdentifier(writtenBy(write) as ts.Node))
      ? new Unknown(node.name ?? node, 'it is changed after it is declared')
      : functionOf(context, node, frame);
  if (ts.isEnumDeclaration(node)) return enumOf(context, node, frame);

  const value = variableOf(context, node as Variable, frame);
  // Compilers turn a decorated class into a variable that helpers assign. It is still one class.
  const isOneThing = value instanceof Unknown && !value.identity && frame.node === source && isBuilt(source);
  return isOneThing
    ? new Unknown(value.node, value.reason, `${source.fileName}.${node.name?.getText()}`, value.fact)
    : value;
}

// The steps that a list or an object takes through a program: into variables, members and other files.
import ts from 'typescript';
import { findAll } from '../project/program';
import { hasKeyword } from './declarations';
import { usesOf, type Importer, type Importers } from './references';

/** An item of a list, or a member whose name is computed. */
export const anyMember = '*';
/** What a function returns. */
export const result = '()';
/** Ends a path whose last step is what matters, rather than the value that it gives. */
export const end = '.';

/** The members to read, outermost first, to get from a value to the one that is tracked. */
export type Path = readonly string[];

/** An expression, declaration or file whose value holds the tracked one, and where it holds it. */
export type Holder = readonly [node: ts.Node, path: Path];

export function nameOf(name: ts.Node): string {
  return ts.isMemberName(name) || ts.isStringLiteralLike(name) ? name.text : anyMember;
}

/** Whether reading `name` may lead along `path`. */
export function leadsOn(name: string, [first]: Path): boolean {
  return first !== undefined && (first === name || first === anyMember || name === anyMember);
}

/** A member's object or class holds what the member does, and so does each `this` in it. Instances are not followed. */
export function intoOwner(member: ts.Node & { readonly name: ts.Node }, path: Path): Holder[] | undefined {
  if (ts.isClassLike(member.parent) && !hasKeyword(member, ts.SyntaxKind.StaticKeyword)) return undefined;
  const held = [nameOf(member.name), ...path];
  return [member.parent, ...selvesIn(member.parent)].map((node) => [node, held]);
}

export function selvesIn(owner: ts.Node): ts.Node[] {
  return findAll(owner, (node): node is ts.Node => node.kind === ts.SyntaxKind.ThisKeyword);
}

/** Where a declaration's value goes: to its uses and its file's exports, or to the parts of its pattern. */
export function fromDeclaration(declaration: ts.NamedDeclaration, path: Path): Holder[] {
  const name = declaration.name as ts.BindingName | undefined;
  if (name && !ts.isIdentifier(name)) {
    return [...name.elements].filter(ts.isBindingElement).flatMap((part): Holder[] => {
      if (part.dotDotDotToken) return path.length > 0 ? [[part, path]] : [];
      const member = ts.isArrayBindingPattern(name) ? anyMember : nameOf(part.propertyName ?? part.name);
      return leadsOn(member, path) ? [[part, path.slice(1)]] : [];
    });
  }
  const holders = usesOf(declaration).map((use): Holder => [use, path]);
  if (ts.getCombinedModifierFlags(declaration as ts.Declaration) & ts.ModifierFlags.Export) {
    const exported = hasKeyword(declaration, ts.SyntaxKind.DefaultKeyword) ? 'default' : name?.text;
    holders.push([declaration.getSourceFile(), [exported ?? anyMember, ...path]]);
  }
  return holders;
}

function fromImporter(node: Importer, path: Path): Holder[] {
  if (ts.isCallExpression(node)) return [[node, path]];
  const [name, ...rest] = path;
  const takes = (item: ts.ImportSpecifier | ts.ExportSpecifier): boolean =>
    (item.propertyName ?? item.name).text === name;

  if (ts.isExportDeclaration(node)) {
    const { exportClause: clause } = node;
    const source = node.getSourceFile();
    if (!clause) return [[source, path]];
    if (ts.isNamespaceExport(clause)) return [[source, [clause.name.text, ...path]]];
    return clause.elements.filter(takes).map((item) => [source, [item.name.text, ...rest]]);
  }
  const { importClause: clause } = node;
  const named = clause?.namedBindings;
  const holders: Holder[] = clause?.name && name === 'default' ? [[clause, rest]] : [];
  if (named && ts.isNamespaceImport(named)) return [...holders, [named, path]];
  return [...holders, ...(named?.elements.filter(takes) ?? []).map((item): Holder => [item, rest])];
}

/** Where a file's export goes. */
export function fromFile(importers: Importers, source: ts.SourceFile, path: Path): Holder[] {
  return importers.of(source).flatMap((importer) => fromImporter(importer, path));
}

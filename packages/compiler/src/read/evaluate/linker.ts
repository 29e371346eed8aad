import ts from 'typescript';
import type { Context } from './context';
import { declaredBy, hasKeyword, lookUp } from './declarations';
import { absent, Members, Unknown } from './values';

/** The namespace object of the module that an import names. */
export function namespaceOf(context: Context, specifier: ts.Expression): Members | Unknown {
  const { sources } = context;
  const name = ts.isStringLiteralLike(specifier) ? specifier.text : undefined;
  if (name === undefined) return new Unknown(specifier);
  const file = sources.resolve(name, specifier.getSourceFile().fileName);
  if (!file)
    return new Unknown(specifier, `no code was found for "${name}". Is it installed and built?`, name);
  const source = sources.get(file);
  if (!ts.isExternalModule(source)) return new Unknown(specifier, `"${name}" is not an ES module`, file);
  return new Members((member) => {
    const value = exportOf(context, source, member, new Set());
    return context.intrinsics.exported?.(member, value) ?? value;
  });
}

/** The value of an imported name. */
export function importedBy(
  context: Context,
  node: ts.ImportClause | ts.NamespaceImport | ts.ImportSpecifier,
): unknown {
  const { moduleSpecifier } = ts.findAncestor(node, ts.isImportDeclaration) as ts.ImportDeclaration;
  const namespace = namespaceOf(context, moduleSpecifier);
  if (ts.isNamespaceImport(node)) return namespace;
  const name = ts.isImportSpecifier(node) ? (node.propertyName ?? node.name).text : 'default';
  // To Node, the default import of a CommonJS module is the module.
  if (namespace instanceof Unknown)
    return name === 'default' ? namespace : context.member(namespace, name, node);
  const value = namespace.get(name);
  return value === absent ? new Unknown(node, `${moduleSpecifier.getText()} does not export it`) : value;
}

function exportOf(context: Context, source: ts.SourceFile, name: string, seen: Set<ts.SourceFile>): unknown {
  if (seen.has(source)) return absent;
  seen.add(source);
  const frame = context.frameOf(source);
  const stars: ts.Expression[] = [];

  for (const statement of source.statements) {
    if (ts.isExportAssignment(statement) && name === 'default') {
      return context.evaluate(statement.expression, frame);
    }
    if (hasKeyword(statement, ts.SyntaxKind.ExportKeyword)) {
      const isDefault = hasKeyword(statement, ts.SyntaxKind.DefaultKeyword);
      const found = declaredBy(statement).find(
        (one) => (isDefault ? 'default' : one.name?.getText()) === name,
      );
      if (found) return context.valueOf(found, frame);
    }
    if (!ts.isExportDeclaration(statement) || statement.isTypeOnly) continue;
    const { exportClause: clause, moduleSpecifier: from } = statement;
    if (from && !clause) stars.push(from);
    if (from && clause && ts.isNamespaceExport(clause) && clause.name.text === name)
      return namespaceOf(context, from);
    const item =
      clause &&
      ts.isNamedExports(clause) &&
      clause.elements.find((one) => one.name.text === name && !one.isTypeOnly);
    if (!item) continue;
    const inner = (item.propertyName ?? item.name).text;
    if (from) return context.member(namespaceOf(context, from), inner, item);
    const local = lookUp(inner, source);
    if (local) return context.valueOf(local.declaration, frame);
  }

  for (const from of name === 'default' ? [] : stars) {
    const file = context.sources.resolve((from as ts.StringLiteral).text, source.fileName);
    const value = file ? exportOf(context, context.sources.get(file), name, seen) : absent;
    if (value !== absent) return value;
  }
  return absent;
}
